"""Groups are derived, never stored: links that share tokens, directly or through other links."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from annotation.bitext.links import Cell, LinkSet

Words = tuple[tuple[int, ...], tuple[int, ...]]
"""A group's source words and its target words."""


class Group(NamedTuple):
    source: tuple[int, ...]
    target: tuple[int, ...]
    cells: tuple[Cell, ...]

    @property
    def is_biclique(self) -> bool:
        return len(self.cells) == len(self.source) * len(self.target)


def groups_of(cells: Iterable[Cell]) -> list[Group]:
    """The connected components of the links, in order of their first source word."""
    targets_of: dict[int, set[int]] = defaultdict(set)
    sources_of: dict[int, set[int]] = defaultdict(set)
    for source, target in cells:
        targets_of[source].add(target)
        sources_of[target].add(source)

    groups = []
    seen: set[int] = set()
    for first in sorted(targets_of):
        if first in seen:
            continue
        seen.add(first)
        sources = [first]
        targets: set[int] = set()
        for source in sources:  # Grows as the walk reaches new words.
            for target in targets_of[source] - targets:
                targets.add(target)
                sources.extend(sources_of[target] - seen)
                seen |= sources_of[target]
        sources.sort()
        inside = tuple((i, j) for i in sources for j in sorted(targets_of[i]))
        groups.append(Group(tuple(sources), tuple(sorted(targets)), inside))
    return groups


def are_bicliques(cells: Iterable[Cell]) -> bool:
    """Whether every group links each of its source words to each of its target words."""
    return all(group.is_biclique for group in groups_of(cells))


def kinds_of_groups(links: LinkSet) -> dict[Words, bool]:
    """By each group's words, whether it is sure, as it is if any of its links is."""
    sure = links.sure_cells
    return {group[:2]: not sure.isdisjoint(group.cells) for group in groups_of(links.cells)}
