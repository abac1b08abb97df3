"""A gold set's queries, the translations that each spotter finds for them, and their scores."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from annotation.bitext.links import LinkSet
from benchmarks.gold import GoldSet
from memory.methods.concordance.filter.features import Candidate, Direction
from memory.methods.concordance.filter.labels import Reference, references
from memory.methods.concordance.filter.model import Origin, default_filter
from memory.methods.concordance.spotters.links import spot_from_links
from memory.methods.concordance.spotters.occurrences import Phrase, Spot, phrase_at
from memory.methods.concordance.spotters.registry import spot

QUERY_LENGTHS = (2, 3)


@dataclass(frozen=True)
class Queries:
    """Spans of two or three words, fully linked to one contiguous span, with no link leaving it."""

    gold: GoldSet
    direction: Direction

    @cached_property
    def references(self) -> list[Reference]:
        pairs = zip(self.gold.pairs, self.gold.links, strict=True)
        closed = references(pairs, self.direction.side, QUERY_LENGTHS)
        return [one for one in closed if one.spot[-1] - one.spot[0] < len(one.spot)]

    @cached_property
    def phrases(self) -> list[Phrase]:
        return [phrase_at(one.tokens, one.positions) for _, one, _ in self.references]

    def spotted(self, spotter: str) -> list[Spot]:
        occurrences = [one.occurrence for one in self.references]
        return spot(spotter, self.direction.model, occurrences, self.direction.side)

    def linked(self, layer: Sequence[LinkSet], *, by_people: bool = False) -> list[Spot]:
        return [
            spot_from_links(layer[pair].links, occurrence, self.direction.side, by_people=by_people)
            for pair, occurrence, _ in self.references
        ]

    def filtered(self, spots: list[Spot], origin: Origin, *, as_rare: bool) -> list[Spot]:
        """Empty where the shipped filter hides the translation.

        Each distinct query is one search. Most have one hit, and the filter spares what is common,
        so `as_rare` puts them all in one, as if each were a rare wording in a large corpus.
        """
        candidates = [
            Candidate(query, phrase_at(reference.occurrence.other, one))
            for query, reference, one in zip(self.phrases, self.references, spots, strict=True)
        ]
        searches: dict[Phrase, Counter[Candidate]] = defaultdict(Counter)
        for candidate in candidates:
            if candidate.translation:
                searches[() if as_rare else candidate.query][candidate] += 1
        hidden = set()
        for found in searches.values():
            origins, counts = [origin] * len(found), list(found.values())
            verdicts = default_filter().hides(self.direction, list(found), origins, counts)
            hidden |= {one for one, verdict in zip(found, verdicts, strict=True) if verdict}
        return [() if c in hidden else one for c, one in zip(candidates, spots, strict=True)]

    def scores(self, spots: Sequence[Spot], counted: Sequence[bool] | None = None) -> np.ndarray:
        """Precision, recall and F: means for each distinct query and reference, then of those."""
        by_kind = defaultdict(list)
        for k, (_, occurrence, right) in enumerate(self.references):
            if counted is None or counted[k]:
                shared, size = len(set(spots[k]) & set(right)), len(spots[k])
                row = shared / max(size, 1), shared / len(right), 2 * shared / (size + len(right))
                by_kind[self.phrases[k], phrase_at(occurrence.other, right)].append(row)
        return np.mean([np.mean(rows, axis=0) for rows in by_kind.values()], axis=0)
