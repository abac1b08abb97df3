"""Probabilities, log odds, and logistic regression."""

import numpy as np
from numpy.typing import NDArray

NEWTON_STEPS = 7


def probability(log_odds: NDArray) -> NDArray:
    return (1 + np.tanh(log_odds / 2)) / 2


def log_odds(probabilities: NDArray, floor: float = 1e-3) -> NDArray:
    return np.log((probabilities + floor) / (1 - probabilities + floor))


def fit_logistic(columns: NDArray, targets: NDArray, start: NDArray, penalty: float) -> NDArray:
    """Weights such that `start + columns @ weights` are the log odds. Few rows keep them small."""

    def loss(weights: NDArray) -> float:
        odds = start + columns @ weights
        return float(
            (np.logaddexp(0, odds) - targets * odds).sum() + penalty * weights @ weights / 2
        )

    weights = np.zeros(columns.shape[1], columns.dtype)
    ridge, least = penalty * np.eye(len(weights)), loss(weights)
    for _ in range(NEWTON_STEPS):
        predicted = probability(start + columns @ weights)
        gradient = columns.T @ (predicted - targets) + penalty * weights
        scaled = columns * np.sqrt(predicted * (1 - predicted), dtype=columns.dtype)[:, None]
        step = np.linalg.solve(scaled.T @ scaled + ridge, gradient).astype(columns.dtype)
        # A whole step can overshoot while the start is far from the targets.
        for size in (1, 0.5, 0.25, 0.1, 0.01):
            if (reached := loss(weights - size * step)) < least:
                weights, least = weights - size * step, reached
                break
    return weights
