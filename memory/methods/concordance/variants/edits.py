"""The compiled loop of `variants_distance`, apart so that the site starts without Numba."""

import numpy as np

from memory.methods.statistical.compiling import compiled
from memory.methods.statistical.vocabulary import Floats, Integers


@compiled
def edit_distances(
    text: Integers, starts: Integers, roots: Integers, costs: Integers, inflection: int
) -> Floats:
    count = len(starts) - 1
    matrix = np.zeros((count, count))
    row = np.zeros(len(text) + 1, np.int64)
    for one in range(count):
        for other in range(one):
            first, length = starts[other], starts[other + 1] - starts[other]
            row[0] = 0
            for j in range(length):
                row[j + 1] = row[j] + costs[text[first + j]]
            for i in range(starts[one], starts[one + 1]):
                a, diagonal = text[i], row[0]
                row[0] += costs[a]
                for j in range(length):
                    b = text[first + j]
                    if roots[a] != roots[b]:
                        diagonal += costs[a] if costs[a] == costs[b] else costs[a] + costs[b]
                    elif a != b:
                        diagonal += inflection
                    best = min(diagonal, row[j] + costs[b], row[j + 1] + costs[a])
                    diagonal, row[j + 1] = row[j + 1], best
            matrix[one, other] = matrix[other, one] = row[length]
    return matrix
