"""What every aligner takes and gives."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, ClassVar, NotRequired, TypedDict

from annotation.bitext.links import Cell, LinkSet
from annotation.bitext.phrasing import Phrase, Phrasing, StagedLink
from annotation.bitext.sentences import BiSentence
from memory.methods.fragments.store import FragmentStore, InMemoryFragments
from memory.methods.interface import Encoder, Statistics

if TYPE_CHECKING:
    from memory.methods.adaptive.link_counts import Habits
    from memory.methods.adaptive.model import Classifier
    from memory.methods.lexicon.lexicon import Lexicon


@dataclass(frozen=True, slots=True)
class Query:
    pair: BiSentence
    fixed: LinkSet = field(default_factory=LinkSet)
    """The links and nulls already decided."""
    rejected: frozenset[Cell] = frozenset()
    bicliques: bool = True
    """Whether each group must be one, as in the editor. An aligner's own layer is free."""


class Reason(TypedDict):
    """What gave some of a proposal's links, in JSON's own types."""

    kind: str
    """`cognate`, `fragment`, or the name of an aligner that weighs whole pairs."""
    cells: list[list[int]]
    fragment: NotRequired[str]
    """The fragment's digest."""
    source_start: NotRequired[int]
    target_start: NotRequired[int]
    because: NotRequired[list[str]]
    """The evidence, as sentences for an annotator."""


@dataclass(frozen=True, slots=True)
class Proposal:
    links: LinkSet = field(default_factory=LinkSet)
    """New links only, with confidences.

    None is a rejected cell, or touches a null or a word that has a fixed link.
    """
    reasons: tuple[Reason, ...] = ()
    confidence: float | None = None
    """From 0 to 1, in the pair as a whole, if the aligner can tell."""
    phrases: tuple[Phrase, ...] = ()
    stages: tuple[StagedLink, ...] = ()
    """Which step made each link, in an aligner that works in steps."""

    @property
    def phrasing(self) -> Phrasing:
        return Phrasing(self.phrases, self.stages)


class Need(StrEnum):
    """What an aligner draws on. It still answers without, with fewer or poorer links."""

    TAGS = "tags"
    PARSE = "parse"
    SAVED_WORK = "saved_work"
    STATISTICS = "statistics"
    ENCODER = "encoder"
    CLASSIFIER = "classifier"
    LEXICON = "lexicon"


@dataclass(frozen=True, slots=True)
class Resources:
    """What the application hands an aligner."""

    source_language: str = ""
    target_language: str = ""
    fragments: FragmentStore = field(default_factory=InMemoryFragments)
    statistics: Statistics | None = None
    encoder: Encoder | None = None
    habits: "Habits | None" = None
    """How each word was linked in the finished pairs."""
    classifier: "Classifier | None" = None
    lexicon: "Lexicon | None" = None
    analysed_text: Sequence[BiSentence] = ()
    """Some of the corpus's pairs, to tell the parts of speech that the lexicon does not give."""
    preset: str = ""
    """One of the aligner's `presets`. Empty means its default."""

    @property
    def languages(self) -> tuple[str, str]:
        return self.source_language, self.target_language


class Aligner(ABC):
    name: ClassVar[str]
    """As typed on the command line."""
    title: ClassVar[str]
    summary: ClassVar[str]
    """One sentence, in the annotator's words."""
    needs: ClassVar[frozenset[Need]] = frozenset()
    presets: ClassVar[Mapping[str, str]] = {}
    """Its named settings, each with a few words on what it favours."""

    def __init__(self, resources: Resources) -> None:
        self.resources = resources

    def align(self, queries: Sequence[Query]) -> list[Proposal]:
        """One proposal a query, in order. Pairs may be of any length."""
        from memory.methods.aligners.windowed import align_in_windows  # It imports this module.

        return align_in_windows(self._align, queries)

    @abstractmethod
    def _align(self, queries: Sequence[Query]) -> list[Proposal]:
        """The same, for pairs that are short enough to weigh every cell."""
