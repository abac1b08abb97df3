"""Gathering the evidence on a pair."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import repeat
from typing import NamedTuple

from annotation.bitext.links import LinkSet
from annotation.bitext.sentences import BiSentence
from memory.methods.adaptive.candidates import Candidates
from memory.methods.adaptive.fragment_features import (
    fragment_posteriors,
    fragment_posteriors_left_out,
)
from memory.methods.adaptive.link_counts import LinkCounts, PairCounts
from memory.methods.adaptive.phrase_counts import PhraseCounts
from memory.methods.fragments.anchors import Anchors
from memory.methods.fragments.store import FragmentStore, InMemoryFragments
from memory.methods.interface import Encoder, Finished, Grid, Query, Similarities, Statistics

# Beside the statistics of more pairs than this, the memory is the weaker witness.
TINY_CORPUS = 100
USUAL_FRAGMENT_SHARE = 0.2


@dataclass(frozen=True)
class Models:
    """Where the evidence comes from."""

    encoder: Encoder | None = None
    statistics: Statistics | None = None
    fragments: FragmentStore = field(default_factory=InMemoryFragments)
    link_counts: LinkCounts | None = None
    votes: Callable[[Sequence[BiSentence]], list[Grid]] | None = None
    """Of the aligners that work from a lexicon."""


class Sources(NamedTuple):
    """Which evidence is drawn on, beside spelling, tags and link counts."""

    encoder: str
    """Its name, or nothing."""
    statistics: bool
    fragments: bool
    lexicon: bool = False

    @classmethod
    def of(cls, models: Models) -> "Sources":
        encoder = models.encoder.name if models.encoder else ""
        statistics, lexicon = models.statistics is not None, models.votes is not None
        return cls(encoder, statistics, fragments=not encoder, lexicon=lexicon)

    def fit(self, present: "Sources") -> bool:
        """Whether a classifier trained on these is still the best use of what is present."""
        has_all = self.statistics <= present.statistics and self.lexicon <= present.lexicon
        return self.encoder == present.encoder and has_all


@dataclass(frozen=True)
class Evidence:
    pair: BiSentence
    counts: PairCounts
    similarities: Similarities | None
    posteriors: Grid | None
    votes: Grid | None
    """Of the aligners that work from a lexicon."""
    fragment_posteriors: Grid | None
    fragment_share: float
    """How much `fragment_posteriors` count beside `posteriors`, from 0 to 1."""
    phrases: PhraseCounts
    own: Finished | None = None
    """The pair as it was finished, if `phrases` has counted it."""

    def phrase_counts(self, candidates: Candidates) -> Grid:
        counts = self.phrases.counts(self.pair, candidates)
        return (
            counts - PhraseCounts([self.own]).counts(self.pair, candidates) if self.own else counts
        )

    @cached_property
    def anchors(self) -> Anchors:
        return Anchors(self.pair, LinkSet(), ())


def gather_evidence(queries: Sequence[Query], models: Models, sources: Sources) -> list[Evidence]:
    pairs = [query.pair for query in queries]
    link_counts = models.link_counts or LinkCounts([])
    counts, shares = map(link_counts.counts, pairs), repeat(_fragment_share(link_counts, models))
    recalled = [
        fragment_posteriors(one, models.fragments) if sources.fragments else None for one in queries
    ]
    modelled = _modelled(pairs, models, sources)
    return list(
        map(Evidence, pairs, counts, *modelled, recalled, shares, repeat(link_counts.phrases))
    )


def gather_left_out(
    examples: Sequence[Finished], link_counts: LinkCounts, models: Models
) -> list[Evidence]:
    """Each example as if it had never been finished. `link_counts` holds them all."""
    sources, pairs = Sources.of(models), [one.pair for one in examples]
    counts = map(link_counts.counts_without, examples)
    shares = repeat(_fragment_share(link_counts, models))
    recalled = fragment_posteriors_left_out(examples) if sources.fragments else [None] * len(pairs)
    modelled = _modelled(pairs, models, sources)
    return list(
        map(
            Evidence,
            pairs,
            counts,
            *modelled,
            recalled,
            shares,
            repeat(link_counts.phrases),
            examples,
        )
    )


def has_cells(pair: BiSentence) -> bool:
    return bool(pair.source.tokens and pair.target.tokens)


def _fragment_share(link_counts: LinkCounts, models: Models) -> float:
    """Statistics from a handful of pairs are mostly noise, so the finished ones count for more."""
    counted = models.statistics.pair_count if models.statistics else 0
    if counted > TINY_CORPUS:
        return USUAL_FRAGMENT_SHARE
    return min(0.8, 0.4 + 0.8 * link_counts.pair_count / max(counted, 1))


def _modelled(
    pairs: list[BiSentence], models: Models, sources: Sources
) -> tuple[Sequence[Similarities | None], Sequence[Grid | None], Sequence[Grid | None]]:
    encoder, statistics, nothing = models.encoder, models.statistics, [None] * len(pairs)
    return (
        encoder.similarities(pairs) if encoder and sources.encoder else nothing,
        statistics.posteriors(pairs) if statistics and sources.statistics else nothing,
        models.votes(pairs) if models.votes and sources.lexicon else nothing,
    )
