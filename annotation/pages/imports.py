"""Bringing in files: upload or paste, look at the preview, confirm."""

from contextlib import suppress
from dataclasses import replace
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.csrf import csrf_exempt, csrf_protect

from annotation.actions.importing import uploads
from annotation.actions.importing.previews import languages_on_offer, preview_of
from annotation.actions.importing.sources import job_reading
from annotation.errors import UserError
from annotation.models import LayerKind, Upload
from annotation.pages.base import SignedInRequest, errors_shown_on, posted
from annotation.pages.column_picker import ColumnPicker
from annotation.pages.destinations import Destination, MorePairs, NewCorpus, NewLayer
from annotation.pages.import_forms import LinksUploadForm, PasteForm, UploadForm
from annotation.pages.option_forms import LANGUAGE_FIELDS, OptionsForm
from annotation.queries.permissions import Permission, access_to


def _destination(request: SignedInRequest, corpus_id: int | None, links: bool) -> Destination:
    if corpus_id is None:
        return NewCorpus()
    corpus = access_to(request.user, corpus_id, Permission.MANAGE).corpus
    return NewLayer(corpus) if links else MorePairs(corpus)


@csrf_exempt  # Checked below: the middleware would read a body of any size to find the token.
def upload_files(
    request: SignedInRequest,
    corpus_id: int | None = None,
    pasting: bool = False,
    links: bool = False,
) -> HttpResponse:
    destination = _destination(request, corpus_id, links)
    form_class = LinksUploadForm if links else PasteForm if pasting else UploadForm
    context = {"destination": destination, "pasting": pasting, "max_bytes": uploads.MAX_BYTES}
    try:
        uploads.check_upload_size(request)
    except UserError as error:
        context |= {"form": form_class(), "problem": error.for_page()}
        return render(request, "imports/new.html", context, status=413)

    @csrf_protect
    def receive(request: SignedInRequest) -> HttpResponse:
        form = form_class(posted(request), request.FILES or None, initial=_pasted_before(request))
        if form.is_valid():
            upload = uploads.store_upload(request.user, form.parts())
            return redirect(destination.url("preview", upload.pk))
        return render(request, "imports/new.html", context | {"form": form})

    return receive(request)


def _pasted_before(request: SignedInRequest) -> dict[str, str]:
    with suppress(ValueError, UserError):
        upload = request.user.uploads.filter(pk=UUID(request.GET.get("upload", ""))).first()
        if upload and PasteForm.made(upload):
            with uploads.local_files(upload) as files:
                return {
                    part: file.path.read_text("utf-8", "replace") for part, file in files.items()
                }
    return {}


def preview(
    request: SignedInRequest, upload_id: UUID, corpus_id: int | None = None, links: bool = False
) -> HttpResponse:
    destination = _destination(request, corpus_id, links)
    if job := job_reading(request.user, upload_id):  # They went Back, or sent the form again.
        if request.method == "POST":
            return redirect(job)
        return render(request, "imports/already.html", {"job": job, "destination": destination})
    upload = get_object_or_404(request.user.uploads, pk=upload_id)
    data = posted(request) or request.GET or QueryDict(urlencode(destination.first_choices(upload)))
    picker = ColumnPicker(data)
    if picker.is_changed and not destination.corpus:
        data = _with_languages_following(data, upload, picker, destination)
    form = OptionsForm(data.copy(), destination.without_fields, destination.for_links)
    context: dict[str, Any] = {
        "upload": upload,
        "destination": destination,
        "is_pasted": PasteForm.made(upload),
    }
    try:
        options = form.read_options(**picker.options())
        context["preview"] = seen = preview_of(upload, options, destination.look)
    except UserError as error:
        context["problem"] = error.for_page()
        _show_remedy(error, upload, destination, form, picker)
    else:
        if request.POST.get("step") == "import" and _is_complete(form, destination):
            with errors_shown_on(form):
                name = form.cleaned_data.get("name", "")
                return redirect(destination.start(upload, options, name))
        picker.table = seen.table
        form.fit_to_preview(seen)
    form.fit_to_table(picker.table)
    if corpus := destination.corpus:
        context["layers"] = [] if links else corpus.layers.filter(kind=LayerKind.IMPORTED)
    choices = urlencode({name: data[name] for name in form.fields if data.get(name)})
    context |= {"form": form, "picker": picker, "unpicked_url": f"?{choices}"}
    return render(request, "imports/preview.html", context)


def _with_languages_following(
    data: QueryDict, upload: Upload, picker: ColumnPicker, destination: Destination
) -> QueryDict:
    """Another sheet or other columns have their own headings, or else the languages turn too."""
    languages = [data.get(name, "") for name in LANGUAGE_FIELDS][:: -1 if picker.is_turned else 1]
    with suppress(UserError):
        options = OptionsForm(data.copy(), (), False).read_options(**picker.options())
        unnamed = replace(options, source_language="", target_language="")
        header = preview_of(upload, unnamed, destination.look).header
        if header.source_language and header.target_language:
            languages = [header.source_language, header.target_language]
    changed = data.copy()
    for name, language in zip(LANGUAGE_FIELDS, languages, strict=True):
        changed[name] = language
    return changed


def _show_remedy(
    error: UserError,
    upload: Upload,
    destination: Destination,
    form: OptionsForm,
    picker: ColumnPicker,
) -> None:
    option = getattr(error, "option", None)
    picker.table = getattr(error, "table", None)
    if picker.picked and not picker.table:  # The picks are at fault, and must stay to be mended.
        try:
            picker.table = preview_of(upload, form.read_options(), destination.look).table
        except UserError as unpicked:
            picker.table = getattr(unpicked, "table", None)
    if option == "columns" and picker.table:  # Or a guess that is right could not be picked.
        picker.table = replace(picker.table, roles=("",) * len(picker.table.roles))
    if option in LANGUAGE_FIELDS:
        form.offer_languages(languages_on_offer(upload))
    form.settle_with(option)


def _is_complete(form: OptionsForm, destination: Destination) -> bool:
    for field, check in destination.checks.items():
        try:
            check(form.cleaned_data.get(field, ""))
        except UserError as error:
            form.add_error(field, error.for_page())
    return not form.errors
