"""Neighbour joining (Saitou and Nei 1987): a tree from the distances between its leaves."""

import numpy as np

from memory.methods.statistical.compiling import compiled
from memory.methods.statistical.vocabulary import Floats, Integers


def neighbour_joining(distances: Floats) -> list[tuple[int, int]]:
    """The joins, children before parents. With n leaves, join k makes the node n + k.

    The method gives a tree with no root, so the last join is simply of the two nodes left.
    """
    return [(one, other) for one, other in _join(np.array(distances, np.float64)).tolist()]


@compiled
def _join(matrix: Floats) -> Integers:
    """The nodes still to join fill the first `left` rows and columns, which it overwrites."""
    leaves = len(matrix)
    nodes = np.arange(leaves)
    joins = np.zeros((max(leaves - 1, 0), 2), np.int64)
    totals = np.zeros(leaves)
    for step in range(leaves - 1):
        left = leaves - step
        for i in range(left):
            totals[i] = 0.0
            for j in range(left):
                totals[i] += matrix[i, j]
        one, other, least = 0, 1, np.inf
        for i in range(left):
            for j in range(i + 1, left):
                score = (left - 2) * matrix[i, j] - totals[i] - totals[j]
                # The last three nodes always tie, and so do two pairs of the last four.
                if score < least or (score == least and matrix[i, j] < matrix[one, other]):
                    one, other, least = i, j, score
        joins[step, 0], joins[step, 1] = nodes[one], nodes[other]
        between, last = matrix[one, other], left - 1
        for k in range(left):
            matrix[one, k] = matrix[k, one] = (matrix[one, k] + matrix[other, k] - between) / 2
        for k in range(left):
            matrix[other, k] = matrix[k, other] = matrix[last, k]
        matrix[one, one] = matrix[other, other] = 0.0
        nodes[one] = leaves + step
        nodes[other] = nodes[last]
    return joins
