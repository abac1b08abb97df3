"""Reads that pages, routes and commands share."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from django.db.models import Count, Exists, OuterRef, QuerySet

from annotation.models import Alignment, Corpus, Layer, Pair, Status
from annotation.models.pairs import fold

PAIRS_A_READ = 500

STATUS_FILTERS = {
    "todo": "To do",
    "new": "Not started",
    Status.DRAFT.value: "Drafts",
    Status.DONE.value: "Done",
    Status.SKIPPED.value: "Skipped",
}


def pair_batches(corpus: Corpus) -> Iterator[list[Pair]]:
    """Every pair in order, by short queries: on SQLite, one long read can hold up every save."""
    for first in range(1, corpus.pair_count + 1, PAIRS_A_READ):
        yield list(pairs_between(corpus, first, first + PAIRS_A_READ - 1))


def pairs_between(corpus: Corpus, first: int, last: int) -> QuerySet[Pair]:
    return corpus.pairs.filter(number__range=(first, last)).order_by("number")


def filtered_pairs(
    corpus: Corpus, layer: Layer | None, status: str = "", q: str = ""
) -> QuerySet[Pair]:
    """The pairs that have a status in `layer`, and that hold the text `q` on either side."""
    pairs = corpus.pairs.order_by("number")
    aligned = Alignment.objects.filter(layer=layer.pk if layer else 0, pair=OuterRef("pk"))
    if status == "new":
        pairs = pairs.filter(~Exists(aligned))
    elif status == "todo":
        pairs = pairs.filter(~Exists(aligned.exclude(status=Status.DRAFT)))
    elif status:
        pairs = pairs.filter(Exists(aligned.filter(status=status)))
    if q.strip():
        pairs = pairs.filter(folded_text__contains=fold(q.strip()))
    return pairs


def statuses_in(layer: Layer | None, pairs: Iterable[Pair]) -> dict[int, str]:
    """By pair id, for the pairs that the layer has touched."""
    if layer is None:
        return {}
    return dict(layer.alignments.filter(pair__in=list(pairs)).values_list("pair", "status"))


def status_counts(layers: Iterable[Layer]) -> dict[int, Counter[str]]:
    """By layer id, how many pairs have each status."""
    counts: dict[int, Counter[str]] = defaultdict(Counter)
    rows = Alignment.objects.filter(layer__in=list(layers)).values_list("layer", "status")
    for layer_id, status, count in rows.annotate(Count("status")):
        counts[layer_id][status] = count
    return counts
