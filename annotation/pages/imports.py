"""A new corpus: upload or paste, look at the preview, confirm."""

import re
from contextlib import suppress
from pathlib import PurePath
from uuid import UUID

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from annotation.actions.corpora import unused_name
from annotation.actions.import_sources import read_parts
from annotation.actions.importing import start_import
from annotation.actions.names import checked_language
from annotation.actions.uploads import local_files, store_upload
from annotation.errors import UserError
from annotation.formats.base import ReadOptions
from annotation.models import Upload
from annotation.pages.base import SignedInRequest, errors_shown_on, posted
from annotation.pages.import_forms import OptionsForm, PasteForm, UploadForm
from annotation.previews import preview_of
from annotation.templatetags.languages import NAMES

LANGUAGE_FIELDS = ("source_language", "target_language")


def new_corpus(request: SignedInRequest, pasting: bool = False) -> HttpResponse:
    form = (PasteForm if pasting else UploadForm)(posted(request), request.FILES or None)
    if form.is_valid():
        return redirect("preview", store_upload(request.user, form.parts()).pk)
    return render(request, "imports/new.html", {"form": form, "pasting": pasting})


def preview(request: SignedInRequest, upload_id: UUID) -> HttpResponse:
    upload = get_object_or_404(request.user.uploads, pk=upload_id)
    form = OptionsForm(posted(request) or request.GET or _first_choices(upload))
    form.is_valid()
    options = form.read_options()
    context: dict[str, object] = {"upload": upload, "form": form}
    try:
        context["preview"] = preview_of(upload, options)
    except UserError as error:
        context["problem"] = error.for_page()
        if (option := getattr(error, "option", None)) in form.fields:
            form.add_error(option, "This may settle it.")
        return render(request, "imports/preview.html", context)

    if request.POST.get("step") == "import" and _is_complete(form):
        with errors_shown_on(form):
            return redirect(start_import(form.cleaned_data["name"], upload, options))
    return render(request, "imports/preview.html", context)


def _is_complete(form: OptionsForm) -> bool:
    """A preview can do without a name and languages. An import cannot."""
    checks = {
        "name": unused_name,
        "source_language": lambda code: checked_language(code, "source"),
        "target_language": lambda code: checked_language(code, "target"),
    }
    for field, check in checks.items():
        try:
            check(form.cleaned_data.get(field, ""))
        except UserError as error:
            form.add_error(field, error.for_page())
    return not form.errors


def _first_choices(upload: Upload) -> dict[str, str]:
    """What the files say of themselves, or failing that what their names suggest."""
    choices = _guesses_from_names(upload)
    with suppress(UserError), local_files(upload) as files:  # The preview will show the error.
        header = read_parts(files, ReadOptions()).header
        choices |= {
            name: said for name in ("name", *LANGUAGE_FIELDS) if (said := getattr(header, name))
        }
    return choices


def _guesses_from_names(upload: Upload) -> dict[str, str]:
    """`novel.fr-en.tsv`, or `novel.fr` with `novel.en`, is the novel from French to English."""
    names = [upload.names[part] for part in ("file", "target_file") if part in upload.names]
    pieces = [piece for name in names for piece in re.split(r"[._-]", name.lower())[1:]]
    codes = list(dict.fromkeys(piece for piece in pieces if piece in NAMES))
    guesses = {"name": names[0].split(".")[0] if PurePath(names[0]).suffix else ""}
    if len(codes) == 2:
        guesses.update(zip(LANGUAGE_FIELDS, codes, strict=True))
    return guesses
