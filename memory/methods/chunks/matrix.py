"""A pair's matrix of links, as anchor chunks fill it in (Macken and Daelemans 2008, section 3.5).

An axis is 0 for the source and 1 for the target, as in a cell.
"""

from collections import Counter
from collections.abc import Collection, Mapping
from enum import StrEnum
from typing import NamedTuple

from annotation.bitext.links import Cell, Link, LinkSet
from annotation.bitext.sentences import BiSentence
from memory.methods.chunks.chunker import Chunked
from memory.methods.chunks.lexical import LexicalLink
from memory.methods.fragments.anchors import Anchors

AXES = (0, 1)


class Label(StrEnum):
    SURE = "S"
    """A lexical link inside an anchor."""
    BY_TAG = "p"
    """Two words of an anchor, linked by their parts of speech."""
    REMOVED = "r"
    """A lexical link of a word that an anchor has linked to another."""


class Basis(StrEnum):
    CONTIGUOUS = "contiguous"
    NON_CONTIGUOUS = "non-contiguous"
    ADJACENT = "adjacent"
    FINAL = "final"


class Anchor(NamedTuple):
    """Whole chunks of each side that translate each other."""

    source: tuple[int, ...]
    """Word numbers."""
    target: tuple[int, ...]
    basis: Basis
    links: Mapping[Cell, Label]
    similarity: float = 1


class Matrix:
    def __init__(
        self,
        pair: BiSentence,
        sides: tuple[Chunked, Chunked],
        lexical: Mapping[Cell, LexicalLink],
        fixed: LinkSet,
        rejected: Collection[Cell],
    ) -> None:
        self.sides = sides
        self.fixed = fixed.cells
        self.nulls = set(fixed.source_nulls), set(fixed.target_nulls)
        self._rejected = rejected
        self._decided = [self.nulls[axis] | {cell[axis] for cell in self.fixed} for axis in AXES]
        self.lexical = {cell: link for cell, link in lexical.items() if self.is_open(cell)}
        self.anchors: list[Anchor] = []
        self.labels: dict[Cell, Label] = {}
        self.anchored: tuple[set[int], set[int]] = (set(), set())
        """The words of the anchors, linked or not."""
        self._cells = [[list[Cell]() for _ in side.tags] for side in sides]
        for cell in (*sorted(self.fixed), *self.lexical):
            for axis in AXES:
                self._cells[axis][cell[axis]].append(cell)
        self.diagonal_distance = Anchors(
            pair, self._landmarks(), (), cognates=False
        ).diagonal_distance
        """How many words each cell lies from the line through the links that have no rival."""

    def is_open(self, cell: Cell) -> bool:
        i, j = cell
        return not (i in self._decided[0] or j in self._decided[1] or cell in self._rejected)

    def links_of(self, axis: int, word: int) -> list[Cell]:
        """Its lexical links that are left, or those that a person drew."""
        return [one for one in self._cells[axis][word] if self.labels.get(one) != Label.REMOVED]

    def rank(self, cell: Cell) -> tuple[float, int, float]:
        """Sorts lexical links, the heaviest first. Of equals, the nearest to the diagonal."""
        weight, size = self.lexical[cell].strength
        return -weight, -size, self.diagonal_distance[cell]

    def add(self, anchor: Anchor) -> None:
        self.anchors.append(anchor)
        for axis, words in enumerate((anchor.source, anchor.target)):
            self.anchored[axis].update(words)
            for word in {cell[axis] for cell in anchor.links}:
                rivals = (one for one in self._cells[axis][word] if one not in self.fixed)
                self.labels.update(dict.fromkeys(rivals, Label.REMOVED))
        self.labels.update(anchor.links)

    def remaining(self) -> list[Cell]:
        """The lexical links that no anchor has taken or removed."""
        return [cell for cell in self.lexical if cell not in self.labels]

    def _landmarks(self) -> LinkSet:
        rows, columns = (Counter(cell[axis] for cell in self.lexical) for axis in AXES)
        alone = [(i, j) for i, j in self.lexical if rows[i] == columns[j] == 1]
        return LinkSet.of(Link(*cell) for cell in (*self.fixed, *alone))
