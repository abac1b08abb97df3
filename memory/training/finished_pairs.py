"""Reading done alignments for a model, each with the very words that it was made on."""

from collections.abc import Sequence
from typing import Any

from cachetools import LRUCache
from django.db.models import Case, F, QuerySet, When
from django.db.models.lookups import IsNull

from annotation.bitext.sentences import SIDES
from annotation.models import Alignment, Layer, LayerKind, Status
from annotation.queries.batched_reads import done_in
from annotation.queries.corpora import PAIRS_PER_READ
from memory.methods.interface import Finished
from memory.training.analysis import analyse_pairs

MAX_PAIRS = 1000  # They bound the time that a person waits after each save.

# Reading them all again would be most of that wait, and a save changes only one.
_latest: LRUCache[tuple[Any, ...], Finished] = LRUCache(maxsize=4 * MAX_PAIRS)


def read_done(layer: Layer, pair_ids: Sequence[int]) -> list[Alignment]:
    """In the corpus's order, and analysed. A pair that is no longer done is left out."""
    alignments: list[Alignment] = []
    for start in range(0, len(pair_ids), PAIRS_PER_READ):
        done = done_in([layer]).filter(pair__in=pair_ids[start : start + PAIRS_PER_READ])
        batch = list(done.select_related("pair"))
        analyse_pairs(layer.corpus, [alignment.pair for alignment in batch])
        alignments += batch
    return sorted(alignments, key=lambda alignment: alignment.pair.number)


def as_finished(alignments: Sequence[Alignment]) -> list[Finished]:
    return [Finished(alignment.pair.bisentence, alignment.link_set) for alignment in alignments]


def done_best_first(layer_ids: Sequence[int]) -> QuerySet[Alignment]:
    """The gold's, and then the latest."""
    gold_first = Case(When(layer__kind=LayerKind.GOLD, then=0), default=1)
    done = Alignment.objects.filter(layer__in=layer_ids, status=Status.DONE)
    return done.order_by(gold_first, "-updated_at", "pk")


def latest_finished(layer_ids: Sequence[int]) -> list[Finished]:
    """One alignment a pair, in the corpus's order: the gold's, or else the latest."""
    done = done_best_first(layer_ids)
    unanalysed = (IsNull(F(f"pair__{side}_analysis"), True) for side in SIDES)
    states = done.values_list(
        "pair__number", "pk", "revision", "updated_at", "pair__token_version", *unanalysed
    )
    by_number: dict[int, tuple[Any, ...]] = {}
    for state in states[: MAX_PAIRS * len(layer_ids)]:
        if len(by_number) < MAX_PAIRS:
            by_number.setdefault(state[0], state)
    unread = {state[1]: state for state in by_number.values() if _latest.get(state) is None}
    for row in done.filter(pk__in=unread).select_related("pair"):
        _latest[unread[row.pk]] = Finished(row.pair.bisentence, row.link_set)
    return [_latest[state] for _, state in sorted(by_number.items()) if state in _latest]
