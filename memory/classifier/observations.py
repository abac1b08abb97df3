"""Gathering the evidence on a pair."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from annotation.bitext.links import LinkSet
from annotation.bitext.sentences import BiSentence
from memory.aligners.base import Query, Resources
from memory.aligners.evidence import Finished, Grid, Similarities
from memory.classifier.habits import Counts, Habits
from memory.classifier.lexical import lexical_votes
from memory.classifier.recollection import beliefs, beliefs_left_out
from memory.fragments.anchors import Anchors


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

    @cached_property
    def anchors(self) -> Anchors:
        return Anchors(self.pair, LinkSet(), ())


def observe(queries: Sequence[Query], resources: Resources, sources: Sources) -> list[Observation]:
    pairs = [query.pair for query in queries]
    counts = map((resources.habits or Habits([])).counts, pairs)
    believed = [beliefs(one, resources.fragments) if sources.fragments else None for one in queries]
    return list(map(Observation, pairs, counts, *_modelled(pairs, resources, sources), believed))


def observe_left_out(
    examples: Sequence[Finished], habits: Habits, resources: Resources
) -> list[Observation]:
    """Each example as it would look had it never been finished. `habits` holds them all."""
    sources, pairs = Sources.of(resources), [one.pair for one in examples]
    counts = map(habits.counts_without, examples)
    believed = beliefs_left_out(examples) if sources.fragments else [None] * len(pairs)
    return list(map(Observation, pairs, counts, *_modelled(pairs, resources, sources), believed))


def has_cells(pair: BiSentence) -> bool:
    return bool(pair.source.tokens and pair.target.tokens)


def _modelled(
    pairs: list[BiSentence], resources: Resources, sources: Sources
) -> tuple[Sequence[Similarities | None], Sequence[Grid | None], Sequence[Grid | None]]:
    encoder, statistics, nothing = resources.encoder, resources.statistics, [None] * len(pairs)
    return (
        encoder.similarities(pairs) if encoder and sources.encoder else nothing,
        statistics.posteriors(pairs) if statistics and sources.statistics else nothing,
        lexical_votes(pairs, resources) if sources.lexicon else nothing,
    )
