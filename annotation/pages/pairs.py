"""The list of pairs, and the way into the editor."""

from collections import Counter
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from annotation.api.corpora import CorpusSerializer
from annotation.api.pairs import PairFilterSerializer, pair_data
from annotation.pages.base import corpus_page, page_of, render_in
from annotation.permissions import Access, Permission
from annotation.queries import STATUS_FILTERS, filtered_pairs, status_counts, statuses_in


def _filters(request: HttpRequest) -> dict[str, str]:
    """A mistyped address shows every pair, where the API would refuse it."""
    filters = PairFilterSerializer(data=request.GET)
    if not filters.is_valid():
        return {}
    return {name: value for name, value in filters.validated_data.items() if value}


@corpus_page()
def pair_list(request: HttpRequest, access: Access) -> HttpResponse:
    layer, query = access.own_layer, _filters(request)
    pairs = filtered_pairs(access.corpus, layer, **query)
    page = page_of(request, pairs.only("corpus", "number", "source_text", "target_text"))
    statuses = statuses_in(layer, page)
    return render_in(
        request,
        access,
        "corpora/pairs.html",
        page=page,
        rows=[(pair, statuses.get(pair.pk)) for pair in page],
        counts=status_counts([layer])[layer.pk] if layer else Counter(),
        query=query,
        editor_query=f"?{urlencode(query)}" if query else "",
        status_filters=STATUS_FILTERS,
    )


@corpus_page(Permission.ANNOTATE)
def continue_aligning(request: HttpRequest, access: Access) -> HttpResponse:
    pair = filtered_pairs(access.corpus, access.own_layer, status="todo").first()
    if pair is None:
        messages.success(request, "You have done or skipped every pair.")
        return redirect(access.corpus)
    return redirect(f"{pair.get_absolute_url()}?status=todo")


@corpus_page()
def editor(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    pair = get_object_or_404(access.corpus.pairs, number=number)
    bootstrap = {
        "user": {"id": access.user.pk, "name": access.user.get_username()},
        "can_edit": access.can(Permission.ANNOTATE),
        "corpus": CorpusSerializer(access.corpus).data,
        "pair": pair_data(access, pair, _filters(request)),
    }
    return render_in(request, access, "editor/editor.html", number=number, bootstrap=bootstrap)
