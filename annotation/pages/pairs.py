"""The list of pairs, and the way into the editor."""

from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.db.models import Min
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse

from annotation.api.corpora import CorpusSerializer
from annotation.api.pairs import PairFilterSerializer, pair_data
from annotation.api.words import words_data
from annotation.pages.base import corpus_page, page_of, render_in
from annotation.queries.corpora import statuses_in
from annotation.queries.pair_lists import BY_SUITABILITY, STATUS_FILTERS, PairList
from annotation.queries.permissions import Access, Permission
from annotation.queries.shares import gold_share, share_of

SUITABILITY_LIMITS = (0.1, 0.2, 0.3)


def _filters(request: HttpRequest) -> dict[str, Any]:
    """A mistyped address shows every pair, where the API would refuse it."""
    filters = PairFilterSerializer(data=request.GET)
    if not filters.is_valid():
        return {}
    return {name: value for name, value in filters.validated_data.items() if value}


def _offered_filters(listed: PairList) -> dict[str, str]:
    """Those that mean something here. Three are offered only while they would find a pair."""
    hidden = {"assigned", "todo"} if listed.gold else {"unsettled"}
    hidden |= {"waiting", "lacking", "unassigned"} - {listed.status}  # Other pages lead to these.
    hidden |= set() if listed.access.can(Permission.CURATE) else {"reported"}
    hidden |= {
        status
        for status in {"assigned", "flagged", "reported"} - hidden - {listed.status}
        if not PairList(listed.access, status, gold=listed.gold).pairs().exists()
    }
    return {status: label for status, label in STATUS_FILTERS.items() if status not in hidden}


def _unrated(listed: PairList) -> int:
    """How many pairs an order by confidence leaves out, as its aligner has not reached them."""
    if listed.rated_by is None:
        return 0
    rated = listed.rated_by.alignments.filter(confidence__isnull=False)
    return listed.access.corpus.pair_count - rated.count()


def _suitability(listed: PairList) -> dict[str, Any]:
    """For the bar above a list that suitability orders or filters."""
    if listed.order != BY_SUITABILITY and listed.suitability_below is None:
        return {}
    limits = {*SUITABILITY_LIMITS, listed.suitability_below or SUITABILITY_LIMITS[0]}
    unscored = listed.access.corpus.pair_count - listed.scored.count()
    return {"suitability_limits": sorted(limits), "unscored": unscored}


@corpus_page()
def pair_list(request: HttpRequest, access: Access) -> HttpResponse:
    corpus, query = access.corpus, _filters(request)
    listed = PairList(access, **query)
    page, layer = page_of(request, listed.pairs()), listed.layer
    statuses = statuses_in(layer, page)
    flagged = layer.alignments.filter(pair__in=statuses).exclude(flag="") if layer else []
    reports = access.threads().filter(pair__in=list(page), is_report=True, is_resolved=False)
    flags = {alignment.pair_id: alignment.flag for alignment in flagged}
    return render_in(
        request,
        access,
        "corpora/pairs.html",
        page=page,
        rows=[(pair, statuses.get(pair.pk), flags.get(pair.pk)) for pair in page],
        share=gold_share(layer, corpus) if listed.gold else share_of(access.user, corpus),
        query=query,
        reported=set(reports.values_list("pair", flat=True)),
        rated_by=listed.rated_by,
        unrated=_unrated(listed),
        is_scored=listed.is_scored,
        **_suitability(listed),
        editor_query=f"?{urlencode(query)}" if query else "",
        status_filters=_offered_filters(listed),
    )


@corpus_page(Permission.ANNOTATE)
def continue_aligning(request: HttpRequest, access: Access) -> HttpResponse:
    has_share = access.user.assignments.filter(pair__corpus=access.corpus).exists()
    status = "assigned" if has_share else "todo"
    query = {k: v for k, v in _filters(request).items() if k == "document"}
    query["status"] = status
    if pair := PairList(access, **query).pairs().first():
        return redirect(f"{pair.get_absolute_url()}?{urlencode(query)}")
    share = " assigned to you" if has_share else ""
    messages.success(request, f"You have done or skipped every pair{share}.")
    return redirect(access.corpus)


@corpus_page(Permission.CURATE)
def continue_settling(request: HttpRequest, access: Access) -> HttpResponse:
    for status in ("unsettled", "flagged"):
        if pair := PairList(access, status, gold=True).pairs().first():
            return redirect(f"{pair.get_absolute_url()}?gold=true&status={status}")
    messages.success(request, "Every pair that someone has done is settled.")
    return redirect("gold", access.corpus.pk)


@corpus_page(Permission.COMPARE)
def browse_layer(request: HttpRequest, access: Access, layer_id: int) -> HttpResponse:
    layer = get_object_or_404(access.layers(), pk=layer_id)
    first = layer.alignments.aggregate(number=Min("pair__number"))["number"] or 1
    query = urlencode({"compare": 1, "layer": layer.name})
    return redirect(f"{reverse('editor', args=[access.corpus.pk, first])}?{query}")


@corpus_page()
def editor(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    pair = get_object_or_404(
        access.corpus.stored_pairs, number=number, number__lte=access.corpus.last_number
    )
    if pair.successor:
        return redirect(reverse("editor", args=[pair.corpus_id, pair.successor], query=request.GET))
    if pair.position is None:
        messages.warning(request, "That pair was deleted by a curator.")
        return redirect(access.corpus)
    listed = PairList(access, **_filters(request))
    bootstrap = {
        "user": {"id": access.user.pk, "name": access.user.get_username()},
        "gold": listed.gold,
        "may": access.may,
        "can_edit": access.can(Permission.CURATE if listed.gold else Permission.ANNOTATE),
        "corpus": CorpusSerializer(access.corpus).data,
        "pair": pair_data(listed, pair),
    }
    is_newcomer = bootstrap["can_edit"] and not listed.gold and not access.user.layers.exists()
    context = {"number": pair.position, "bootstrap": bootstrap, "is_newcomer": is_newcomer}
    return render_in(request, access, "editor/editor.html", **context)


@corpus_page(Permission.CURATE)
def words(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    pair = get_object_or_404(access.corpus.pairs, number=number)
    bootstrap = {"url": reverse("api-words", args=[access.corpus.pk, number]), **words_data(pair)}
    back = f"{pair.get_absolute_url()}?{request.GET.urlencode()}".rstrip("?")
    return render_in(request, access, "team/words.html", pair=pair, bootstrap=bootstrap, back=back)
