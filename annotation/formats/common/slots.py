"""What a file of links is told about its pairs, and what it answers."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from annotation.bitext.links import LinkSet
from annotation.formats.common.base import Size


class Slot(NamedTuple):
    """A pair that waits for its links."""

    line: int
    """Its line in a file of one pair a line, blank lines counted; else its number from 1."""
    ref: str
    size: Size


Slots = Callable[[], Iterable[Slot]]


@dataclass(frozen=True, slots=True)
class FoundLinks(Iterator[LinkSet | None]):
    """The links of pair after pair, and what the whole file showed."""

    each: Iterator[LinkSet | None]
    index_base: int | None = None
    labels: tuple[str, ...] = ()

    def __next__(self) -> LinkSet | None:
        return next(self.each)
