"""Scoring one layer against another."""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from annotation.bitext.links import Cell, LinkSet
from annotation.bitext.metrics import Score, score
from annotation.errors import UserError
from annotation.models import Layer, Pair
from annotation.queries.batched_reads import around, done_in, pairs_per_read

WORST_PAIRS = 10
FIGURES = (
    *("precision", "recall", "f1", "aer"),
    *("weighted_precision", "weighted_recall", "weighted_f1"),
    *("corrections_a_pair", "pairs"),
)


class ScoredPair(NamedTuple):
    pair_id: int
    score: Score
    proposed: LinkSet
    reference: LinkSet

    @property
    def wrong(self) -> list[Cell]:
        return sorted(self.proposed.cells - self.reference.cells)

    @property
    def missed(self) -> list[Cell]:
        return sorted(self.reference.sure_cells - self.proposed.cells)


@dataclass(frozen=True)
class Evaluation:
    layer: Layer
    reference: Layer
    total: Score
    lacking: int
    """The pairs that the reference has done and the layer has not."""
    common_only: bool
    worst: list[tuple[Pair, ScoredPair]]
    """Of the pairs that both have done, those with most to correct."""

    @property
    def figures(self) -> dict[str, float]:
        figures = {name: getattr(self.total, name) for name in FIGURES}
        return figures | {"pairs_lacking": self.lacking}

    @property
    def scope(self) -> str:
        """What was counted, to be shown wherever the figures are."""
        pairs = f"{self.total.pairs:,} pair{'' if self.total.pairs == 1 else 's'}"
        if self.common_only and self.lacking:
            return (
                f"Scored on the {pairs} that both layers have done, leaving out "
                f"{self.lacking:,} that only “{self.reference}” has."
            )
        scope = f"Scored on the {pairs} that “{self.reference}” has done."
        if self.lacking:
            scope += (
                f" “{self.layer}” has not done {self.lacking:,} of them, "
                "whose links count as missed."
            )
        return scope


def evaluate(layer: Layer, reference: Layer, *, common_only: bool = False) -> Evaluation:
    """Score the pairs that the reference has done.

    One that the layer lacks counts as having no links, or an aligner would gain by giving up on
    hard pairs. `common_only` leaves those out, for a person who is part of the way through.
    """
    total, lacking = Score(), 0
    worst: list[ScoredPair] = []
    for batch in _done_pairs(layer, reference):
        for pair_id, proposed, expected in batch:
            lacking += proposed is None
            if proposed is None and common_only:
                continue
            counts = score(proposed or LinkSet(), expected)
            total += counts
            if proposed is not None and counts.corrections:
                worst.append(ScoredPair(pair_id, counts, proposed, expected))
        worst = heapq.nlargest(WORST_PAIRS, worst, key=lambda each: each.score.corrections)
    if not total.pairs:
        raise UserError(
            f"“{layer}” has done none of the pairs that “{reference}” has."
            if lacking
            else f"“{reference}” has no pair marked as done, so there is nothing to score against."
        )
    pairs = Pair.objects.in_bulk([each.pair_id for each in worst])
    listed = [(pairs[each.pair_id], each) for each in worst]
    return Evaluation(layer, reference, total, lacking, common_only, listed)


def _done_pairs(
    layer: Layer, reference: Layer
) -> Iterator[list[tuple[int, LinkSet | None, LinkSet]]]:
    """By short queries: on SQLite, one long read can hold up every save."""
    done = done_in([reference]).order_by("pair_id")
    last, size = 0, pairs_per_read(reference.alignments.count())
    while expected := list(done.filter(pair__gt=last)[:size]):
        last = expected[-1].pair_id
        rows = done_in([layer]).filter(around("pair__id", [row.pair_id for row in expected]))
        proposed = {row.pair_id: row.link_set for row in rows}
        yield [(row.pair_id, proposed.get(row.pair_id), row.link_set) for row in expected]
