"""The concordancer's page, over all of a person's corpora or as a tab of one."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse, QueryDict
from django.shortcuts import render
from django.views.decorators.http import require_POST

from annotation.api.errors import checked
from annotation.errors import UserError
from annotation.pages.base import SignedInRequest, corpus_page, errors_as_messages
from annotation.queries.permissions import Access, Permission, corpora_of, decisions_of
from annotation.templatetags.languages import language_name_of
from memory.api.concordance import MarkSerializer, SearchSerializer, listing_for
from memory.concordance.listing import UNTRANSLATED, Listing, variant_key
from memory.concordance.marks import mark_translation
from memory.concordance.options import MERGINGS, SearchOptions
from memory.concordance.results import Hit, Translation
from memory.methods.concordance.query.language import MAX_QUERY_LENGTH
from memory.methods.concordance.spotters.registry import SPOTTERS
from memory.pages.decisions import OUTCOME, go_back
from memory.pages.ticks import tick_of, ticks_beyond

HITS_PER_PAGE = 25
GROUPS_AT_FIRST = 30
RECENT_DECISIONS = 10


class Origin(NamedTuple):
    how: str
    name: str
    hits: int


def concordance(request: SignedInRequest) -> HttpResponse:
    corpora = list(corpora_of(request.user))
    codes = {code for one in corpora for code in (one.source_language, one.target_language)}
    languages = sorted(codes, key=language_name_of)
    asked = request.GET.copy()
    asked.setlist("corpus", list(filter(None, asked.getlist("corpus"))))
    return _page(request, asked, base="base.html", corpora=corpora, languages=languages)


@corpus_page()
def corpus_concordance(request: SignedInRequest, access: Access) -> HttpResponse:
    asked = request.GET.copy()
    asked["corpus"] = str(access.corpus.pk)
    context = {"access": access, "corpus": access.corpus, "layers": access.layers()}
    return _page(request, asked, base="corpora/base.html", **context)


@require_POST
def mark(request: SignedInRequest) -> HttpResponse:
    """The query string is the search's."""
    with errors_as_messages(request):
        given = checked(MarkSerializer(data=request.POST))
        listing = listing_for(request.user, checked(SearchSerializer(data=request.GET)))
        mark_translation(listing.accesses, listing.options, given["translation"], given["good"])
        said = {
            True: "Marked as good.",
            False: "Marked as bad.",
            None: "You have no mark on it now.",
        }
        messages.success(request, said[given["good"]])
    return go_back(request)


def _page(request: SignedInRequest, asked: QueryDict, **context: Any) -> HttpResponse:
    context |= {
        "asked": asked,
        "merging": asked.get("merging") or SearchOptions.merging,
        "default_merging": SearchOptions.merging,
        "mergings": MERGINGS,
        "spotters": SPOTTERS,
        "longest_query": MAX_QUERY_LENGTH,
        "outcome": request.session.pop(OUTCOME, None),
        "decisions": decisions_of(request.user)[:RECENT_DECISIONS],
    }
    if asked.get("q", "").strip():
        try:
            query = checked(SearchSerializer(data=asked))
            context |= {"query": query, **_results(listing_for(request.user, query), asked)}
        except UserError as error:
            context["error"] = error.for_page()
    return render(request, "concordance/page.html", context)


def _results(listing: Listing, asked: QueryDict) -> dict[str, Any]:
    found, group = listing.found, listing.group
    page = Paginator(listing.hits, HITS_PER_PAGE).get_page(asked.get("page"))
    editable = {one.corpus.pk for one in listing.accesses if one.can(Permission.ANNOTATE)}
    shows_filtered = "filtered" in asked or bool(group and group.is_filtered)
    every = (*found.translations, *found.filtered)
    return {
        "listing": listing,
        "found": found,
        "page": page,
        "rows": [
            (shown, shown.hit.corpus.pk in editable and tick_of([shown.hit]))
            for shown in listing.show(page)
        ],
        "beyond": ticks_beyond(page, editable),
        "may_decide": any(hit.corpus.pk in editable for hit in page),
        "may_mark": group and any(hit.corpus.pk in editable for hit in group.hits),
        "groups": _first_of(found.translations, group, "all" in asked),
        "filtered": _first_of(found.filtered, group, "all" in asked) if shows_filtered else [],
        "variants": [(variant_key(group, one), one) for one in group.variants] if group else [],
        "longest_bar": max((one.count for one in every), default=1),
        "has_several_languages": len({one.language for one in every}) > 1,
        "untranslated": len(found.untranslated),
        "untranslated_key": UNTRANSLATED,
        "origins": _origins(listing.hits),
    }


def _first_of(
    groups: list[Translation], chosen: Translation | None, show_all: bool
) -> list[Translation]:
    return [
        one for at, one in enumerate(groups) if show_all or at < GROUPS_AT_FIRST or one is chosen
    ]


def _origins(hits: Sequence[Hit]) -> list[Origin]:
    """Where the translations came from: layers and then spotters, each commonest first."""
    layers = Counter(hit.layer.name for hit in hits if hit.layer)
    spotters = Counter(hit.spotter for hit in hits if hit.spotter)
    return [
        *(Origin("From the links of", f"“{name}”", n) for name, n in layers.most_common()),
        *(Origin("Guessed by", SPOTTERS[name], n) for name, n in spotters.most_common()),
    ]
