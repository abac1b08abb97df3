"""What goes into a reader, and what comes out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord

Size = tuple[int, int]
"""The number of source tokens and of target tokens in a pair."""

SEPARATORS = {"tab": "\t", "comma": ",", "semicolon": ";", "bar": "|"}


@dataclass(frozen=True, slots=True)
class InputFile:
    path: Path
    name: str
    """What the user called it. Messages use this."""


PURPOSES = {
    "gold": "The gold",
    "mine": "My own work, to continue",
    "comparison": "Only for comparison",
}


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
    links_are: str = "comparison"
    """A key of PURPOSES. It applies to a file with one layer of links."""
    separator: str | None = None
    """Between the cells of a text table: a key of SEPARATORS, or the character itself."""
    has_header: bool | None = None
    columns: Sequence[str | int] = ()
    """Source, target and perhaps links, each by its number from 1 or by its heading.

    Once they are given, no column is guessed: with two, the table has no links.
    """
    id_column: str | int | None = None
    sheet: str | None = None
    """A workbook's sheet, by its name or by its number from 1."""


@dataclass(frozen=True, slots=True)
class TableLayout:
    """How a table was read, as far as that is known, and its first rows to pick columns from."""

    separator: str | None = None
    """A key of SEPARATORS. None in a workbook."""
    has_header: bool = False
    roles: tuple[str, ...] = ()
    """For each column: source, target, links, id, or "" if it is left out."""
    rows: tuple[tuple[str, ...], ...] = ()
    """Each as wide as `roles`, with long cells cut. The header, if any, is first; no titles."""
    sheet: str | None = None
    sheets: tuple[str, ...] = ()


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
    index_base: int | None = None
    """What the file's links count from, if it has links and the format leaves that open."""
    languages_found: tuple[str, ...] = ()
    """Every language that the file names."""
    table: TableLayout | None = None


@dataclass(slots=True)
class LinksReading:
    format: str
    notes: list[str]
    links: Iterator[LinkSet | None]
    """One for each pair of the corpus; None leaves it unannotated. May raise FormatError."""
