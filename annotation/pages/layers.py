"""A corpus's layers, and their export."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from annotation.actions.layers import set_teaching
from annotation.api.layers import download
from annotation.exporting import writable_formats
from annotation.pages.base import corpus_page, errors_shown_on, posted, render_in
from annotation.permissions import Access, Permission
from annotation.queries import status_counts


@corpus_page()
def layer_list(request: HttpRequest, access: Access) -> HttpResponse:
    layers = list(access.layers())
    counts = status_counts(layers)
    rows = [(layer, counts[layer.pk]) for layer in layers]
    return render_in(request, access, "corpora/layers.html", layers=rows)


@require_POST
@corpus_page(Permission.MANAGE)
def layer_teaching(request: HttpRequest, access: Access, layer_id: int) -> HttpResponse:
    layer = get_object_or_404(access.layers(), pk=layer_id)
    set_teaching(layer, request.POST.get("teaches") == "yes")
    return redirect("layers", access.corpus.pk)


class ExportForm(forms.Form):
    format = forms.ChoiceField(
        choices=[(name, format.title) for name, format in writable_formats().items()],
        initial="xml",
        help_text="Our XML keeps everything, and imports again to the same corpus.",
    )
    layers: forms.ModelMultipleChoiceField = forms.ModelMultipleChoiceField(
        None,
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="With none ticked, XML holds every layer. Other formats hold one at most.",
    )

    def __init__(self, access: Access, data: Any) -> None:
        super().__init__(data)
        self.fields["layers"].queryset = access.layers()  # type: ignore[attr-defined]


@corpus_page(Permission.EXPORT)
def export(request: HttpRequest, access: Access) -> HttpResponseBase:
    form = ExportForm(access, posted(request))
    if form.is_valid():
        with errors_shown_on(form):
            data = form.cleaned_data
            return download(access.corpus, data["format"], list(data["layers"]))
    return render_in(request, access, "corpora/export.html", form=form)
