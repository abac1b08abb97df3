"""A network with one hidden layer and a shortcut past it, trained by Adam with dropout."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from memory.methods.adaptive.odds import probability

HIDDEN = 96
EPOCHS = 8
MIN_STEPS = 40
BATCH = 256
RATE = 0.012
DECAY = 0.3
DROPOUT = 0.15
_MASKS = 1024
_MULTIPLICATIONS_ON_ONE_THREAD = 500_000


class Network(NamedTuple):
    mean: NDArray
    deviation: NDArray
    hidden: NDArray
    output: NDArray
    shortcut: NDArray

    @classmethod
    def fit(cls, table: NDArray, truths: NDArray, start: NDArray, seed: int) -> "Network":
        """It begins by adding nothing to the log odds in `start`, so few rows change little."""
        random = np.random.default_rng(seed)
        width = table.shape[1] + 1
        network = cls(
            table.mean(axis=0),
            np.maximum(table.std(axis=0), 0.05),
            random.standard_normal((width, HIDDEN), np.float32) / (2 * width**0.5),
            np.zeros((HIDDEN, len(truths)), np.float32),
            np.zeros((width, len(truths)), np.float32),
        )
        inputs = network._inputs(table)
        masks = (random.random((_MASKS + BATCH, width)) > DROPOUT) / np.float32(1 - DROPOUT)
        masks[:, -1] = 1
        steps = max(EPOCHS * len(table) // BATCH, MIN_STEPS)
        epochs = range(steps * BATCH // len(table) + 1)
        order = np.concatenate([random.permutation(len(table)) for _ in epochs])
        optimisers = [_Adam(w) for w in (network.hidden, network.output, network.shortcut)]
        for step, offset in enumerate(random.integers(_MASKS, size=steps)):
            rows = order[step * BATCH :][:BATCH]
            batch = inputs[rows] * masks[offset:][:BATCH]
            active = np.maximum(product(batch, network.hidden), 0)
            odds = start[rows, None] + active @ network.output + batch @ network.shortcut
            errors = (probability(odds) - truths.T[rows]) / BATCH
            hidden_gradient = (errors @ network.output.T) * (active > 0)
            gradients = product(batch.T, hidden_gradient), active.T @ errors, batch.T @ errors
            for optimiser, gradient in zip(optimisers, gradients, strict=True):
                optimiser.step(gradient, RATE * (1 - step / steps))
        return network

    def to_json(self) -> list[Any]:
        return [weights.tolist() for weights in self]

    @classmethod
    def from_json(cls, saved: list[Any]) -> "Network":
        return cls(*(np.array(weights, np.float32) for weights in saved))

    def correction(self, table: NDArray) -> NDArray:
        inputs = self._inputs(table)
        active = np.maximum(product(inputs, self.hidden), 0)
        return (product(active, self.output) + product(inputs, self.shortcut)).T

    def _inputs(self, table: NDArray) -> NDArray:
        inputs = np.ones((len(table), table.shape[1] + 1), np.float32)  # The last is the bias's.
        np.clip((table - self.mean) / self.deviation, -5, 5, out=inputs[:, :-1])
        return inputs


def product(left: NDArray, right: NDArray) -> NDArray:
    """In slices too small for BLAS to share out. On busy cores its threads cost several times
    what they save, and NumPy has no way to limit them.
    """
    height = max(_MULTIPLICATIONS_ON_ONE_THREAD // right.size // 8 * 8, 8)
    whole = len(left) - len(left) % height
    slices = left[:whole].reshape(-1, height, len(right)) @ right
    return np.vstack([slices.reshape(whole, right.shape[1]), left[whole:] @ right])


class _Adam:
    def __init__(self, weights: NDArray) -> None:
        self._weights, self._steps = weights, 0
        self._gradient, self._square = np.zeros_like(weights), np.zeros_like(weights)

    def step(self, gradient: NDArray, rate: float) -> None:
        self._steps += 1
        self._gradient += 0.1 * (gradient - self._gradient)
        self._square += 0.01 * (gradient * gradient - self._square)
        unbiased = (1 - 0.99**self._steps) ** 0.5 / (1 - 0.9**self._steps)
        self._weights *= 1 - rate * DECAY
        self._weights -= rate * unbiased * self._gradient / (np.sqrt(self._square) + 1e-6)
