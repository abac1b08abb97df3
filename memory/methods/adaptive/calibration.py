"""From scores on pairs that the scorer did not see: a threshold, and honest confidences."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from memory.methods.adaptive.estimate import ANY
from memory.methods.adaptive.odds import fit_logistic, log_odds, probability

THRESHOLDS = np.linspace(0.25, 0.6, 36)
# The best threshold for a hundred pairs is partly luck, so neighbouring ones have a say.
SMOOTHING = 0.06
# The threshold stays near its default until there are more sure links than this.
DOUBT = 200
DEFAULT_THRESHOLD = 0.48
# Most cells are this unlikely, and would drown out those whose confidence is shown.
HOPELESS = 0.05


class Calibration(NamedTuple):
    threshold: float = DEFAULT_THRESHOLD
    intercept: float = 0
    slope: float = 1

    @classmethod
    def fit(cls, probabilities: NDArray, truths: NDArray, sure_links: int) -> "Calibration":
        """Both arrays have a row for any link and one for a sure link, and a column a cell."""
        proposed, worth = probabilities.mean(axis=0) > THRESHOLDS[:, None], truths.mean(axis=0)
        quality = (proposed * worth).sum(axis=1) / (proposed.sum(axis=1) + sure_links + 1)
        nearness = np.exp(-(((THRESHOLDS[:, None] - THRESHOLDS) / SMOOTHING) ** 2))
        best = THRESHOLDS[np.argmax(nearness @ quality / nearness.sum(axis=1))]
        # Were the probabilities exact, the best threshold would be half of one less the error rate.
        found = (best + quality.max()) / 2
        threshold = (found * sure_links + DEFAULT_THRESHOLD * DOUBT) / (sure_links + DOUBT)
        shown = probabilities[ANY] > HOPELESS
        odds = log_odds(probabilities[ANY, shown].astype(float))
        terms = np.column_stack([np.ones_like(odds), odds])
        intercept, steeper = fit_logistic(terms, truths[ANY, shown], odds, penalty=10)
        return cls(float(threshold), float(intercept), max(1 + float(steeper), 0.1))

    def confidences(self, probabilities: NDArray) -> NDArray:
        """The probability that a person would link each cell, surely or possibly."""
        calibrated = probability(self.intercept + self.slope * log_odds(probabilities[ANY]))
        return np.where(probabilities[ANY] > 0, calibrated, 0).astype(np.float32)
