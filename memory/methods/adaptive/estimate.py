"""A pair's alignment as it stands between passes, and the cells that the next pass weighs."""

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.links import LinkSet
from annotation.bitext.sentences import BiSentence
from memory.methods.adaptive.context import Cells
from memory.methods.adaptive.evidence import Evidence
from memory.methods.adaptive.features import Features
from memory.methods.adaptive.odds import probability
from memory.methods.adaptive.prior import inseparable, link_rate, prior_odds
from memory.methods.decoding import open_cells
from memory.methods.interface import Grid, Query

ANY, SURE = OUTCOMES = range(2)
"""What is predicted of a cell: that it has a link, and that it has a sure one."""

FIRST_CHOICES = 3
STILL_HOPEFUL = 0.01
LIKELY = 0.25
MAX_CELLS_PER_WORD = 12
"""Past MAX_FREE_CELLS. Where one word is repeated throughout, every cell looks likely."""
MAX_FREE_CELLS = 2500
# Words that were only ever each other's partner are suggested whatever the models think.
INSEPARABLE = 0.8
# From a likely link to the cells that could widen its group or continue its line.
_BESIDE = [(i, j) for i in range(-2, 3) for j in range(-2, 3) if not i * j or abs(i * j) == 1]

Mask = NDArray[np.bool_]


class Estimate:
    def __init__(self, evidence: Evidence, query: Query | None = None) -> None:
        query = query or Query(evidence.pair)
        self.evidence, self._features = evidence, Features(evidence)
        self.is_open, self._fixed = open_cells(query), link_grids(query.pair, query.fixed)
        self._prior = prior_odds(evidence)
        self._least = np.float32(INSEPARABLE) * inseparable(evidence.counts)
        self._is_corrected = False
        first = np.maximum(probability(self._prior), self._least)
        self.probabilities: Grid = np.array([first] * len(OUTCOMES))
        self.cells: Cells
        self.table: Grid

    @property
    def with_decisions(self) -> Grid:
        """The probabilities, where what the person has decided is certain."""
        return np.where(self.is_open, self.probabilities, self._fixed)

    def next_table(self) -> Grid:
        """Choose `cells` and describe them."""
        probabilities = self.with_decisions
        worth = probabilities.mean(axis=0)
        if self._is_corrected:
            chosen = (worth > STILL_HOPEFUL) | _among_best(worth, 1) | _beside(worth > LIKELY)
        else:
            chosen = self._first_choices() | _beside(worth > 0.5)
        rows, columns = np.nonzero(chosen)
        if len(rows) > (most := max(MAX_FREE_CELLS, MAX_CELLS_PER_WORD * sum(chosen.shape))):
            ranked = np.lexsort(
                (self.evidence.anchors.diagonal_distance[rows, columns], -worth[rows, columns])
            )
            best = np.sort(ranked[:most])
            rows, columns = rows[best], columns[best]
        self.cells = rows, columns
        self.table = np.column_stack([self.start, self._features.table(self.cells, probabilities)])
        return self.table

    @property
    def start(self) -> NDArray:
        """The log odds that a learner corrects."""
        return self._prior[self.cells]

    def correct(self, corrections: NDArray) -> None:
        """Cells that were not weighed are left with no probability."""
        probabilities = np.zeros_like(self.probabilities)
        probabilities[:, *self.cells] = probability(self.start + corrections)
        self.probabilities = np.maximum(probabilities, self._least)
        self._is_corrected = True

    def blend(self, tuned: Grid, weight: float) -> None:
        """With a tuned encoder's probabilities. The two make different errors."""
        mean = (1 - weight) * self.probabilities + weight * tuned
        self.probabilities = np.maximum(mean, self._least)

    def _first_choices(self) -> Mask:
        evidence = self.evidence
        if evidence.similarities is not None:
            merit = evidence.similarities.cosine.mean(axis=0) + 0.02 * self._prior
        else:
            merit = self._prior - 0.3 * np.log1p(evidence.anchors.diagonal_distance)
        chosen = _among_best(np.where(self.is_open, merit, -np.inf), FIRST_CHOICES)
        if evidence.posteriors is not None:
            chosen |= evidence.posteriors.max(axis=0) > 0.2
        return chosen | (link_rate(evidence.counts) > 0.15)


def link_grids(pair: BiSentence, links: LinkSet) -> Grid:
    """By outcome and cell."""
    grids = np.zeros((len(OUTCOMES), len(pair.source), len(pair.target)), np.float32)
    for link in links:
        grids[:, link.source, link.target] = 1, link.sure
    return grids


def _among_best(merit: NDArray, count: int) -> Mask:
    """The best cells of each row and of each column."""
    chosen = np.zeros(merit.shape, bool)
    for axis in (0, 1):
        order = np.argsort(-merit, axis, kind="stable")
        np.put_along_axis(chosen, order[:, :count] if axis else order[:count], True, axis)
    return chosen


def _beside(likely: Mask) -> Mask:
    height, width = likely.shape
    grown = np.zeros((height + 4, width + 4), bool)
    for down, across in _BESIDE:
        grown[2 + down :, 2 + across :][:height, :width] |= likely
    return grown[2:-2, 2:-2]
