"""What a format declares in order to join the registry."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.base import Reading, ReadOptions, Size
from annotation.formats.decoding import TextFile


@dataclass(frozen=True, slots=True)
class Upload:
    """The files of one import, ready to be read as text."""

    format: str
    file: TextFile
    target_file: TextFile | None
    links_file: TextFile | None
    options: ReadOptions
    notes: list[str] = field(default_factory=list)

    def both_sides(self) -> tuple[TextFile, TextFile]:
        assert self.target_file, "read_corpus gives a two-file format both of its files"
        return self.file, self.target_file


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
    write: Callable[[CorpusHeader, Iterable[PairRecord], list[str]], Iterator[str]] | None = None
    two_files: bool = False
    holds_many_layers: bool = False
    holds_comments: bool = False
    needs_layer: bool = False

    @property
    def can_read(self) -> bool:
        """Whether a corpus can be made from it. A file of links alone cannot."""
        return self.read is not None

    @property
    def can_read_links(self) -> bool:
        return self.read_links is not None

    @property
    def can_write(self) -> bool:
        return self.write is not None
