"""A correction to log odds: a network's, or its mean with that of boosted trees.

LightGBM is imported only when trees are fitted or read, so that listing the aligners is cheap.
"""

import sys
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from memory.methods.adaptive.network import Network

if TYPE_CHECKING:
    from lightgbm import Booster

ROUNDS = 60
TREES = {
    "objective": "binary",
    "learning_rate": 0.18,
    "num_leaves": 16,
    "min_data_in_leaf": 10,
    "lambda_l2": 3,
    "feature_fraction": 0.2,
    "max_bin": 31,
    "bin_construct_sample_cnt": 2000,
    "enable_bundle": False,
    "feature_pre_filter": False,
    "deterministic": True,
    "force_col_wise": True,
    "num_threads": 1,
    "verbosity": -1,
}


@cache
def why_no_trees() -> str:
    """LightGBM's wheels need OpenMP from the system. Without it, the network learns alone."""
    try:
        import lightgbm  # noqa: F401
    except (OSError, ImportError) as error:
        remedy = "brew install libomp" if sys.platform == "darwin" else "apt install libgomp1"
        return (
            "LightGBM cannot be loaded, so suggestions learn without its trees, and a little less "
            f"well. Install OpenMP on the server, as with `{remedy}`, and start Alignapp again. "
            f"The error: {str(error).strip().partition(chr(10))[0][:300]}"
        )
    return ""


@dataclass(frozen=True)
class Learner:
    network: Network
    trees: tuple["Booster", ...] = ()
    """For each outcome, or one for both if the finished pairs have only sure links."""

    @classmethod
    def fit(
        cls, table: NDArray, truths: NDArray, start: NDArray, *, seed: int, with_trees: bool
    ) -> "Learner":
        network = Network.fit(table, truths, start, seed)
        if not with_trees or why_no_trees():
            return cls(network)
        import lightgbm

        settings = TREES | {"seed": seed}
        outcomes = [truth.copy() for truth in (truths[:1] if np.array_equal(*truths) else truths)]
        rows = lightgbm.Dataset(table, outcomes[0], init_score=start, params=settings).construct()
        trees = (lightgbm.train(settings, rows.set_label(truth), ROUNDS) for truth in outcomes)
        return cls(network, tuple(trees))

    def correction(self, table: NDArray) -> NDArray:
        """By outcome and row."""
        if not self.trees:
            return self.network.correction(table)
        boosted = [trees.predict(table, raw_score=True, num_threads=1) for trees in self.trees]
        return (self.network.correction(table) + np.array(boosted, np.float32)) / 2

    def to_json(self) -> dict[str, Any]:
        return {
            "network": self.network.to_json(),
            "trees": [trees.model_to_string() for trees in self.trees],
        }

    @classmethod
    def from_json(cls, saved: dict[str, Any]) -> "Learner":
        network = Network.from_json(saved["network"])
        if not saved["trees"] or why_no_trees():
            return cls(network)
        import lightgbm

        return cls(network, tuple(lightgbm.Booster(model_str=text) for text in saved["trees"]))
