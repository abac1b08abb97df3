from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from annotation.bitext.groups import Group, groups_of
from annotation.bitext.links import Cell, Link, LinkSet
from annotation.bitext.sentences import BiSentence

Forms = tuple[tuple[str, ...], tuple[str, ...]]
COPY, NEAR_COPY, CONTEXT = "copy", "near-copy", "context"
COPY_CONFIDENCES = {COPY: 0.98, NEAR_COPY: 0.9}
"""Fixed figures, not calibrated."""


def forms_of(pair: BiSentence) -> Forms:
    return tuple(map(str.casefold, pair.source.tokens)), tuple(
        map(str.casefold, pair.target.tokens)
    )


@dataclass(frozen=True, eq=False)
class Precedent:
    """A finished pair. What is worked out from it is kept with it."""

    number: int
    pair: BiSentence
    links: LinkSet
    rejected: tuple[Cell, ...] = ()
    author: int = 0
    """Tells one layer's from another's."""

    @cached_property
    def forms(self) -> Forms:
        return forms_of(self.pair)

    @cached_property
    def groups(self) -> list[tuple[Group, list[Link]]]:
        by_cell = {link.cell: link for link in self.links}
        return [(one, [by_cell[cell] for cell in one.cells]) for one in groups_of(by_cell)]


class Recalled(NamedTuple):
    """One of a precedent's groups, on the words of a new pair."""

    links: list[Link]
    kind: str
    number: int
    """The precedent's."""
    confidence: float
