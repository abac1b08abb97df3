"""Sharing pairs out among people."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations


@dataclass
class WorkSoFar:
    """What has happened on one pair."""

    begun_by: set[int] = field(default_factory=set)
    skipped_by: set[int] = field(default_factory=set)
    done_by_others: int = 0
    """By people who are not among those sharing, such as a former member."""


def share_out(
    pairs: Iterable[WorkSoFar], people: Sequence[int], annotators: int, percent: int = 100
) -> Iterator[list[int | None]]:
    """For each pair in turn, who is to align it. None is a place that none of `people` takes.

    `percent` of the pairs, spread evenly from the first, get `annotators` places, and the others
    get one. Work already begun counts, and nobody gets a pair that they skipped. Loads stay level,
    and partners rotate so that agreement can be measured between any two people.
    """
    load: Counter[int] = Counter()
    together: Counter[frozenset[int]] = Counter()
    for position, work in enumerate(pairs):
        places = annotators if position * percent % 100 < percent else 1
        chosen = [person for person in people if person in work.begun_by]
        while len(chosen) + work.done_by_others < places:
            costs = {
                person: (load[person], sum(together[frozenset((person, x))] for x in chosen))
                for person in people
                if person not in chosen and person not in work.skipped_by
            }
            if not costs:
                break
            chosen.append(min(costs, key=costs.__getitem__))
        load.update(chosen)
        together.update(map(frozenset, combinations(chosen, 2)))
        yield [*chosen, *[None] * (places - len(chosen))]
