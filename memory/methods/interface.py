"""What aligners take and give, and what trained models say of a pair.

The models are protocols, so that listing the aligners imports neither Numba nor ONNX Runtime.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, NotRequired, Protocol, TypedDict

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.groups import Words
from annotation.bitext.links import Cell, Link, LinkSet
from annotation.bitext.phrasing import Phrase, Phrasing, StagedLink
from annotation.bitext.sentences import BiSentence

Grid = NDArray[np.float32]
"""Its last two axes are source words and target words."""
TokenPair = tuple[Sequence[str], Sequence[str]]

MUTUAL_THRESHOLD = 0.001
"""Two words are close in meaning if `Similarities.mutual` passes this."""


@dataclass(frozen=True, slots=True)
class Query:
    pair: BiSentence
    fixed: LinkSet = field(default_factory=LinkSet)
    """The links and nulls already decided."""
    rejected: frozenset[Cell] = frozenset()
    bicliques: bool = True
    """Whether each group must be one, as in the editor. An aligner's own layer is free."""

    def settled_words(self) -> tuple[set[int], set[int]]:
        """On each side, those with a fixed link or a null. The sets are the caller's to change."""
        fixed = self.fixed
        return (
            {link.source for link in fixed}.union(fixed.source_nulls),
            {link.target for link in fixed}.union(fixed.target_nulls),
        )


class Reason(TypedDict):
    """What gave some of a proposal's links, in JSON's own types."""

    kind: str
    """`cognate`, `fragment`, or the name of an aligner that weighs whole pairs."""
    cells: list[list[int]]
    fragment: NotRequired[str]
    """The fragment's digest."""
    source_start: NotRequired[int]
    target_start: NotRequired[int]
    pair: NotRequired[int]
    """The number of the finished pair that it follows."""
    because: NotRequired[list[str]]
    """The evidence, as sentences for an annotator."""


class ScoredGroup(NamedTuple):
    source: tuple[int, ...]
    target: tuple[int, ...]
    sure: bool
    confidence: float | None
    """The probability that the finished pair has exactly this group, of this kind."""

    @property
    def words(self) -> Words:
        return self.source, self.target

    @property
    def links(self) -> list[Link]:
        return [
            Link(i, j, self.sure, confidence=self.confidence)
            for i in self.source
            for j in self.target
        ]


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
    candidates: tuple[ScoredGroup, ...] = ()
    """From an aligner that scores whole groups: those of `links`, and each word's next best."""

    @property
    def phrasing(self) -> Phrasing:
        return Phrasing(self.phrases, self.stages)


class Finished(NamedTuple):
    """A pair with the links that someone gave it."""

    pair: BiSentence
    links: LinkSet


class Similarities(NamedTuple):
    """An encoder's view of a pair. Each grid's first axis is the layer, the deepest last."""

    cosine: Grid
    """Between the means of each word's subword vectors."""
    forward: Grid
    """The softmax of subword dot products over the target, at each word's best subwords."""
    backward: Grid
    """The same over the source."""
    mutual: Grid
    """The lesser of the two softmaxes on one subword pair, at the best pair for each cell."""


class Encoder(Protocol):
    @property
    def name(self) -> str:
        """Differs between any two encoders whose similarities differ."""

    def similarities(self, pairs: Sequence[BiSentence]) -> list[Similarities]: ...


class LowerStates(NamedTuple):
    """A sentence at the encoder's lowest compared layer, from which tuned layers go on."""

    vectors: Grid
    """By subword, with the marks that open and close the sentence."""
    counts: list[int]
    """Each word's subwords."""


class LoadedEncoder(Encoder, Protocol):
    folder: Path
    layers: tuple[int, ...]
    heads: int

    def lower_states(self, sentences: Sequence[Sequence[str]]) -> list[LowerStates | None]: ...

    def subword_vectors(self, sentences: Sequence[str]) -> Iterator[Grid]: ...


class Tuned(Protocol):
    @property
    def weight(self) -> float:
        """Of its probabilities, in their mean with the classifier's."""

    def probabilities(self, pairs: Sequence[BiSentence]) -> list[Grid | None]:
        """Of any link and of a sure one, by cell. None for a pair that is too long."""


class ScoredLinks(NamedTuple):
    """The links of many pairs, with no object for each."""

    starts: NDArray[np.integer]
    """Pair k has the links from `starts[k]` up to `starts[k + 1]`, in sorted order."""
    sources: NDArray[np.integer]
    targets: NDArray[np.integer]
    thousandths: NDArray[np.integer]
    """Each link's confidence."""
    pair_confidences: NDArray[np.floating]
    """The mean over all of a pair's words of each one's best link."""


class Statistics(Protocol):
    @property
    def pair_count(self) -> int:
        """How many pairs it was trained on."""

    def posteriors(self, pairs: Sequence[BiSentence]) -> list[Grid]:
        """For each pair, each cell's probability in the two directions, on the first axis."""

    def links(self, pairs: Sequence[TokenPair], threshold: float) -> Iterator[ScoredLinks]:
        """The cells whose mean posterior passes the threshold, a block of pairs at a time."""
