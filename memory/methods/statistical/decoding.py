"""Posterior decoding of many pairs into flat arrays: a corpus has too many links for objects."""

import numpy as np

from memory.methods.interface import ScoredLinks
from memory.methods.statistical.compiling import compiled
from memory.methods.statistical.grids import Grids
from memory.methods.statistical.vocabulary import Floats, Integers


def likely_links(forward: Grids, backward: Grids, threshold: float) -> ScoredLinks:
    """The cells whose two posteriors have a mean above `threshold`."""
    starts = forward.given_starts, forward.generated_starts
    return ScoredLinks(*_above(forward.cells, backward.cells, *starts, np.float32(2 * threshold)))


@compiled
def _above(
    forward: Floats,
    backward: Floats,
    source_starts: Integers,
    target_starts: Integers,
    least_sum: np.float32,
) -> tuple[Integers, Integers, Integers, Integers, Floats]:
    starts, means = np.zeros(len(source_starts), np.int64), np.ones(len(source_starts) - 1)
    sources, targets = np.empty(len(forward), np.int32), np.empty(len(forward), np.int32)
    thousandths, best_of_targets = np.empty_like(sources), np.zeros(target_starts[-1], np.int64)
    first = count = 0
    for pair in range(len(means)):
        n = source_starts[pair + 1] - source_starts[pair]
        m = target_starts[pair + 1] - target_starts[pair]
        total = 0
        for i in range(n):
            best = 0
            for j in range(m):
                both = (
                    backward[np.uint64(first + i * m + j)] + forward[np.uint64(first + j * n + i)]
                )
                if both > least_sum:
                    confidence, token = min(int(both * 500.0 + 0.5), 1000), target_starts[pair] + j
                    sources[count], targets[count], thousandths[count] = i, j, confidence
                    count += 1
                    best = max(best, confidence)
                    best_of_targets[token] = max(best_of_targets[token], confidence)
            total += best
        for token in range(target_starts[pair], target_starts[pair + 1]):
            total += best_of_targets[token]
        if n + m:
            means[pair] = total / (1000 * (n + m))
        first += n * m
        starts[pair + 1] = count
    return starts, sources[:count], targets[:count], thousandths[:count], means
