"""Telling bad translations of a query from good ones, out of context."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from memory.methods.concordance.filter.features import (
    GROUPS,
    Candidate,
    Direction,
    features,
    is_hollow,
)
from memory.methods.concordance.filter.perceptron import Labels, VotedPerceptron
from memory.methods.statistical.vocabulary import Floats

DEFAULT_WEIGHTS = Path(__file__).with_name("weights.json")
LAYOUT = 1
"""Of the features. Weights that were stored under another must be trained again."""


class Origin(IntEnum):
    """What spotted a translation. One that has several origins goes by the greatest."""

    SPOTTER = 0
    MACHINE_LINKS = 1
    PEOPLES_LINKS = 2


MAJORITY, STRONG_MAJORITY = 0.5, 0.8
COMMON = 0.25
"""A translation with this share of a search's hits is less likely to be an accident."""


class Example(NamedTuple):
    candidate: Candidate
    good: bool


LabelledExamples = tuple[Direction, Sequence[Example]]


@dataclass(frozen=True)
class TranslationFilter:
    perceptrons: dict[str, VotedPerceptron]
    """By `Direction.knowledge`. Each answers whether a translation is bad."""

    def badness(self, direction: Direction, candidates: Sequence[Candidate]) -> Floats:
        """The share of the votes against each."""
        return self.perceptrons[direction.knowledge].shares(features(direction, candidates))

    def hides(
        self,
        direction: Direction,
        candidates: Sequence[Candidate],
        origins: Sequence[Origin],
        counts: Sequence[int] | None = None,
    ) -> list[bool]:
        """For the distinct translations of one search, with the number of hits that each has."""
        counts = counts or [1] * len(candidates)
        common, hidden = COMMON * sum(counts), [False] * len(candidates)
        needed = {
            k: majority
            for k, (one, origin, count) in enumerate(zip(candidates, origins, counts, strict=True))
            if (majority := _majority_needed(direction, one, origin, count >= common))
        }
        if needed:
            badness = self.badness(direction, [candidates[k] for k in needed])
            for k, share in zip(needed, badness.tolist(), strict=True):
                hidden[k] = share > needed[k]
        return hidden

    def continued(self, examples: Sequence[LabelledExamples]) -> "TranslationFilter":
        """Trained further, on labels from gold links or on people's marks, for either side."""
        further = {
            knowledge: self.perceptrons[knowledge].continued(*training_set(own))
            for knowledge, own in _by_knowledge(examples).items()
        }
        return TranslationFilter(self.perceptrons | further)

    @classmethod
    def train(cls, examples: Sequence[LabelledExamples]) -> "TranslationFilter":
        """From nothing. To serve every corpus, it needs examples with both lists and a model."""
        return cls(
            {
                knowledge: VotedPerceptron.train(*training_set(own))
                for knowledge, own in _by_knowledge(examples).items()
            }
        )

    def to_json(self) -> dict[str, Any]:
        perceptrons = {name: one.to_json() for name, one in self.perceptrons.items()}
        return {"layout": LAYOUT, "perceptrons": perceptrons}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "TranslationFilter":
        if data.get("layout") != LAYOUT:
            raise ValueError("These weights are for other features. Train the filter again.")
        stored = data["perceptrons"].items()
        return cls({name: VotedPerceptron.from_json(one) for name, one in stored})


@cache
def default_filter() -> TranslationFilter:
    return TranslationFilter.from_json(json.loads(DEFAULT_WEIGHTS.read_bytes()))


def training_set(
    examples: Sequence[LabelledExamples], groups: Sequence[str] = GROUPS
) -> tuple[Floats, Labels]:
    """The features of all the examples, and which of them are bad."""
    rows = [
        features(way, [one.candidate for one in examples], groups) for way, examples in examples
    ]
    is_bad = [not one.good for _, examples in examples for one in examples]
    return np.concatenate(rows), np.array(is_bad, np.bool_)


def _majority_needed(
    direction: Direction, candidate: Candidate, origin: Origin, is_common: bool
) -> float | None:
    """None if no vote may hide it. Links find idioms, which the features take for errors."""
    if origin == Origin.SPOTTER:
        return STRONG_MAJORITY if is_common else MAJORITY
    if origin == Origin.MACHINE_LINKS and not is_common and is_hollow(direction, candidate):
        return STRONG_MAJORITY
    return None


def _by_knowledge(labelled: Sequence[LabelledExamples]) -> dict[str, list[LabelledExamples]]:
    sorted_out = defaultdict(list)
    for direction, examples in labelled:
        for reduced in direction.reductions() if examples else ():
            sorted_out[reduced.knowledge].append((reduced, examples))
    return sorted_out
