"""Every way to cut a band into units, as a conditional random field over paths.

An edge is a unit, named by the node where it ends and by its shape. A path's state is the kind of
its last unit, so that a run of untranslated sentences pays once for its opening.
"""

import numpy as np
from numpy.typing import NDArray

from memory.methods.sentences.band import MAX_SENTENCES, Band, Integers
from memory.methods.statistical.compiling import compiled, inlined

_SIZES = range(1, MAX_SENTENCES + 1)
SHAPES = np.array([(1, 0), (0, 1), *((a, b) for a in _SIZES for b in _SIZES if a + b <= 7)])
MATCHED = 2
"""The state after a unit with two sides. The other states are the indexes of their shapes."""

Scores = NDArray[np.float32]
"""By node and shape."""


class Lattice:
    def __init__(self, band: Band) -> None:
        widths = band.high - band.low + 1
        starts = np.cumsum(widths) - widths - band.low
        self.rows: Integers = np.repeat(np.arange(len(widths)), widths)
        self.columns: Integers = np.arange(len(self.rows)) - starts[self.rows]
        self.origins = np.empty((len(self.rows), len(SHAPES)), np.int32)
        """The node where each edge starts, or -1 if that is outside the band."""
        for shape, (sources, targets) in enumerate(SHAPES):
            row, column = np.maximum(self.rows - sources, 0), self.columns - targets
            is_inside = (self.rows >= sources) & (band.low[row] <= column)
            is_inside &= column <= band.high[row]
            self.origins[:, shape] = np.where(is_inside, starts[row] + column, -1)

    def posteriors(self, scores: Scores, opening: float) -> tuple[Scores, float, float]:
        """Each edge's probability, the log of all paths' weight, and the expected openings."""
        return _forward_backward(self.origins, scores, float(opening))

    def best_path(self, scores: Scores) -> list[tuple[int, int]]:
        shapes, node, path = _best_shapes(self.origins, scores), len(scores) - 1, []
        while node:
            path.append((node, int(shapes[node])))
            node = self.origins[node, shapes[node]]
        return path[::-1]


@inlined
def _log_sum(one: float, other: float) -> float:
    high, low = max(one, other), min(one, other)
    return high + np.log1p(np.exp(low - high)) if low > high - 16 else high


@compiled
def _forward_backward(
    origins: NDArray[np.int32], scores: Scores, opening: float
) -> tuple[Scores, float, float]:
    nodes, shapes = scores.shape
    # From state to state. Untranslated source sentences come first, so each alignment is one path.
    moves = np.array([[0.0, opening, 0.0], [-np.inf, 0.0, 0.0], [opening, opening, 0.0]])
    forward, backward = np.full((nodes, 3), -np.inf), np.full((nodes, 3), -np.inf)
    entering = np.full((nodes, 3), -np.inf)
    forward[0, MATCHED] = 0
    for node in range(nodes):
        for shape in range(shapes):
            origin = origins[node, shape]
            if origin >= 0:
                state = min(shape, MATCHED)
                weight = entering[origin, state] + scores[node, shape]
                forward[node, state] = _log_sum(forward[node, state], weight)
        for state in range(3):
            for before in range(3):
                weight = forward[node, before] + moves[before, state]
                entering[node, state] = _log_sum(entering[node, state], weight)
    total = _log_sum(_log_sum(forward[-1, 0], forward[-1, 1]), forward[-1, 2])
    leaving, posteriors, openings = np.full((nodes, 3), -np.inf), np.zeros_like(scores), 0.0
    backward[-1] = 0
    for node in range(nodes - 1, -1, -1):
        for state in range(3):
            for before in range(3):
                weight = moves[before, state] + leaving[node, state]
                backward[node, before] = _log_sum(backward[node, before], weight)
                if state != MATCHED and state != before:
                    openings += np.exp(forward[node, before] + weight - total)
        for shape in range(shapes):
            origin = origins[node, shape]
            if origin >= 0:
                state = min(shape, MATCHED)
                weight = scores[node, shape] + backward[node, state]
                leaving[origin, state] = _log_sum(leaving[origin, state], weight)
                through = entering[origin, state] + weight - total
                posteriors[node, shape] = np.exp(through) if through > -30 else 0
    return posteriors, total, openings


@compiled
def _best_shapes(origins: NDArray[np.int32], scores: Scores) -> NDArray[np.int8]:
    best, shapes = np.full(len(scores), -np.inf), np.zeros(len(scores), np.int8)
    best[0] = 0
    for node in range(len(scores)):
        for shape in range(scores.shape[1]):
            origin = origins[node, shape]
            if origin >= 0 and best[origin] + scores[node, shape] > best[node]:
                best[node], shapes[node] = best[origin] + scores[node, shape], shape
    return shapes
