"""What an aligner declares, and what it is given to work with."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import ClassVar

from annotation.bitext.sentences import BiSentence
from memory.methods.adaptive.link_counts import LinkCounts
from memory.methods.adaptive.model import Classifier
from memory.methods.aligners.windowed import align_in_windows
from memory.methods.fragments.store import FragmentStore, InMemoryFragments
from memory.methods.interface import (
    Encoder,
    Proposal,
    Query,
    ScoredLinks,
    Statistics,
    TokenPair,
    Tuned,
)
from memory.methods.lexicon.lexicon import Lexicon


class Need(StrEnum):
    """What an aligner draws on. It still answers without, with fewer or poorer links."""

    TAGS = "tags"
    PARSE = "parse"
    ANALYSED_TEXT = "analysed_text"
    ENCODER = "encoder"
    STATISTICS = "statistics"
    LEXICON = "lexicon"
    OPTIONAL_LEXICON = "optional_lexicon"
    """One that somebody has provided. None is induced for it."""
    SAVED_WORK = "saved_work"
    CLASSIFIER = "classifier"
    TUNED_ENCODER = "tuned_encoder"


@dataclass(frozen=True, slots=True)
class Resources:
    """What the application hands an aligner."""

    source_language: str = ""
    target_language: str = ""
    fragments: FragmentStore = field(default_factory=InMemoryFragments)
    statistics: Statistics | None = None
    encoder: Encoder | None = None
    link_counts: LinkCounts | None = None
    """How each word was linked in the finished pairs."""
    classifier: Classifier | None = None
    tuned: Tuned | None = None
    lexicon: Lexicon | None = None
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
    pairs_per_batch: ClassVar[int] = 100
    """Of a job. A quick aligner would spend small batches on leases and commits."""
    rates_suitability: ClassVar[bool] = False

    def __init__(self, resources: Resources) -> None:
        self.resources = resources

    @classmethod
    def needs_with(cls, preset: str) -> frozenset[Need]:
        return cls.needs

    @classmethod
    def reads_fragments(cls, has_encoder: bool) -> bool:
        return Need.SAVED_WORK in cls.needs

    def align(self, queries: Sequence[Query]) -> list[Proposal]:
        """One proposal a query, in order. Pairs may be of any length."""
        return align_in_windows(self._align, queries)

    @abstractmethod
    def _align(self, queries: Sequence[Query]) -> list[Proposal]:
        """The same, for pairs that are short enough to weigh every cell."""

    @property
    def aligns_tokens(self) -> bool:
        """Whether `align_tokens` can be used."""
        return False

    def align_tokens(self, pairs: Sequence[TokenPair]) -> Iterator[ScoredLinks]:
        """A quicker way to `align`'s free links, for short pairs with nothing decided."""
        raise NotImplementedError
