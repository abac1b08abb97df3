"""A trained classifier: passes over a pair, each of which reads the one before."""

import json
from dataclasses import dataclass
from typing import IO

import numpy as np

from memory.aligners.base import Query
from memory.aligners.decoding import open_cells
from memory.aligners.evidence import Grid
from memory.classifier.calibration import Calibration
from memory.classifier.features import Features
from memory.classifier.learner import Learner
from memory.classifier.observations import Observation, Sources, link_grid
from memory.classifier.odds import probability

VERSION = 1
"""Raise it when the features change. A file of another version loads as untrained."""


@dataclass(frozen=True)
class Classifier:
    sources: Sources
    passes: tuple[tuple[Learner, ...], ...] = ()
    """In each pass, a learner for each fold. With no pass, the scores are the prior's."""
    calibration: Calibration = Calibration()  # noqa: RUF009

    def scores(self, query: Query, seen: Observation) -> Grid:
        """What each cell is expected to earn if proposed: 1 if sure, a half if possible."""
        is_open, fixed = open_cells(query), link_grid(query.pair, query.fixed)
        features = Features(seen, is_open)
        guess = probability(features.prior)
        for learners in self.passes:
            table = features.table(np.where(is_open, guess, fixed))
            correction = np.mean([learner.correction(table) for learner in learners], axis=0)
            guess = features.spread(features.prior[features.cells] + correction)
        return guess

    def save(self, file: IO[bytes]) -> None:
        saved = {
            "version": VERSION,
            "sources": self.sources,
            "passes": [[learner.to_json() for learner in learners] for learners in self.passes],
            "calibration": self.calibration,
        }
        file.write(json.dumps(saved).encode())

    @classmethod
    def load(cls, file: IO[bytes]) -> "Classifier":
        saved = json.load(file)
        if saved["version"] != VERSION:
            return cls(Sources("", statistics=False, fragments=True))
        passes = tuple(tuple(map(Learner.from_json, learners)) for learners in saved["passes"])
        threshold, weights = saved["calibration"]
        return cls(Sources(*saved["sources"]), passes, Calibration(threshold, tuple(weights)))
