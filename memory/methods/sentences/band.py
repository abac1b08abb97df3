"""The part of the grid that is searched. Node (i, j) lies after i source and j target sentences."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.links import Cell

Integers = NDArray[np.int64]
Anchor = tuple[int, int, float]
"""Two sentences that may translate each other, with a weight."""

MAX_SENTENCES = 6
"""On one side of a unit."""
MARGIN = 5
"""Around the anchors, in sentences."""
REACH = 60
"""On each side of the diagonal between two distant anchors."""
SENTENCES_PER_TILE = 8
ANCHORS_PER_SENTENCE = 2
ROWS_PER_PRODUCT = 256


class Band(NamedTuple):
    """For each i, the lowest and the highest j. Neither ever falls."""

    low: Integers
    high: Integers

    def transposed(self) -> "Band":
        columns = np.arange(self.high[-1] + 1)
        last_rows = np.searchsorted(self.low, columns, "right") - 1
        return Band(np.searchsorted(self.high, columns), last_rows)

    def tiles(self) -> Iterator[tuple[range, range]]:
        """Runs of source sentences, each with the target sentences that may share their units."""
        count = len(self.low) - 1
        for first in range(0, count, SENTENCES_PER_TILE):
            end = min(first + SENTENCES_PER_TILE, count)
            low = self.low[max(first + 1 - MAX_SENTENCES, 0)]
            high = self.high[min(end - 1 + MAX_SENTENCES, count)]
            yield range(first, end), range(min(low, high - 1), high)


def nearest(cosines_of: Callable[[slice], NDArray], rows: int, columns: int) -> list[Anchor]:
    """Each source sentence's nearest few, weighed by how far they stand out."""
    found: list[Anchor] = []
    places = [np.linspace(0, 1, count, dtype=np.float32) for count in (rows, columns)]
    for first in range(0, rows, ROWS_PER_PRODUCT):
        block = slice(first, first + ROWS_PER_PRODUCT)
        # In text that repeats itself, the copy nearest the diagonal wins.
        cosines = cosines_of(block) - 0.05 * abs(places[0][block, None] - places[1])
        scores = (cosines - cosines.mean(1, keepdims=True)) / (cosines.std(1, keepdims=True) + 1e-6)
        for _ in range(ANCHORS_PER_SENTENCE):
            every, best = np.arange(len(scores)), scores.argmax(1)
            found += zip((every + first).tolist(), best.tolist(), scores[every, best], strict=True)
            scores[every, best] = 0
    return found


def waypoints(anchors: list[Anchor], rows: int, columns: int) -> list[Cell]:
    """From corner to corner. Many of the anchors may be wrong."""
    return [(0, 0), *_consistent(_heaviest_chain(anchors)), (rows, columns)]


def band_through(points: list[Cell]) -> Band:
    rows, columns = points[-1]
    low, high = np.full(rows + 1, columns), np.zeros(rows + 1, int)
    for (top, left), (bottom, right) in pairwise(points):
        diagonal = np.linspace(left, right, bottom - top + 1)
        reach = REACH * max(1, (right - left) / max(bottom - top, 1))
        here = slice(top, bottom + 1)
        low[here] = np.minimum(low[here], np.maximum(diagonal - reach, left))
        high[here] = np.maximum(high[here], np.minimum(diagonal + reach, right))
    every = np.arange(rows + 1)
    return Band(
        np.maximum(low[np.maximum(every - MARGIN, 0)] - MARGIN, 0),
        np.minimum(high[np.minimum(every + MARGIN, rows)] + MARGIN, columns),
    )


def _heaviest_chain(anchors: list[Anchor]) -> list[Cell]:
    """Of anchors that rise on both sides. The frontier holds the best chain up to each column."""
    columns, weights = [-1], [0.0]
    chains: list[tuple | None] = [None]
    for row, column, weight in sorted(anchors, key=lambda one: (one[0], -one[1])):
        before = bisect_right(columns, column - 1) - 1
        total = weights[before] + weight
        if total > weights[bisect_right(columns, column) - 1]:
            beaten = slice(before + 1, bisect_right(weights, total))
            chains[beaten] = [(row, column, chains[before])]
            columns[beaten], weights[beaten] = [column], [total]
    found, link = [], chains[-1]
    while link:
        found.append(link[:2])
        link = link[2]
    return found[::-1]


def _consistent(chain: list[Cell]) -> list[Cell]:
    """Chance gives some anchors inside a missing chapter, but seldom three in line."""
    steps = np.diff(np.reshape(chain, (-1, 2)), axis=0)
    slope = np.median(steps[:, 1] / steps[:, 0]) if len(steps) else 1
    in_line = [
        abs(right - left - slope * (bottom - top)) <= 3 + 0.3 * (bottom - top)
        for (top, left), (bottom, right) in pairwise(chain)
    ]
    return [x for x, both in zip(chain[1:-1], pairwise(in_line), strict=True) if all(both)]
