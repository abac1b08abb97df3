"""The maximum-weight independent set of a trapezoid graph, in O(n log n).

A trapezoid joins a span of source words to a span of target words. Two are independent when
one lies wholly before the other on both sides, so an independent set is a chain. A line
sweeps the source, and a Fenwick tree over the target holds the heaviest chains behind it.
"""

from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

_EMPTY_CHAIN = (0.0, -1)


class Trapezoid(NamedTuple):
    """Spans are half-open and never empty."""

    source_start: int
    source_stop: int
    target_start: int
    target_stop: int
    weight: float


def heaviest_chain(trapezoids: Sequence[Trapezoid]) -> list[int]:
    """The indexes of the independent trapezoids of greatest total weight, from left to right."""
    stops = sorted({trapezoid.target_stop for trapezoid in trapezoids})
    # At equal positions a trapezoid closes before the next opens, since spans are half-open.
    events = sorted(
        event
        for index, trapezoid in enumerate(trapezoids)
        if trapezoid.weight > 0
        for event in ((trapezoid.source_stop, False, index), (trapezoid.source_start, True, index))
    )
    closed = _PrefixMaxima(len(stops))
    total: dict[int, float] = {}
    previous: dict[int, int] = {}
    for _, opens, index in events:
        trapezoid = trapezoids[index]
        if opens:
            weight, previous[index] = closed.best(bisect_right(stops, trapezoid.target_start))
            total[index] = weight + trapezoid.weight
        else:
            closed.offer(bisect_right(stops, trapezoid.target_stop), (total[index], index))

    chain = []
    _, last = closed.best(len(stops))
    while last >= 0:
        chain.append(last)
        last = previous[last]
    return chain[::-1]


class _PrefixMaxima:
    """The heaviest chain, as its weight and last trapezoid, that ends by each 1-based rank."""

    def __init__(self, size: int) -> None:
        self._tree = [_EMPTY_CHAIN] * (size + 1)

    def offer(self, rank: int, chain: tuple[float, int]) -> None:
        while rank < len(self._tree):
            self._tree[rank] = max(self._tree[rank], chain)
            rank += rank & -rank

    def best(self, rank: int) -> tuple[float, int]:
        found = _EMPTY_CHAIN
        while rank:
            found = max(found, self._tree[rank])
            rank -= rank & -rank
        return found
