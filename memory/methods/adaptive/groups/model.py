"""Scoring candidate groups, and choosing those that leave the fewest expected fixes."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.groups import kinds_of_groups
from annotation.bitext.links import LinkSet
from memory.methods.adaptive.candidates import Candidates, likely_groups
from memory.methods.adaptive.estimate import ANY, SURE, Estimate
from memory.methods.adaptive.groups.features import table
from memory.methods.adaptive.groups.packing import best_packing
from memory.methods.adaptive.network import Network
from memory.methods.adaptive.odds import fit_logistic, log_odds, probability
from memory.methods.interface import Grid, ScoredGroup

FOLDS = 5
MIN_GROUPS = 60
"""With fewer finished groups than this, links are decoded cell by cell."""
MAX_TRAINING_ROWS = 60_000
MIN_GAIN = 0.03
"""A wrong group costs no fix if its words need linking anyway, but someone has to read it."""
NEEDLESS_COST = 0.7
ALTERNATIVES = 4
MIN_SHOWN = 0.002
MIN_CALIBRATED = 0.1
"""Most candidates are less likely than this, and would drown out those that are suggested."""


class Decoded(NamedTuple):
    chosen: list[ScoredGroup]
    alternatives: list[ScoredGroup]


@dataclass(frozen=True)
class GroupModel:
    networks: tuple[Network, ...]
    """One for each fold. Each corrects the odds of two outcomes: a group, and a sure group."""
    intercept: float
    slope: float

    @classmethod
    def fit(cls, estimates: Sequence[Estimate], links: Sequence[LinkSet]) -> "GroupModel | None":
        """Each estimate must come from learners that did not train on its pair."""
        kinds = list(map(kinds_of_groups, links))
        if sum(map(len, kinds)) < MIN_GROUPS:
            return None
        found = list(map(_candidates, estimates))
        step = math.ceil(sum(map(len, found)) / MAX_TRAINING_ROWS) or 1
        kept = [index for index in range(0, len(found), step) if found[index]]
        if len(kept) < 2:
            return None
        rows = np.vstack([table(estimates[index], found[index]) for index in kept])
        outcomes = [kinds[index].get(words) for index in kept for words in found[index].groups]
        truths = np.array([[x is not None, bool(x)] for x in outcomes], np.float32).T.copy()
        fold_of = np.repeat(np.arange(len(kept)) % FOLDS, [len(found[index]) for index in kept])
        networks, odds = [], np.zeros_like(truths)
        for fold in range(min(FOLDS, len(kept))):
            taught = fold_of != fold
            networks.append(Network.fit(rows[taught], truths[:, taught], rows[taught, 0], fold))
            odds[:, ~taught] = rows[~taught, 0] + networks[-1].correction(rows[~taught])
        return cls(tuple(networks), *_calibration(probability(odds), truths))

    def decode(self, estimate: Estimate) -> Decoded:
        candidates = _candidates(estimate)
        if not candidates:
            return Decoded([], [])
        rows = table(estimate, candidates)
        corrections = np.mean([network.correction(rows) for network in self.networks], axis=0)
        probabilities = probability(rows[:, 0] + corrections)
        is_sure, exact = _likelier_kind(probabilities)
        confidences = probability(self.intercept + self.slope * log_odds(exact, 1e-4))
        needless = _needless(estimate.probabilities[ANY], probabilities[ANY], candidates)
        gains = confidences - NEEDLESS_COST * needless - MIN_GAIN
        chosen = set(best_packing(dict(zip(candidates.groups, gains.tolist(), strict=True))))
        ranked = [
            ScoredGroup._make(
                (*candidates.groups[k], bool(is_sure[k]), round(float(confidences[k]), 3))
            )
            for k in np.argsort(-probabilities[ANY], kind="stable")
            if probabilities[ANY, k] > MIN_SHOWN or candidates.groups[k] in chosen
        ]
        others = [group for group in ranked if group.words not in chosen]
        return Decoded([one for one in ranked if one.words in chosen], _best_of_each_word(others))

    def to_json(self) -> list[Any]:
        return [[network.to_json() for network in self.networks], self.intercept, self.slope]

    @classmethod
    def from_json(cls, saved: list[Any]) -> "GroupModel":
        return cls(tuple(map(Network.from_json, saved[0])), *saved[1:])


def _candidates(estimate: Estimate) -> Candidates:
    is_open = estimate.is_open
    groups = likely_groups(estimate.probabilities[ANY] * is_open)
    if not is_open.all():
        groups = [words for words in groups if is_open[np.ix_(*words)].all()]
    return Candidates(groups, is_open.shape)


def _likelier_kind(probabilities: Grid) -> tuple[NDArray, NDArray]:
    """Whether it is sure, and the probability of the group with that kind."""
    sure = np.minimum(probabilities[SURE], probabilities[ANY])
    possible = probabilities[ANY] - sure
    return sure >= possible, np.maximum(sure, possible)


def _calibration(probabilities: Grid, truths: Grid) -> tuple[float, float]:
    """Platt's scaling, from answers on pairs that each network did not train on."""
    is_sure, exact = _likelier_kind(probabilities)
    is_right, shown = truths[ANY] * (truths[SURE] == is_sure), exact > MIN_CALIBRATED
    odds = log_odds(exact[shown].astype(float), 1e-4)
    terms = np.column_stack([np.ones_like(odds), odds])
    intercept, steeper = fit_logistic(terms, is_right[shown], odds, penalty=10)
    return float(intercept), max(1 + float(steeper), 0.1)


def _needless(cells: Grid, grouped: NDArray, candidates: Candidates) -> NDArray:
    """For each candidate, the probability that none of its words has any link."""
    linked = []
    for axis, side in ((1, candidates.source), (0, candidates.target)):
        by_cells = (np.minimum(cells.sum(axis), 1) + cells.max(axis)) / 2
        linked.append(np.maximum(by_cells, grouped @ side.mask)[side.words].max(axis=1))
    return np.maximum(1 - np.maximum(*linked), 0)


def _best_of_each_word(ranked: list[ScoredGroup]) -> list[ScoredGroup]:
    counts: Counter[tuple[int, int]] = Counter()
    kept = []
    for group in ranked:
        words = [(axis, word) for axis in (0, 1) for word in group.words[axis]]
        if any(counts[word] < ALTERNATIVES for word in words):
            kept.append(group)
            counts.update(words)
    return kept
