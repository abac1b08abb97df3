"""From scores on pairs that the scorer did not see: a threshold, and honest confidences."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from memory.classifier.odds import fit_logistic, log_odds, probability

THRESHOLDS = np.linspace(0.25, 0.6, 36)
# The best threshold for a hundred pairs is partly luck, so neighbouring ones have a say.
SMOOTHING = 0.06
# The threshold stays near its default until there are more sure links than this.
DOUBT = 200
DEFAULT_THRESHOLD = 0.45


class Calibration(NamedTuple):
    threshold: float = DEFAULT_THRESHOLD
    weights: tuple[float, ...] = (0, 0, 0, 0)

    @classmethod
    def fit(cls, scores: NDArray, worth: NDArray, sure_links: int) -> "Calibration":
        """`worth` is what each cell earns if proposed: 1 if sure, a half if possible, or 0."""
        proposed = scores > THRESHOLDS[:, None]
        quality = (proposed @ worth) / (proposed.sum(axis=1) + sure_links + 1)
        nearness = np.exp(-(((THRESHOLDS[:, None] - THRESHOLDS) / SMOOTHING) ** 2))
        best = THRESHOLDS[np.argmax(nearness @ quality / nearness.sum(axis=1))]
        threshold = (best * sure_links + DEFAULT_THRESHOLD * DOUBT) / (sure_links + DOUBT)
        odds = log_odds(scores.astype(float))
        weights = fit_logistic(_terms(odds), worth > 0, odds, penalty=3)
        return cls(float(threshold), tuple(weights.tolist()))

    def confidences(self, scores: NDArray) -> NDArray:
        """The probability that a person would link each cell, surely or possibly."""
        odds = log_odds(scores)
        calibrated = probability(odds + _terms(odds) @ np.array(self.weights))
        return np.where(scores > 0, calibrated, 0).astype(np.float32)


def _terms(odds: NDArray) -> NDArray:
    return np.stack([np.ones_like(odds), odds, np.maximum(odds + 2, 0), np.maximum(odds, 0)], -1)
