"""What is known of a pair before any fragment is tried: decisions made, and cognates."""

from collections.abc import Collection, Iterable

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.links import Cell, Link, LinkSet
from annotation.bitext.sentences import BiSentence
from memory.methods.fragments.spelling import similarity
from memory.methods.trapezoids import Trapezoid, heaviest_chain

COGNATE_SIMILARITY = 0.6
# A person's link outweighs a few cognates when the two disagree on where the pair runs.
FIXED_WEIGHT = 3.0


class Anchors:
    """Matrices with a row for each source word and a column for each target word."""

    def __init__(
        self, pair: BiSentence, fixed: LinkSet, rejected: Collection[Cell], *, cognates: bool = True
    ) -> None:
        self.shape = rows, columns = len(pair.source), len(pair.target)
        self.fixed = np.zeros(self.shape, dtype=bool)
        self.open = np.ones(self.shape, dtype=bool)
        """The cells where a new link may go."""
        for source, target in fixed.cells:
            self.fixed[source, target] = True
            self.open[source, :] = self.open[:, target] = False
        self.open[list(fixed.source_nulls), :] = False
        self.open[:, list(fixed.target_nulls)] = False
        for source, target in rejected:
            if 0 <= source < rows and 0 <= target < columns:
                self.open[source, target] = False

        self.similarity = np.zeros(self.shape)
        if cognates:
            self.similarity += similarity(pair.source.tokens, pair.target.tokens) * self.open
        self.cognate = self.similarity >= COGNATE_SIMILARITY
        self.unrivalled = (
            self.cognate
            & (self.cognate.sum(axis=0, keepdims=True) == 1)
            & (self.cognate.sum(axis=1, keepdims=True) == 1)
        )
        self.diagonal_distance = self._distance()
        """How many words each cell lies from the line that runs through the anchors."""

    def cognate_links(self, beside: Iterable[Link] = ()) -> list[Link]:
        """One-to-one links between cognates that `beside` leaves free, the likeliest first."""
        sources, targets = set(), set()
        for link in beside:
            sources.add(link.source)
            targets.add(link.target)
        # Position only settles between rivals, such as the two `with` of `with A with B`.
        merit = self.similarity - self.diagonal_distance / max(*self.shape, 1)
        links = []
        for source, target in sorted(cells_where(self.cognate), key=lambda cell: -merit[cell]):
            if source not in sources and target not in targets:
                sources.add(source)
                targets.add(target)
                trust = 0.95 if self.unrivalled[source, target] else 0.8
                confidence = round(trust * float(self.similarity[source, target]), 3)
                links.append(Link(source, target, confidence=confidence))
        return links

    def _distance(self) -> NDArray[np.float64]:
        rows, columns = self.shape
        anchors = [
            Trapezoid(i, i + 1, j, j + 1, FIXED_WEIGHT if self.fixed[i, j] else 1.0)
            for i, j in cells_where(self.fixed | self.unrivalled)
        ]
        chain = [anchors[index] for index in heaviest_chain(anchors)]
        sources = [-1, *(anchor.source_start for anchor in chain), rows]
        targets = [-1, *(anchor.target_start for anchor in chain), columns]
        row, column = np.arange(rows), np.arange(columns)
        across = np.abs(np.interp(row, sources, targets)[:, None] - column)
        down = np.abs(np.interp(column, targets, sources) - row[:, None])
        return (across + down) / 2


def cells_where(mask: NDArray[np.bool_]) -> list[Cell]:
    return [(source, target) for source, target in np.argwhere(mask).tolist()]
