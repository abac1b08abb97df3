"""How likely each placement is, over all the chains that it could be part of.

A chain's odds are the exponential of its weight. Summing over chains is the forward-backward
form of the search for the heaviest one.
"""

import numpy as np
from numpy.typing import NDArray

Indexes = NDArray[np.intp]
Weights = NDArray[np.float64]


def chain_shares(
    tops: Indexes, bottoms: Indexes, lefts: Indexes, rights: Indexes, weights: Weights
) -> Weights:
    """For each trapezoid, the share of all the odds that goes to the chains that contain it."""
    if not len(weights):
        return weights
    rows, columns = bottoms.max(), rights.max()
    before = _log_odds_up_to(tops, bottoms, lefts, rights, weights)
    mirrored = (rows - bottoms, rows - tops, columns - rights, columns - lefts)
    after = _log_odds_up_to(*mirrored, weights)
    through = before[tops, lefts] + weights + after[mirrored[0], mirrored[2]]
    return np.exp(through - before[rows, columns])


def _log_odds_up_to(
    tops: Indexes, bottoms: Indexes, lefts: Indexes, rights: Indexes, weights: Weights
) -> Weights:
    """At [i, j], the summed odds of the chains within the first i source and j target words."""
    rows, columns = bottoms.max() + 1, rights.max() + 1
    order = np.argsort(bottoms, kind="stable")
    tops, lefts, rights, weights = tops[order], lefts[order], rights[order], weights[order]
    bounds = np.searchsorted(bottoms[order], np.arange(rows + 1))
    table = np.zeros((rows, columns))
    for row in range(1, rows):
        here = slice(bounds[row], bounds[row + 1])
        ending = np.full(columns, -np.inf)
        np.logaddexp.at(ending, rights[here], table[tops[here], lefts[here]] + weights[here])
        table[row] = np.logaddexp(table[row - 1], np.logaddexp.accumulate(ending))
    return table
