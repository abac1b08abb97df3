"""One decision about some words, made on a pair's links as the editor would make it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from annotation.bitext.groups import groups_of
from annotation.bitext.links import Link, LinkSet, NullLabel
from annotation.bitext.records import AlignmentRecord
from annotation.bitext.sentences import SIDES


class Words(NamedTuple):
    source: tuple[int, ...] = ()
    target: tuple[int, ...] = ()


def link_words(before: LinkSet, places: Sequence[Words], *, sure: bool, free: bool) -> LinkSet:
    """Make each place one group. Its words leave their other groups, unless links are free."""
    cells = {cell for place in places for cell in product(*place)}
    if not free:  # Places that share a word become one group, so that neither undoes the other.
        cells = {cell for one in groups_of(cells) for cell in product(one.source, one.target)}
    sources, targets = {i for i, _ in cells}, {j for _, j in cells}
    old = {link.cell: link for link in before}
    made = (old.get(cell, Link(*cell, origin="accepted"))._replace(sure=sure) for cell in cells)
    kept = before.links if free else _apart_from(before, sources, targets)
    return LinkSet.of(
        [*made, *(link for link in kept if link.cell not in cells)],
        set(before.source_nulls) - sources,
        set(before.target_nulls) - targets,
        before.null_labels,
    )


def mark_untranslated(before: LinkSet, places: Sequence[Words]) -> LinkSet:
    sources = {index for place in places for index in place.source}
    targets = {index for place in places for index in place.target}
    return LinkSet.of(
        _apart_from(before, sources, targets),
        sources.union(before.source_nulls),
        targets.union(before.target_nulls),
        before.null_labels,
    )


def relabel(before: LinkSet, places: Sequence[Words], label: str) -> LinkSet:
    """The links among each place's words, or the mark on a word that is not translated."""
    cells = {cell for place in places for cell in product(*place)}
    links = (link._replace(label=label) if link.cell in cells else link for link in before)
    labels = {(side, word): old for side, word, old in before.null_labels}
    labels |= {(side, word): label for x in places for side in SIDES for word in getattr(x, side)}
    of_nulls = (NullLabel(side, word, text) for (side, word), text in labels.items())
    return LinkSet.of(links, before.source_nulls, before.target_nulls, of_nulls)


def left_loose(before: LinkSet, after: LinkSet) -> Words:
    """The words that were linked or marked as not translated, and now are neither."""
    was, now = _settled(before), _settled(after)
    return Words(tuple(sorted(was[0] - now[0])), tuple(sorted(was[1] - now[1])))


def with_links(before: AlignmentRecord, links: LinkSet) -> AlignmentRecord:
    """A done pair stays done, unless the change leaves words of it to be looked at again."""
    reopens = before.status == "done" and any(left_loose(before.links, links))
    linked = links.cells
    return replace(
        before,
        links=links,
        status="draft" if reopens else before.status,
        rejected=tuple(cell for cell in before.rejected if cell not in linked),
    )


def _apart_from(links: Iterable[Link], sources: set[int], targets: set[int]) -> list[Link]:
    return [link for link in links if link.source not in sources and link.target not in targets]


def _settled(links: LinkSet) -> tuple[set[int], set[int]]:
    return (
        {link.source for link in links}.union(links.source_nulls),
        {link.target for link in links}.union(links.target_nulls),
    )
