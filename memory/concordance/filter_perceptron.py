"""The voted perceptron of Freund and Schapire (1999).

Each mistake in training makes a new voter from the last one. A voter has as many votes as the
examples in a row that it then got right.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from memory.lexicon.vocabulary import Floats

Labels = NDArray[np.bool_]

PASSES = 5
MOST_VOTERS = 256
"""A training keeps a sample of its voters, drawn by their votes, so that predicting stays quick."""
DIGITS = 3


@dataclass(frozen=True, eq=False)
class VotedPerceptron:
    centres: Floats
    scales: Floats
    """Features are standardised, as they were in the first training."""
    voters: Floats
    """A row of weights each. The last column is the bias."""
    votes: Floats

    @classmethod
    def train(cls, features: Floats, labels: Labels) -> "VotedPerceptron":
        spread, width = features.std(axis=0), features.shape[1] + 1
        scales = np.where(spread > 1e-6, spread, 1)
        blank = cls(features.mean(axis=0), scales, np.empty((0, width)), np.empty(0))
        return blank.continued(features, labels)

    def continued(self, features: Floats, labels: Labels) -> "VotedPerceptron":
        """Trained further, from the voters' mean. The new voters share one vote an example."""
        if not len(labels):
            return self
        start = self.votes @ self.voters / max(self.votes.sum(), 1)
        signed = self._inputs(features) * np.where(labels, 1, -1)[:, None]
        voters, votes = _sampled(*_pool(start, signed))
        all_voters = np.concatenate([self.voters, voters])
        all_votes = np.concatenate([self.votes, votes * len(labels) / votes.sum()])
        return VotedPerceptron(self.centres, self.scales, all_voters, all_votes)

    def with_votes(self, total: float) -> "VotedPerceptron":
        """The same verdicts, which further training outvotes after that many examples."""
        votes = self.votes * total / self.votes.sum()
        return VotedPerceptron(self.centres, self.scales, self.voters, votes)

    def shares(self, features: Floats) -> Floats:
        """The share of the votes that say true, for each row."""
        # Not a matrix product: BLAS's threads stall for far longer than this takes on busy cores.
        inputs, voters = self._inputs(features).astype(np.float32), self.voters.astype(np.float32)
        says_true = np.einsum("ef,fv->ev", inputs, voters.T.copy()) > 0
        return np.einsum("ev,v->e", says_true, self.votes / self.votes.sum())

    def predict(self, features: Floats) -> Labels:
        return self.shares(features) > 0.5

    def to_json(self) -> dict[str, Any]:
        return {name: np.round(array, DIGITS).tolist() for name, array in vars(self).items()}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "VotedPerceptron":
        return cls(**{name: np.array(values, np.float64) for name, values in data.items()})

    def _inputs(self, features: Floats) -> Floats:
        standardised = (features.astype(np.float64) - self.centres) / self.scales
        return np.column_stack([standardised, np.ones(len(features))])


def _pool(weights: Floats, signed: Floats) -> tuple[Floats, Floats]:
    """Each example is already multiplied by its label, +1 or -1."""
    voters, votes = [weights], [0]
    random = np.random.default_rng(0)
    for _ in range(PASSES):
        for example in signed[random.permutation(len(signed))]:
            if example @ voters[-1] > 0:
                votes[-1] += 1
            else:
                voters.append(voters[-1] + example)
                votes.append(1)
    return np.array(voters), np.array(votes, np.float64)


def _sampled(voters: Floats, votes: Floats) -> tuple[Floats, Floats]:
    """If there are too many, those who hold evenly spaced votes."""
    if len(voters) <= MOST_VOTERS:
        return voters[votes > 0], votes[votes > 0]
    tickets = (np.arange(MOST_VOTERS) + 0.5) * votes.sum() / MOST_VOTERS
    holders, held = np.unique(np.searchsorted(np.cumsum(votes), tickets), return_counts=True)
    return voters[holders], held.astype(np.float64)
