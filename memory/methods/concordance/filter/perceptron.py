"""The voted perceptron of Freund and Schapire (1999).

Each mistake in training makes a new voter from the last one. A voter has as many votes as the
examples in a row that it then got right.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from memory.methods.statistical.vocabulary import Floats

Labels = NDArray[np.bool_]

PASSES = 5
MAX_VOTERS = 256
"""A training keeps a sample of its voters, drawn by their votes, so that predicting stays quick."""
REMEMBERED = 256
"""In further training, all that was learned before counts for this many examples."""
DIGITS = 3
_MIN_SPREAD = 10.0**-DIGITS


@dataclass(frozen=True, eq=False)
class VotedPerceptron:
    centres: Floats
    scales: Floats
    """Features are standardised, as they were in the first training."""
    voters: Floats
    """A row of weights each. The last column is the bias."""
    votes: Floats
    remembered: Floats
    """A sample of past examples, standardised, and multiplied by their labels of +1 or -1."""

    @classmethod
    def train(cls, features: Floats, labels: Labels) -> "VotedPerceptron":
        spread, nothing = features.std(axis=0), np.empty((0, features.shape[1] + 1))
        scales = np.where(spread > _MIN_SPREAD, spread, 1)
        blank = cls(features.mean(axis=0), scales, nothing, np.empty(0), nothing)
        return blank.continued(features, labels)

    def continued(self, features: Floats, labels: Labels) -> "VotedPerceptron":
        """Trained further from the voters' mean, by new voters who join them.

        Past examples are mixed in. People mostly mark what is bad, and voters who saw only that
        would reject everything.
        """
        if not len(labels):
            return self
        random = np.random.default_rng(0)
        signed = self._inputs(features) * np.where(labels, 1, -1)[:, None]
        signed = np.concatenate([self.remembered, signed])
        earlier = self.votes / self.votes.sum()
        voters, votes = _pool(earlier @ self.voters, signed, random)
        voters, votes = _sampled(
            np.concatenate([self.voters, voters]),
            np.concatenate([earlier * len(self.remembered), votes / votes.sum() * len(labels)]),
        )
        remembered = random.permutation(signed)[:REMEMBERED].copy()
        return VotedPerceptron(self.centres, self.scales, voters, votes, remembered)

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


def _pool(weights: Floats, signed: Floats, random: np.random.Generator) -> tuple[Floats, Floats]:
    voters, votes = [weights], [0]
    for _ in range(PASSES):
        for example in random.permutation(signed):
            if example @ voters[-1] > 0:
                votes[-1] += 1
            else:
                voters.append(voters[-1] + example)
                votes.append(1)
    return np.array(voters), np.array(votes, np.float64)


def _sampled(voters: Floats, votes: Floats) -> tuple[Floats, Floats]:
    """If there are too many, those who hold evenly spaced votes."""
    if len(voters) <= MAX_VOTERS:
        return voters[votes > 0], votes[votes > 0]
    tickets = (np.arange(MAX_VOTERS) + 0.5) * votes.sum() / MAX_VOTERS
    holders, held = np.unique(np.searchsorted(np.cumsum(votes), tickets), return_counts=True)
    return voters[holders], held.astype(np.float64)
