"""Fit the sentence aligner's weights on the dev documents alone.

python -m benchmarks.fit_sentence_weights ../shared/data
"""

import json
import random
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from scipy.linalg import block_diag, sqrtm
from scipy.optimize import minimize
from scipy.spatial import KDTree

from benchmarks.sentence_sets import GoldDocument, gold_documents, site_encoder, strict_f1
from memory.methods.sentences import aligner
from memory.methods.sentences.aligner import Encode, Passes, Weights
from memory.methods.sentences.lattice import MATCHED, SHAPES, Scores

PASSES = {"with_encoder": 2, "without_encoder": 3}
PENALTY = 2
"""Chosen by cross-validation over the dev documents."""
EXCERPTS = 12
NEAR = 5
FORBIDDEN = -1e4


class Example:
    """One pass over a document, with its features kept."""

    def __init__(self, document: GoldDocument, passes: Passes) -> None:
        self.document, self.passes, self.lattice = document, passes, passes.lattice
        self.off_gold = self._off_gold()
        is_near = self._near_gold()
        self.tables = [
            (shape, nodes[is_near[nodes]], table[is_near[nodes]])
            for shape, nodes, table in passes.tables()
        ]

    def scores(self, weights: Weights) -> Scores:
        scores = np.full(self.lattice.origins.shape, FORBIDDEN, np.float32)
        for shape, nodes, table in self.tables:
            own = weights.matched if shape >= MATCHED else weights.untranslated
            scores[nodes, shape] = table @ np.float32(own)
        return scores

    def loss(self, weights: Weights) -> tuple[float, np.ndarray]:
        scores = self.scores(weights)
        free, total, openings = self.lattice.posteriors(scores, weights.opening)
        gold, gold_total, gold_openings = self.lattice.posteriors(
            scores + self.off_gold, weights.opening
        )
        gradients = [np.zeros(len(weights.matched)), np.zeros(len(weights.untranslated))]
        free -= gold
        for shape, nodes, table in self.tables:
            gradients[shape < MATCHED] += free[nodes, shape] @ table
        return total - gold_total, np.concatenate([*gradients, [openings - gold_openings]])

    def _near_gold(self) -> np.ndarray:
        """Nodes far from the gold path teach little, and would take most of the time."""
        lattice = self.lattice
        on_gold = lattice.posteriors(self.off_gold, 0)[0].any(1)
        places = np.column_stack([lattice.rows, lattice.columns])
        return KDTree([(0, 0), *places[on_gold]]).query(places, p=1)[0] <= NEAR

    def _off_gold(self) -> Scores:
        """Where the gold has a unit that no edge can be, any edges may stand in for it."""
        lattice, document = self.lattice, self.document
        ends = lattice.rows, lattice.columns
        allowed = np.zeros(lattice.origins.shape, bool)
        settled = [np.zeros(len(side) + 1, int) for side in (document.source, document.target)]
        reached = [0, 0]
        for unit in sorted(document.units, key=lambda unit: (not all(unit), unit)):
            is_edge = (np.array([len(side) for side in unit]) == SHAPES).all(1) & (
                lattice.origins >= 0
            )
            for side, end, least in zip(unit, ends, reached, strict=True):
                if side:
                    is_run = side[-1] - side[0] + 1 == len(side) and (
                        side[0] >= least or not all(unit)
                    )
                    is_edge &= ((end == side[-1] + 1) & is_run)[:, None]
            if is_edge.any():
                allowed |= is_edge
                reached = [side[-1] + 1 for side in unit] if all(unit) else reached
                for side, marks in zip(unit, settled, strict=True):
                    marks[np.array(side, int) + 1] = 1
        counts = [marks.cumsum() for marks in settled]
        inside = sum(
            count[end, None] - count[np.maximum(end[:, None] - sizes, 0)]
            for count, end, sizes in zip(counts, ends, SHAPES.T, strict=True)
        )
        return np.where(allowed | (inside == 0), 0, FORBIDDEN).astype(np.float32)


def fit(examples: Sequence[Example]) -> Weights:
    tables = examples[0].tables  # Of a whole document, so it has every shape.
    sizes = tables[-1][2].shape[1], tables[0][2].shape[1]
    # Text+Berg is a quarter of the units, and stands for every pair of related languages.
    shares = [2 if one.document.name.startswith("textberg") else 1 for one in examples]

    def unpacked(vector: np.ndarray) -> Weights:
        return Weights(
            vector[: sizes[0]].tolist(), vector[sizes[0] : -1].tolist(), float(vector[-1])
        )

    # The features are much alike, so the search runs in coordinates in which they are not.
    moments = [
        sum(x.T @ x / len(x) for shape, _, x in tables if len(x) and (shape < MATCHED) == is_lone)
        for is_lone in (False, True)
    ]
    moments[0] = moments[0] / (len(SHAPES) - MATCHED)
    basis = np.linalg.inv(sqrtm(block_diag(*moments, 1) + 0.003 * np.eye(sum(sizes) + 1)))

    def objective(coordinates: np.ndarray) -> tuple[float, np.ndarray]:
        vector = basis @ coordinates
        losses, gradients = zip(*(one.loss(unpacked(vector)) for one in examples), strict=True)
        loss = np.dot(shares, losses) + PENALTY * vector @ vector / 2
        return loss, basis @ (np.dot(shares, gradients) + PENALTY * vector)

    options = {"maxiter": 150, "maxcor": 40, "ftol": 1e-5}
    found = minimize(objective, np.zeros(len(basis)), jac=True, method="L-BFGS-B", options=options)
    return unpacked((basis @ found.x).round(4))


def excerpts(document: GoldDocument, count: int) -> Iterator[GoldDocument]:
    """A paragraph is aligned by itself too, with little to compare it with."""
    chance, units = random.Random(0), sorted(filter(all, document.units))
    for _ in range(count):
        start = chance.randrange(len(units) - 8)
        run = units[start : start + chance.randint(2, 8)]
        i, j = (min(min(unit[axis]) for unit in run) for axis in (0, 1))
        end, stop = (max(max(unit[axis]) for unit in run) + 1 for axis in (0, 1))
        moved = {(tuple(x - i for x in one), tuple(x - j for x in other)) for one, other in run}
        yield GoldDocument(document.name, document.source[i:end], document.target[j:stop], moved)


def fit_passes(documents: Sequence[GoldDocument], encode: Encode | None, count: int) -> list[dict]:
    every = [*documents, *(part for one in documents for part in excerpts(one, EXCERPTS))]
    runs, fitted = [Passes(one.source, one.target, encode) for one in every], []
    for _ in range(count):
        weights = fit(list(map(Example, every, runs)))
        results = [(one.units, run.run(weights)) for one, run in zip(every, runs, strict=True)]
        parts = results[:1], results[1 : len(documents)], results[len(documents) :]
        print("Text+Berg, MAC and excerpts, as fitted:", [round(strict_f1(x), 3) for x in parts])
        fitted.append(weights._asdict())
    return fitted


if __name__ == "__main__":
    dev = [
        x for name in ("textberg", "mac") for x in gold_documents(Path(sys.argv[1]), name, "dev")
    ]
    encoders = {"with_encoder": site_encoder(), "without_encoder": None}
    fitted = {name: fit_passes(dev, encoders[name], count) for name, count in PASSES.items()}
    Path(aligner.__file__).with_name("weights.json").write_text(json.dumps(fitted) + "\n")
