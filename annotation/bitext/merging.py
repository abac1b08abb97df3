"""Comparing several layers' links on one pair, and merging them.

The unit of dispute is a region: a group of the links of all the layers taken together. No layer
has a link that leaves it, so each region can be settled without regard to the others.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple, TypeVar

from annotation.bitext.groups import Group, are_bicliques, groups_of
from annotation.bitext.links import Cell, Link, LinkSet, NullLabel

Ballot = dict[str, Link]
"""One cell's link in each layer that has it, by the layer's name."""

Choice = TypeVar("Choice")


class Rule(StrEnum):
    UNANIMITY = "unanimity"
    MAJORITY = "majority"
    UNION = "union"
    """Sure where all agree, and possible otherwise."""


class Reading(NamedTuple):
    """One way to link a region's words, and the layers that have it so."""

    links: LinkSet
    holders: tuple[str, ...]


class Dispute(NamedTuple):
    source: tuple[int, ...]
    target: tuple[int, ...]
    readings: tuple[Reading, ...]
    """The most widely held first."""


class Merge(NamedTuple):
    links: LinkSet
    open_disputes: int


def disputes_among(layers: Mapping[str, LinkSet]) -> list[Dispute]:
    """The regions that the layers link differently. A word that nobody links is in none."""
    ballots = _ballots(layers)
    return [
        Dispute(region.source, region.target, _readings(layers, region, ballots))
        for region in groups_of(ballots)
        if not all(_is_unanimous(ballots[cell], len(layers)) for cell in region.cells)
    ]


def merge(layers: Mapping[str, LinkSet], rule: Rule, free_links: bool = True) -> Merge:
    """In a region that the rule cannot settle, only the links that all layers have go in."""
    ballots, voters = _ballots(layers), len(layers)
    links: list[Link] = []
    undecided: list[Cell] = []
    open_disputes = 0
    for region in groups_of(ballots):
        cast = [ballots[cell] for cell in region.cells]
        chosen = None
        if rule == Rule.UNION or all(_is_unanimous(ballot, voters) for ballot in cast):
            chosen = [_uncontested(ballot, voters) for ballot in cast]
        elif rule == Rule.MAJORITY:
            chosen = _by_majority(cast, voters, free_links)
        if chosen is None:
            open_disputes += 1
            undecided += region.cells
            chosen = [_uncontested(ballot, voters) for ballot in cast if len(ballot) == voters]
        links += chosen

    # One layer's null is enough on a word that is neither linked nor in dispute.
    taken = [*undecided, *(link.cell for link in links)]
    source_nulls = {index for layer in layers.values() for index in layer.source_nulls}
    target_nulls = {index for layer in layers.values() for index in layer.target_nulls}
    source_nulls -= {source for source, _ in taken}
    target_nulls -= {target for _, target in taken}
    return Merge(
        LinkSet.of(links, source_nulls, target_nulls, _agreed_null_labels(layers.values())),
        open_disputes,
    )


def _agreed_null_labels(layers: Iterable[LinkSet]) -> list[NullLabel]:
    """Leaving a word unlabelled is no vote against a label."""
    given = {one for layer in layers for one in layer.null_labels}
    counts = Counter(one[:2] for one in given)
    return [one for one in given if counts[one[:2]] == 1]


def _ballots(layers: Mapping[str, LinkSet]) -> dict[Cell, Ballot]:
    ballots: dict[Cell, Ballot] = defaultdict(dict)
    for name, layer in layers.items():
        for link in layer:
            ballots[link.cell][name] = link
    return ballots


def _labels(ballot: Ballot) -> list[str]:
    """Leaving a link unlabelled is no vote against a label."""
    return [link.label for link in ballot.values() if link.label]


def _agreed_label(ballot: Ballot) -> str | None:
    labels = set(_labels(ballot))
    return None if len(labels) > 1 else "".join(labels)


def _is_unanimous(ballot: Ballot, voters: int) -> bool:
    kinds = {link.sure for link in ballot.values()}
    return len(ballot) == voters and len(kinds) == 1 and _agreed_label(ballot) is not None


def _copy(ballot: Ballot, sure: bool, label: str) -> Link:
    return Link(*next(iter(ballot.values())).cell, sure, label, "copied")


def _uncontested(ballot: Ballot, voters: int) -> Link:
    all_sure = sum(link.sure for link in ballot.values()) == voters
    return _copy(ballot, all_sure, _agreed_label(ballot) or "")


def _winner(choices: Iterable[Choice]) -> Choice | None:
    first, *others = Counter(choices).most_common(2)
    return None if others and others[0][1] == first[1] else first[0]


def _by_majority(cast: Sequence[Ballot], voters: int, free_links: bool) -> list[Link] | None:
    """The links that more than half have, or None if anything in the region is tied."""
    links = []
    for ballot in cast:
        if 2 * len(ballot) < voters:
            continue
        sure = _winner(link.sure for link in ballot.values())
        label = _winner(_labels(ballot) or [""])
        if 2 * len(ballot) == voters or sure is None or label is None:
            return None
        links.append(_copy(ballot, sure, label))

    # When most link a word, but each to something else, no link wins and yet it is a tie.
    for axis in (0, 1):
        linkers: dict[int, set[str]] = defaultdict(set)
        for ballot in cast:
            for name, link in ballot.items():
                linkers[link.cell[axis]].add(name)
        dropped = linkers.keys() - {link.cell[axis] for link in links}
        if any(2 * len(linkers[word]) >= voters for word in dropped):
            return None
    return links if free_links or are_bicliques(link.cell for link in links) else None


def _readings(
    layers: Mapping[str, LinkSet], region: Group, ballots: Mapping[Cell, Ballot]
) -> tuple[Reading, ...]:
    holders: dict[tuple[Link, ...], list[str]] = defaultdict(list)
    for name in layers:
        held = (ballots[cell] for cell in region.cells if name in ballots[cell])
        links = (_copy(b, b[name].sure, _agreed_label(b) or b[name].label) for b in held)
        holders[tuple(links)].append(name)

    def reading(links: tuple[Link, ...], names: list[str]) -> Reading:
        source_nulls = {
            i for name in names for i in layers[name].source_nulls if i in region.source
        }
        target_nulls = {
            j for name in names for j in layers[name].target_nulls if j in region.target
        }
        labels = _agreed_null_labels(layers[name] for name in names)
        return Reading(LinkSet.of(links, source_nulls, target_nulls, labels), tuple(names))

    readings = (reading(links, names) for links, names in holders.items())
    return tuple(sorted(readings, key=lambda one: -len(one.holders)))
