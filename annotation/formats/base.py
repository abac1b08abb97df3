"""What goes into a reader, and what comes out."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord

Size = tuple[int, int]
"""The number of source tokens and of target tokens in a pair."""


@dataclass(frozen=True, slots=True)
class InputFile:
    path: Path
    name: str
    """What the user called it. Messages use this."""


@dataclass(frozen=True, slots=True)
class ReadOptions:
    """The user's choices. None and empty mean: find out from the file."""

    format: str | None = None
    source_language: str = ""
    target_language: str = ""
    tokenized: bool = False
    encoding: str | None = None
    index_base: int | None = None
    swap_links: bool = False
    layer: str = "imported"
    """The name for links that come with none."""


@dataclass(slots=True)
class Reading:
    format: str
    encoding: str
    header: CorpusHeader
    notes: list[str]
    """What was detected or assumed. Complete once `pairs` is consumed."""
    count: int
    pairs: Iterator[PairRecord]
    """Lazy, with every link checked against its tokens. May raise FormatError."""


@dataclass(slots=True)
class LinksReading:
    format: str
    notes: list[str]
    links: Iterator[LinkSet | None]
    """One for each pair of the corpus; None leaves it unannotated. May raise FormatError."""
