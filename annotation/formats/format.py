"""What a format declares in order to join the registry."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.common.base import Reading, ReadOptions, Size
from annotation.formats.common.slots import FoundLinks, Slots
from annotation.formats.files.decoding import TextFile

Parts = tuple[TextFile, TextFile | None, TextFile | None]
"""The file, the target file and the links file of one import."""

Piece = TypeVar("Piece")
Writer = Callable[[CorpusHeader, Iterable[PairRecord], list[str]], Iterator[Piece]]
"""By the end, the list says what was left out."""


@dataclass(frozen=True, slots=True)
class Upload:
    """The files of one import, ready to be read as text."""

    format: str
    file: TextFile
    target_file: TextFile | None
    links_file: TextFile | None
    options: ReadOptions
    notes: list[str] = field(default_factory=list)
    read_links_file: Callable[[Slots], FoundLinks] | None = None
    """Reads `links_file`, in whichever format it is, for these pairs."""

    def both_sides(self) -> tuple[TextFile, TextFile]:
        assert self.target_file, "read_corpus gives a two-file format both of its files"
        return self.file, self.target_file


@dataclass(frozen=True, slots=True)
class LinksAlone:
    """A format's file of links with no text. It can go beside a text in any format."""

    recognises: Callable[[TextFile], bool]
    read: Callable[[TextFile, Slots, ReadOptions, list[str]], FoundLinks]


@dataclass(frozen=True, slots=True)
class Format:
    name: str
    title: str
    extension: str
    """With its dot."""
    media_type: str
    recognises: Callable[[TextFile], bool]
    read: Callable[[Upload], Reading] | None = None
    read_links: Callable[[Upload, Sequence[Size]], Iterator[LinkSet | None]] | None = None
    """For a new layer, from a file that holds the text too."""
    links_alone: LinksAlone | None = None
    write: Writer[str | bytes] | None = None
    write_files: Writer[tuple[str, str]] | None = None
    """For an export of several files, packed as a zip: a file's name and its next piece."""
    arrange: Callable[[list[TextFile]], Parts | None] | None = None
    """Claims two or more files that came in any order, and says which is which."""
    cannot_hold: tuple[str, ...] = ()
    """What an export loses, as short phrases. `losses.cannot_hold` words them."""
    is_binary: bool = False
    """Such a format is asked first, and looks only at `TextFile.input`."""
    two_files: bool = False
    may_have_two_files: bool = False
    holds_many_layers: bool = False
    holds_comments: bool = False
    needs_layer: bool = False

    @property
    def can_read(self) -> bool:
        """Whether a corpus can be made from it. A file of links alone cannot."""
        return self.read is not None

    @property
    def can_read_links(self) -> bool:
        return self.read_links is not None or self.links_alone is not None

    @property
    def can_write(self) -> bool:
        return self.write is not None or self.write_files is not None
