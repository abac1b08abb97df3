"""A corpus as it travels between files and the database: a header, then pair after pair."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from annotation.bitext.agreement import Agreement
from annotation.bitext.links import Cell, LinkSet
from annotation.bitext.phrasing import NO_PHRASING, Phrasing
from annotation.bitext.sentences import BiSentence, Metadata

LAYER_KINDS = ("person", "aligner", "imported", "gold")


@dataclass(frozen=True, slots=True)
class LayerRecord:
    name: str
    kind: str = "imported"
    author: str = ""
    """Who made the links: an account's name, an aligner's, or a credit for published data."""
    model_labelled: bool = False
    teaches: bool = False
    """Whether suggestions learn from the layer's finished pairs."""


@dataclass(frozen=True, slots=True)
class Credit:
    """A layer that a release was settled from."""

    name: str
    kind: str
    author: str
    model_labelled: bool
    pairs: int
    """How many of the released pairs it has done."""


@dataclass(frozen=True, slots=True)
class ReleaseRecord:
    name: str
    released_by: str = ""
    released_at: datetime | None = None
    annotators: tuple[Credit, ...] = ()
    agreement: Agreement = field(default_factory=Agreement)


@dataclass(frozen=True, slots=True)
class DocumentRecord:
    title: str
    metadata: Metadata = ()


OPENINGS = ("paragraph", "heading")


@dataclass(frozen=True, slots=True)
class Placement:
    """How a pair sits in its document."""

    document: int = 0
    """An index into the header's."""
    opens: str = ""
    """One of OPENINGS, or empty within a paragraph."""
    confidence: float | None = None
    """The sentence aligner's, that the two sides translate each other."""
    is_confirmed: bool = False


@dataclass(frozen=True, slots=True)
class CorpusHeader:
    name: str = ""
    source_language: str = ""
    target_language: str = ""
    guidelines: str = ""
    link_labels: tuple[str, ...] = ()
    free_links: bool | None = None
    """None when the file does not say: the links then decide."""
    is_blind: bool = False
    layers: tuple[LayerRecord, ...] = ()
    release: ReleaseRecord | None = None
    tokenizers: tuple[str, str] = ("spaces", "spaces")
    """What split each side: keys of TOKENIZERS."""
    metadata_names: tuple[str, ...] = ()
    """All that its pairs use. Written, and never read."""
    documents: tuple[DocumentRecord, ...] = ()
    """With none, the pairs are one document."""


@dataclass(frozen=True, slots=True)
class AlignmentRecord:
    links: LinkSet
    status: str = "done"
    rejected: tuple[Cell, ...] = ()
    """Suggestions that the author turned down."""
    revision: int = 1
    updated_at: datetime | None = None
    flag: str = ""
    """Why it needs another look."""
    merged_by: str = ""
    """The rule of the bulk merge that made it, until a curator saves it."""
    phrasing: Phrasing = NO_PHRASING

    @property
    def size(self) -> int:
        """What the limit on a pair's links counts."""
        links = self.links
        parts = (links.links, links.source_nulls, links.target_nulls, self.rejected)
        return sum(map(len, parts)) + len(self.phrasing.phrases)


@dataclass(frozen=True, slots=True)
class CommentRecord:
    author: str
    text: str
    created_at: datetime | None = None


@dataclass(frozen=True, slots=True)
class ThreadRecord:
    """A discussion of some words, or with none of the whole pair."""

    comments: tuple[CommentRecord, ...]
    source_words: tuple[int, ...] = ()
    target_words: tuple[int, ...] = ()
    is_resolved: bool = False
    is_report: bool = False
    """That the pair is misaligned."""


@dataclass(frozen=True, slots=True)
class PairRecord:
    pair: BiSentence
    alignments: Mapping[str, AlignmentRecord] = field(default_factory=dict)
    """By layer name. A layer that has not annotated the pair has no entry."""
    threads: tuple[ThreadRecord, ...] = ()
    number: int | None = None
    """Its place in its corpus, for a file that leaves pairs out. Written, and never read."""
    placement: Placement = Placement()
