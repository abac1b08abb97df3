"""Reads that pages, routes and commands share."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from django.db.models import Count, QuerySet

from annotation.db.rows import row_of
from annotation.errors import UserError
from annotation.models import Alignment, Comment, Corpus, Layer, Pair

PAIRS_PER_READ = 500


def layer_among(layers: QuerySet[Layer], name: str, corpus: Corpus) -> Layer:
    layer = layers.filter(name=name).first()
    if layer is None:
        names = ", ".join(layers.values_list("name", flat=True)) or "none yet"
        raise UserError(f"“{corpus}” has no layer named “{name}”. Its layers: {names}.")
    return layer


def alignment_of(layer: Layer | None, pair: Pair) -> Alignment | None:
    return row_of(Alignment, layer_id=layer.pk, pair_id=pair.pk) if layer else None


def pair_batches(corpus: Corpus) -> Iterator[list[Pair]]:
    """Every pair in order, by short queries: on SQLite, one long read can hold up every save."""
    for first in range(1, corpus.pair_count + 1, PAIRS_PER_READ):
        yield list(pairs_between(corpus, first, first + PAIRS_PER_READ - 1))


def pairs_between(corpus: Corpus, first: int, last: int) -> QuerySet[Pair]:
    return corpus.pairs.filter(number__range=(first, last)).order_by("number")


def comments_in(corpus: Corpus) -> QuerySet[Comment]:
    """Without those on pairs that a job is still appending."""
    comments = Comment.objects.filter(thread__pair__corpus=corpus)
    return comments.exclude(thread__pair__number__gt=corpus.pair_count)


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
