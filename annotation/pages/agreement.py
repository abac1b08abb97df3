"""The Agreement tab: a heat map, then the disputed words and pairs."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import chain, repeat
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse

from annotation.api.agreement import compared_layers
from annotation.bitext.agreement import Agreement
from annotation.bitext.disagreement import DisputedPair
from annotation.bitext.sentences import SIDES, Side
from annotation.models import Corpus, Layer
from annotation.pages.base import corpus_page, errors_as_messages, render_in
from annotation.queries.agreement import LISTED_WORDS, annotators_among, compare_layers
from annotation.queries.permissions import Access, Permission

PAIRS_PER_PAGE = 20
SHADES_FROM = (0.6, 0.7, 0.8, 0.9)


class HeatCell(NamedTuple):
    common_pairs: int
    f1: float | None
    kappa: float | None

    @property
    def shade(self) -> int:
        """By the figure as it is printed, so that the two never disagree."""
        return bisect_right(SHADES_FROM, round(self.kappa or 0, 2))


@corpus_page(Permission.COMPARE)
def agreement_page(request: HttpRequest, access: Access) -> HttpResponse:
    names = request.GET.getlist("layer")
    ticked = names or [layer.name for layer in annotators_among(access.layers())]
    context: dict[str, Any] = {"layers": list(access.layers()), "ticked": ticked}
    if names or len(ticked) > 1:
        with errors_as_messages(request):
            context |= _comparison(request, access.corpus, compared_layers(access, ticked))
    return render_in(request, access, "agreement/agreement.html", **context)


def _comparison(request: HttpRequest, corpus: Corpus, layers: Sequence[Layer]) -> dict[str, Any]:
    side: Side = "target" if request.GET.get("side") == "target" else "source"
    word = request.GET.get("word", "")
    agreement, disagreement = compare_layers(corpus, layers, side, word)
    page = Paginator(disagreement.pairs(), PAIRS_PER_PAGE).get_page(request.GET.get("page"))
    return {
        "agreement": agreement,
        "heat_maps": _heat_maps(agreement, [layer.name for layer in layers]),
        "shades_from": SHADES_FROM,
        "words": [
            (one, getattr(corpus, f"{one}_language"), disagreement.words(one, LISTED_WORDS))
            for one in SIDES
        ],
        "side": side,
        "word": word,
        "page": page,
        "rows": _rows(corpus, list(page)),
    }


def _heat_maps(agreement: Agreement, names: Sequence[str]) -> list[dict[str, Any]]:
    every: dict[tuple[str, str], HeatCell] = {}
    sure: dict[tuple[str, str], HeatCell] = {}
    for one in agreement.between:
        for key in ((one.a, one.b), (one.b, one.a)):
            every[key] = HeatCell(one.common_pairs, one.f1, one.kappa)
            sure[key] = HeatCell(one.common_pairs, one.sure_f1, one.sure_kappa)
    return [
        {
            "title": title,
            "alpha": alpha,
            "rows": [(a, [cells.get((a, b)) for b in names]) for a in names],
        }
        for title, alpha, cells in (
            ("All links", agreement.alpha, every),
            ("Sure links only", agreement.sure_alpha, sure),
        )
    ]


def _rows(corpus: Corpus, listed: Sequence[DisputedPair]) -> list[dict[str, Any]]:
    stored = corpus.pairs.filter(number__in=[one.number for one in listed])
    pairs = {pair.number: pair for pair in stored}
    rows = []
    for one in listed:
        pair = pairs[one.number]
        query = urlencode({"compare": 1, "layer": one.layers}, doseq=True)
        url = f"{pair.get_absolute_url()}?{query}"
        row: dict[str, Any] = {"disputed": one, "position": pair.position, "pair": pair, "url": url}
        for side in SIDES:
            # A word may have been split since the marks were made.
            marks = chain(one.marks(side), repeat(0))
            row[side] = list(zip(getattr(pair, f"{side}_tokens"), marks, strict=False))
        rows.append(row)
    return rows
