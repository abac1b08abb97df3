"""Sharing pairs out among people."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import combinations


def share_out(
    begun_by: Iterable[Collection[int]], people: Sequence[int], annotators: int, percent: int = 100
) -> Iterator[list[int]]:
    """For each pair in turn, who is to align it. `begun_by` says who already has work on it.

    `percent` of the pairs, spread evenly from the first, get `annotators` people, and the others
    get one. Work already begun counts. Loads stay level, and partners rotate so that agreement
    can be measured between any two people.
    """
    load: Counter[int] = Counter()
    together: Counter[frozenset[int]] = Counter()
    for position, starters in enumerate(begun_by):
        overlaps = position * percent % 100 < percent
        chosen = [person for person in people if person in starters]
        while len(chosen) < (annotators if overlaps else 1):
            costs = {
                person: (load[person], sum(together[frozenset((person, x))] for x in chosen))
                for person in people
                if person not in chosen
            }
            chosen.append(min(costs, key=costs.__getitem__))
        load.update(chosen)
        together.update(map(frozenset, combinations(chosen, 2)))
        yield chosen
