"""The Lexicon tab's forms that induce, collect, upload and remove whole parts."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_POST

from annotation.actions.importing.uploads import check_upload_size
from annotation.api.errors import checked
from annotation.errors import UserError
from annotation.formats.common.base import SEPARATORS
from annotation.models import Corpus
from annotation.pages.base import corpus_page, errors_as_messages
from annotation.queries.permissions import Access, Permission
from annotation.templatetags.languages import language_name_of
from memory.api.lexicon import LexiconBuildSerializer
from memory.lexicon import correcting
from memory.lexicon.jobs import start_building, start_upload

DETECT = ("", "Detect")


def _text(label: str, placeholder: str, **options: Any) -> forms.CharField:
    widget = forms.TextInput({"placeholder": placeholder})
    return forms.CharField(label=label, required=False, max_length=100, widget=widget, **options)


class UploadForm(forms.Form):
    file = forms.FileField(help_text="CSV, TSV, XLSX or FreeDict TEI.")
    direction = forms.ChoiceField(required=False)
    columns = _text("Columns", "Detect", help_text="Two headings or numbers, such as 1, 3.")
    has_header = forms.NullBooleanField(
        label="First row",
        required=False,
        widget=forms.Select(
            choices=[DETECT, ("true", "Names the columns"), ("false", "Is an entry")]
        ),
    )
    separator = forms.ChoiceField(
        choices=[DETECT, *((name, name.capitalize()) for name in SEPARATORS)], required=False
    )
    sheet = _text("Sheet", "Its name or number")
    encoding = _text("Encoding", "Detect")

    def __init__(self, corpus: Corpus, *data: Any) -> None:
        super().__init__(*data)
        source, target = map(language_name_of, (corpus.source_language, corpus.target_language))
        self.fields["direction"].choices = [  # type: ignore[attr-defined]
            DETECT,
            ("forward", f"{source} → {target}"),
            ("reverse", f"{target} → {source}"),
        ]

    def clean_columns(self) -> list[str]:
        text = self.cleaned_data["columns"]
        return [name.strip() for name in text.split(",")] if "," in text else text.split()


@csrf_exempt  # Checked below: the middleware would read a body of any size to find the token.
@require_POST
@corpus_page(Permission.CURATE)
def upload_part(request: HttpRequest, access: Access) -> HttpResponse:
    @csrf_protect
    def receive(request: HttpRequest) -> HttpResponse:
        form = UploadForm(access.corpus, request.POST, request.FILES)
        if not form.is_valid():
            field = form[next(iter(form.errors))]
            raise UserError(f"{field.label}: {field.errors[0]}")
        data = form.cleaned_data
        file, direction = data.pop("file"), data.pop("direction")
        options = {name: value for name, value in data.items() if value != ""}
        start_upload(access.corpus, file, options, direction, access.user)
        return redirect("lexicon", access.corpus.pk)

    with errors_as_messages(request):
        check_upload_size(request)
        return receive(request)
    return redirect("lexicon", access.corpus.pk)


@require_POST
@corpus_page(Permission.RUN_JOBS)
def build_part(request: HttpRequest, access: Access) -> HttpResponse:
    with errors_as_messages(request):
        data = checked(LexiconBuildSerializer(data=request.POST))
        start_building(access.corpus, user=access.user, **data)
    return redirect("lexicon", access.corpus.pk)


@require_POST
@corpus_page(Permission.CURATE)
def remove_part(request: HttpRequest, access: Access, part_id: int) -> HttpResponse:
    with errors_as_messages(request):
        part = correcting.remove_part(access, part_id)
        messages.success(request, f"Removed the entries of “{part}”. Changes made by hand stay.")
    return redirect("lexicon", access.corpus.pk)
