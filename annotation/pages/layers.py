"""A corpus's layers."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from annotation.actions.layers import set_teaching
from annotation.pages.base import corpus_page, render_in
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
