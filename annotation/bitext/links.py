"""Links and nulls of one pair. Token indexes are 0-based, source first."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

Cell = tuple[int, int]
"""A source index and a target index: one cell of the alignment matrix."""

ORIGINS = ("drawn", "accepted", "copied")
STATUSES = ("draft", "done", "skipped")


class Link(NamedTuple):
    source: int
    target: int
    sure: bool = True
    label: str = ""
    origin: str = ""
    """One of ORIGINS for a person's link; empty for a link from a file or an aligner."""
    confidence: float | None = None
    """From 0 to 1, on an aligner's link."""

    @property
    def cell(self) -> Cell:
        return (self.source, self.target)

    def __str__(self) -> str:
        return f"{self.source}{'-' if self.sure else 'p'}{self.target}"


class NullLabel(NamedTuple):
    """What kind of omission or addition a word that is not translated is."""

    side: str
    word: int
    label: str


@dataclass(frozen=True, slots=True)
class LinkSet:
    """What an alignment says of a pair. Build it with `of`, so that equal sets compare equal."""

    links: tuple[Link, ...] = ()
    source_nulls: tuple[int, ...] = ()
    target_nulls: tuple[int, ...] = ()
    null_labels: tuple[NullLabel, ...] = ()

    @classmethod
    def of(
        cls,
        links: Iterable[Link] = (),
        source_nulls: Iterable[int] = (),
        target_nulls: Iterable[int] = (),
        null_labels: Iterable[NullLabel] = (),
    ) -> "LinkSet":
        """Sort, and keep one link a cell. Files often list a sure link as possible too.

        A label on a word that is not a null is dropped. Of two on one word, the first stays.
        """
        by_cell: dict[Cell, Link] = {}
        for link in links:
            cell = link[:2]
            if cell not in by_cell or (link.sure and not by_cell[cell].sure):
                by_cell[cell] = link
        nulls = {"source": set(source_nulls), "target": set(target_nulls)}
        labels: dict[tuple[str, int], NullLabel] = {}
        for one in null_labels:
            if one.label and one.word in nulls[one.side]:
                labels.setdefault(one[:2], one)
        return cls(
            tuple(by_cell[cell] for cell in sorted(by_cell)),
            tuple(sorted(nulls["source"])),
            tuple(sorted(nulls["target"])),
            tuple(sorted(labels.values())),
        )

    def __iter__(self) -> Iterator[Link]:
        return iter(self.links)

    def __str__(self) -> str:
        return " ".join(map(str, self.links))

    @property
    def cells(self) -> frozenset[Cell]:
        return frozenset(link.cell for link in self.links)

    @property
    def sure_cells(self) -> frozenset[Cell]:
        return frozenset(link.cell for link in self.links if link.sure)

    def swapped(self) -> "LinkSet":
        links = (link._replace(source=link.target, target=link.source) for link in self.links)
        other = {"source": "target", "target": "source"}
        labels = (one._replace(side=other[one.side]) for one in self.null_labels)
        return LinkSet.of(links, self.target_nulls, self.source_nulls, labels)

    def null_label(self, side: str, word: int) -> str:
        return next((one.label for one in self.null_labels if one[:2] == (side, word)), "")

    def misfit(self, source_length: int, target_length: int) -> str | None:
        """Say why this cannot be the alignment of a pair of that size, or None if it can."""
        for link in self.links:
            if not 0 <= link.source < source_length:
                return f"link {link} points past the {source_length} source words"
            if not 0 <= link.target < target_length:
                return f"link {link} points past the {target_length} target words"
        sides = (
            ("source", self.source_nulls, source_length),
            ("target", self.target_nulls, target_length),
        )
        for axis, (side, nulls, length) in enumerate(sides):
            for index in nulls:
                if not 0 <= index < length:
                    return f"null {index} points past the {length} {side} words"
                if any(link[axis] == index for link in self.links):
                    return f"{side} word {index} is both linked and marked as not translated"
        return None
