"""What goes into a reader, and what comes out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from annotation.bitext.languages import typed_tag
from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.sentences import Sentence, Side
from annotation.bitext.tokenizer import tokenize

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


SPLITS = {"sentences": "Running text", "lines": "Unaligned lines"}


@dataclass(frozen=True, slots=True)
class ReadOptions:
    """The user's choices. None and empty mean: find out from the file."""

    format: str | None = None
    source_language: str = ""
    target_language: str = ""
    tokenized: bool = False
    source_tokenizer: str = ""
    """A key of TOKENIZERS, for text that is not `tokenized`. Words, if it is empty."""
    target_tokenizer: str = ""
    prefers_spaces: bool = False
    """Take the text as tokenised if it looks so, as when adding to a corpus that was."""
    encoding: str | None = None
    index_base: int | None = None
    swap_links: bool = False
    split: str = ""
    """A key of SPLITS, for two documents whose sentences are still to be aligned."""
    title: str = ""
    """For the document that the pairs make. The file's name, if it is empty."""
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
    possible_column: str | int | None = None
    """One of links that are all only possible."""
    start_row: int | None = None
    """The line on which a table's pairs begin."""
    sheet: str | None = None
    """A workbook's sheet, by its name or by its number from 1."""

    def with_language_tags(self) -> "ReadOptions":
        """In place of the names that someone may have typed."""
        source, target = (typed_tag(x) or x for x in (self.source_language, self.target_language))
        return replace(self, source_language=source, target_language=target)

    def tokenized_as(self, text: str, side: Side) -> Sentence:
        if self.tokenized:
            return Sentence.from_tokenized(text.strip(" "))
        language, tokenizer = (getattr(self, f"{side}_{x}") for x in ("language", "tokenizer"))
        return tokenize(text.strip(), language, tokenizer or "words")

    @property
    def tokenizers(self) -> tuple[str, str]:
        if self.tokenized:
            return "spaces", "spaces"
        return self.source_tokenizer or "words", self.target_tokenizer or "words"


@dataclass(frozen=True, slots=True)
class TableLayout:
    """How a table was read, as far as that is known, and its first rows to pick columns from."""

    separator: str | None = None
    """A key of SEPARATORS. None in a workbook."""
    has_header: bool = False
    roles: tuple[str, ...] = ()
    """For each column: source, target, links, possible, id, or "" for metadata."""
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
