"""One correction to log odds: a linear one, then boosted trees on what that leaves."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from memory.classifier.odds import fit_logistic

if TYPE_CHECKING:
    from lightgbm import Booster

PENALTY = 30.0
ROUNDS = 60
TREES = {
    "objective": "cross_entropy",
    "learning_rate": 0.12,
    "num_leaves": 16,
    "min_data_in_leaf": 15,
    "lambda_l2": 10,
    "feature_fraction": 0.3,
    "max_bin": 31,
    "deterministic": True,
    "force_col_wise": True,
    "num_threads": 1,
    "verbosity": -1,
}


@dataclass(frozen=True)
class Learner:
    weights: NDArray
    bias: float
    trees: "Booster"

    @classmethod
    def fit(cls, table: NDArray, targets: NDArray, start: NDArray, seed: int) -> "Learner":
        import lightgbm

        mean, spread = table.mean(axis=0), np.maximum(table.std(axis=0), 0.05)
        scaled = np.column_stack([(table - mean) / spread, np.ones(len(table), np.float32)])
        *fitted, intercept = fit_logistic(scaled, targets, start, PENALTY)
        weights = np.array(fitted) / spread
        bias = float(intercept - mean @ weights)
        rows = lightgbm.Dataset(table, targets, init_score=start + table @ weights + bias)
        return cls(weights, bias, lightgbm.train(TREES | {"seed": seed}, rows, ROUNDS))

    def correction(self, table: NDArray) -> NDArray:
        boosted = self.trees.predict(table, raw_score=True, num_threads=1)
        return table @ self.weights + self.bias + boosted

    def to_json(self) -> dict[str, Any]:
        trees = self.trees.model_to_string()
        return {"weights": self.weights.tolist(), "bias": self.bias, "trees": trees}

    @classmethod
    def from_json(cls, saved: dict[str, Any]) -> "Learner":
        import lightgbm

        trees = lightgbm.Booster(model_str=saved["trees"])
        return cls(np.array(saved["weights"], np.float32), saved["bias"], trees)
