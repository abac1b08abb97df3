"""The Export tab: downloading layers, and releasing the gold."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from annotation.actions.names import MAX_NAME_LENGTH
from annotation.actions.publishing import publish, withdraw
from annotation.actions.releases import create_release
from annotation.api.exports import download
from annotation.formats.format import Format
from annotation.models import Status
from annotation.pages.base import (
    absolute_url,
    corpus_page,
    errors_as_messages,
    errors_shown_on,
    posted,
    render_in,
)
from annotation.queries.export import writable_formats
from annotation.queries.pair_lists import PairList
from annotation.queries.permissions import Access, Permission


@dataclass(frozen=True)
class FormatOffer:
    """What the page says of a format before the download."""

    name: str
    cannot_hold: tuple[str, ...]
    holds_comments: bool
    layers: str
    layers_help: str

    @classmethod
    def of(cls, format: Format) -> "FormatOffer":
        if "links" in format.cannot_hold:
            layers = "none", ""
        elif format.holds_many_layers:
            layers = "many", "With none ticked, it holds every layer."
        elif format.needs_layer:
            layers = "one", "Tick the one layer to write."
        else:
            layers = "one", "It holds one layer. With none ticked, it holds the sentences alone."
        return cls(format.name, format.cannot_hold, format.holds_comments, *layers)


def _format_choices() -> list[tuple[str, str]]:
    formats = sorted(writable_formats().values(), key=lambda one: (one.name != "xml", one.title))
    return [(one.name, f"{one.title} ({one.extension})") for one in formats]


class ExportForm(forms.Form):
    format = forms.ChoiceField(choices=_format_choices, initial="xml")
    layers: forms.ModelMultipleChoiceField = forms.ModelMultipleChoiceField(
        None,
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="With none ticked, XML holds every layer. Other formats hold one at most.",
    )
    document: forms.ModelChoiceField = forms.ModelChoiceField(
        None, required=False, empty_label="All documents"
    )
    comments = forms.BooleanField(label="Include comments", required=False)
    pseudonyms = forms.BooleanField(
        label="Replace people’s names",
        required=False,
        help_text="Layers, authors and @mentions become person-1, person-2 and so on. "
        "A name typed in a comment without an @ stays.",
    )

    def __init__(self, access: Access, data: Any) -> None:
        super().__init__(data)
        self.formats = [FormatOffer.of(one) for one in writable_formats().values()]
        self.fields["layers"].queryset = access.layers()  # type: ignore[attr-defined]
        self.fields["document"].queryset = access.corpus.documents.all()  # type: ignore[attr-defined]


class ReleaseForm(forms.Form):
    prefix = "release"

    name = forms.CharField(
        label="Name of the release",
        max_length=MAX_NAME_LENGTH,
        widget=forms.TextInput({"placeholder": "1.0", "dir": "auto"}),
    )
    pseudonyms = forms.BooleanField(label="Credit people under pseudonyms", required=False)


@corpus_page(Permission.EXPORT)
def export(request: HttpRequest, access: Access) -> HttpResponseBase:
    form = ExportForm(access, posted(request))
    form.initial["document"] = request.GET.get("document")
    if form.is_valid():
        with errors_shown_on(form):
            data = form.cleaned_data
            return download(access, data.pop("format"), list(data.pop("layers")), **data)
    return _page(request, access, form, ReleaseForm())


@corpus_page(Permission.EXPORT)
def last_report(request: HttpRequest, access: Access) -> HttpResponse:
    """The part of the page that it asks for again during a download."""
    report = access.export_reports().first()
    return render_in(request, access, "corpora/export_reports.html", report=report)


@require_POST
@corpus_page(Permission.MANAGE)
def release(request: HttpRequest, access: Access) -> HttpResponse:
    form = ReleaseForm(request.POST)
    if form.is_valid():
        with errors_shown_on(form):
            made = create_release(access.corpus, user=access.user, **form.cleaned_data)
            messages.success(request, f"The gold is released as “{made}”.")
            return redirect("export", access.corpus.pk)
    return _page(request, access, ExportForm(access, None), form)


@require_POST
@corpus_page(Permission.MANAGE)
def publication(request: HttpRequest, access: Access, release_id: int) -> HttpResponse:
    chosen = get_object_or_404(access.corpus.releases, pk=release_id)
    with errors_as_messages(request):
        if "withdraw" in request.POST:
            withdraw(chosen)
            messages.success(request, f"“{chosen}” is withdrawn. Its address now leads nowhere.")
        else:
            publish(chosen, request.POST.get("licence", ""))
            messages.success(
                request, f"“{chosen}” is published. Anyone with its address can read it."
            )
    return redirect("export", access.corpus.pk)


def _page(
    request: HttpRequest, access: Access, form: ExportForm, release_form: ReleaseForm
) -> HttpResponse:
    gold = {
        name: PairList(access, status, gold=True).pairs().count()
        for name, status in (
            ("done", Status.DONE.value),
            ("disputed", Status.DRAFT.value),
            ("unsettled", "unsettled"),
            ("flagged", "flagged"),
        )
    }
    return render_in(
        request,
        access,
        "corpora/export.html",
        form=form,
        release_form=release_form,
        releases=access.corpus.releases.defer("gzipped_xml"),
        gold=gold,
        site=absolute_url(request, "/").rstrip("/"),
        report=access.export_reports().first(),
    )
