"""A trained classifier: passes over a pair, each of which reads the one before."""

import json
from dataclasses import dataclass
from typing import IO

import numpy as np

from memory.methods.adaptive.calibration import Calibration
from memory.methods.adaptive.estimate import Estimate
from memory.methods.adaptive.evidence import Evidence, Sources
from memory.methods.adaptive.groups.model import GroupModel
from memory.methods.adaptive.learner import Learner
from memory.methods.interface import Query

VERSION = 4
"""Raise it when the features change. A file of another version loads as untrained."""


@dataclass(frozen=True)
class Classifier:
    sources: Sources
    passes: tuple[tuple[Learner, ...], ...] = ()
    """In each pass, a learner for each fold. With no pass, the probabilities are the prior's."""
    calibration: Calibration = Calibration()  # noqa: RUF009
    trust: float = 1
    """The share of the learners' corrections that is applied."""
    groups: GroupModel | None = None

    def estimate(self, query: Query, evidence: Evidence) -> Estimate:
        estimate = Estimate(evidence, query)
        for learners in self.passes:
            table = estimate.next_table()
            corrections = [learner.correction(table) for learner in learners]
            estimate.correct(self.trust * np.mean(corrections, axis=0))
        return estimate

    def save(self, file: IO[bytes]) -> None:
        saved = {
            "version": VERSION,
            "sources": self.sources,
            "passes": [[learner.to_json() for learner in learners] for learners in self.passes],
            "calibration": self.calibration,
            "trust": self.trust,
            "groups": self.groups and self.groups.to_json(),
        }
        file.write(json.dumps(saved).encode())

    @classmethod
    def load(cls, file: IO[bytes]) -> "Classifier":
        saved = json.load(file)
        if saved["version"] != VERSION:
            return cls(Sources("", statistics=False, fragments=True))
        passes = tuple(tuple(map(Learner.from_json, learners)) for learners in saved["passes"])
        sources, calibration = Sources(*saved["sources"]), Calibration(*saved["calibration"])
        groups = saved["groups"] and GroupModel.from_json(saved["groups"])
        return cls(sources, passes, calibration, saved["trust"], groups)
