"""Gathering the evidence on a pair."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat
from typing import NamedTuple

from annotation.bitext.links import LinkSet
from annotation.bitext.sentences import BiSentence
from memory.methods.adaptive.fragment_features import beliefs, beliefs_left_out
from memory.methods.adaptive.link_counts import Counts, Habits
from memory.methods.aligners.base import Query, Resources
from memory.methods.aligners.votes import lexical_votes
from memory.methods.fragments.anchors import Anchors
from memory.methods.interface import Finished, Grid, Similarities

# Beside the statistics of more pairs than this, the memory is the weaker witness.
TINY_CORPUS = 100
USUAL_FRAGMENT_SHARE = 0.2


class Sources(NamedTuple):
    """Which evidence is drawn on, beside spelling, tags and habits."""

    encoder: str
    """Its name, or nothing."""
    statistics: bool
    fragments: bool
    lexicon: bool = False

    @classmethod
    def of(cls, resources: Resources) -> "Sources":
        encoder = resources.encoder.name if resources.encoder else ""
        statistics, lexicon = resources.statistics is not None, resources.lexicon is not None
        return cls(encoder, statistics, fragments=not encoder, lexicon=lexicon)

    def fit(self, present: "Sources") -> bool:
        """Whether a classifier trained on these is still the best use of what is present."""
        has_all = self.statistics <= present.statistics and self.lexicon <= present.lexicon
        return self.encoder == present.encoder and has_all


@dataclass(frozen=True)
class Observation:
    pair: BiSentence
    counts: Counts
    similarities: Similarities | None
    posteriors: Grid | None
    votes: Grid | None
    """Of the aligners that work from a lexicon."""
    beliefs: Grid | None
    fragment_share: float
    """How much `beliefs` count beside `posteriors`, from 0 to 1."""

    @cached_property
    def anchors(self) -> Anchors:
        return Anchors(self.pair, LinkSet(), ())


def observe(queries: Sequence[Query], resources: Resources, sources: Sources) -> list[Observation]:
    pairs = [query.pair for query in queries]
    habits = resources.habits or Habits([])
    counts, shares = map(habits.counts, pairs), repeat(_fragment_share(habits, resources))
    believed = [beliefs(one, resources.fragments) if sources.fragments else None for one in queries]
    modelled = _modelled(pairs, resources, sources)
    return list(map(Observation, pairs, counts, *modelled, believed, shares))


def observe_left_out(
    examples: Sequence[Finished], habits: Habits, resources: Resources
) -> list[Observation]:
    """Each example as it would look had it never been finished. `habits` holds them all."""
    sources, pairs = Sources.of(resources), [one.pair for one in examples]
    counts = map(habits.counts_without, examples)
    shares = repeat(_fragment_share(habits, resources))
    believed = beliefs_left_out(examples) if sources.fragments else [None] * len(pairs)
    modelled = _modelled(pairs, resources, sources)
    return list(map(Observation, pairs, counts, *modelled, believed, shares))


def has_cells(pair: BiSentence) -> bool:
    return bool(pair.source.tokens and pair.target.tokens)


def _fragment_share(habits: Habits, resources: Resources) -> float:
    """Statistics from a handful of pairs are mostly chance, so the finished ones count for more."""
    counted = resources.statistics.pair_count if resources.statistics else 0
    if counted > TINY_CORPUS:
        return USUAL_FRAGMENT_SHARE
    return min(0.8, 0.4 + 0.8 * habits.pair_count / max(counted, 1))


def _modelled(
    pairs: list[BiSentence], resources: Resources, sources: Sources
) -> tuple[Sequence[Similarities | None], Sequence[Grid | None], Sequence[Grid | None]]:
    encoder, statistics, nothing = resources.encoder, resources.statistics, [None] * len(pairs)
    return (
        encoder.similarities(pairs) if encoder and sources.encoder else nothing,
        statistics.posteriors(pairs) if statistics and sources.statistics else nothing,
        lexical_votes(pairs, resources) if sources.lexicon else nothing,
    )
