"""Reads that pages, routes and commands share."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from django.db.models import Count, QuerySet

from annotation.db.rows import row_of
from annotation.errors import UserError
from annotation.models import Alignment, Comment, Corpus, Layer, LayerKind, Pair

PAIRS_PER_READ = 500
KINDS_BEST_FIRST = (LayerKind.GOLD, LayerKind.PERSON, LayerKind.IMPORTED, LayerKind.ALIGNER)
ALIGNERS_BEST_FIRST = ("adaptive", "neural", "statistical")
"""Any other comes after these."""


def layer_among(layers: QuerySet[Layer], name: str, corpus: Corpus) -> Layer:
    layer = layers.filter(name=name).first()
    if layer is None:
        names = ", ".join(layers.values_list("name", flat=True)) or "none yet"
        raise UserError(f"“{corpus}” has no layer named “{name}”. Its layers: {names}.")
    return layer


def best_first(layers: Iterable[Layer], reader_id: int | None) -> list[Layer]:
    """Among people's layers, the reader's own comes first."""

    def rank(layer: Layer) -> tuple[int, bool, int]:
        aligners = (*ALIGNERS_BEST_FIRST, layer.author)
        place = aligners.index(layer.author) if layer.kind == LayerKind.ALIGNER else 0
        is_own = reader_id is not None and layer.owner_id == reader_id
        return KINDS_BEST_FIRST.index(LayerKind(layer.kind)), not is_own, place

    return sorted(layers, key=rank)


def alignment_of(layer: Layer | None, pair: Pair) -> Alignment | None:
    return row_of(Alignment, layer_id=layer.pk, pair_id=pair.pk) if layer else None


def pairs_between(corpus: Corpus, first: int, last: int) -> QuerySet[Pair]:
    """By number, for a job: a repair may move pairs meanwhile, but it renumbers none."""
    return corpus.pairs.filter(number__range=(first, last)).order_by("number")


def comments_in(corpus: Corpus) -> QuerySet[Comment]:
    """Without those on pairs that are deleted, or that a job is still appending."""
    comments = Comment.objects.filter(thread__pair__corpus=corpus)
    return comments.filter(thread__pair__position__lte=corpus.pair_count)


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
