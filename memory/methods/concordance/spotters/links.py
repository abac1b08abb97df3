"""Spotting from a pair's stored links."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

from annotation.bitext.sentences import Side
from memory.methods.concordance.spotters.occurrences import Occurrence, Spot

Links = Sequence[Sequence[Any]]
"""Each starts with its source and target positions: a `Link`, or one as the database holds it."""

WIDEST_FILLED = 2


def spot_from_links(links: Links, occurrence: Occurrence, side: Side, *, by_people: bool) -> Spot:
    """The words linked to the query, which is on `side`.

    People's links are taken as they are. Aligners miss small words, so their spots also take in
    some neighbours that have no link at all. A gap that holds a linked word stays: "ne … pas".
    """
    own, other = (0, 1) if side == "source" else (1, 0)
    query = occurrence.positions
    members = set(query)
    found = [link for link in links if link[own] in members]
    spot = sorted({link[other] for link in found})
    if by_people or not spot:
        return tuple(spot)
    matched = {link[own] for link in found}
    if _is_unbroken(spot) and query[0] in matched and query[-1] in matched:
        return tuple(spot)

    free = set(range(len(occurrence.other))).difference([link[other] for link in links])
    added = [
        *_beyond(query, matched, range(spot[0] - 1, -1, -1), free),
        *_beyond(reversed(query), matched, range(spot[-1] + 1, len(occurrence.other)), free),
    ]
    if _is_unbroken(query):  # Otherwise, a gap may translate the query's own.
        gaps = (range(left + 1, right) for left, right in pairwise(spot))
        added += [j for gap in gaps if len(gap) <= WIDEST_FILLED and free >= set(gap) for j in gap]
    return tuple(sorted(spot + added))


def _is_unbroken(positions: Sequence[int]) -> bool:
    return positions[-1] - positions[0] < len(positions)


def _beyond(
    inwards: Iterable[int], matched: set[int], outwards: range, free: set[int]
) -> Iterator[int]:
    """One free neighbour of the spot for each unlinked word at that end of the query."""
    for own, other in zip(inwards, outwards, strict=False):
        if own in matched or other not in free:
            return
        yield other
