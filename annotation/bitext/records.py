"""A corpus as it travels between files and the database: a header, then pair after pair."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from annotation.bitext.links import Cell, LinkSet
from annotation.bitext.sentences import BiSentence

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
class CorpusHeader:
    name: str = ""
    source_language: str = ""
    target_language: str = ""
    guidelines: str = ""
    link_labels: tuple[str, ...] = ()
    free_links: bool | None = None
    """None when the file does not say: the links then decide."""
    layers: tuple[LayerRecord, ...] = ()


@dataclass(frozen=True, slots=True)
class AlignmentRecord:
    links: LinkSet
    status: str = "done"
    rejected: tuple[Cell, ...] = ()
    """Suggestions that the author turned down."""
    revision: int = 1
    updated_at: datetime | None = None


@dataclass(frozen=True, slots=True)
class PairRecord:
    pair: BiSentence
    alignments: Mapping[str, AlignmentRecord] = field(default_factory=dict)
    """By layer name. A layer that has not annotated the pair has no entry."""
