"""Tune recombination on the tuning parts: one setting for both corpora and both directions.

python -m benchmarks.fit_translation_weights DATA_FOLDER [--rounds N] [--output FILE]
"""

import argparse
import json
import random
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path

import numpy as np

from annotation.bitext.sentences import Sentence
from benchmarks.translation_corpora import NAMES, TRAINING_SIZE, Parts, load_parts
from benchmarks.translation_systems import DIRECTIONS, lowered
from benchmarks.translation_tuning import Candidate, bleu, bleu_counts, improved
from memory.methods.aligners.base import Resources
from memory.methods.aligners.statistical import StatisticalAligner
from memory.methods.interface import Query
from memory.methods.statistical.training import train
from memory.methods.translation.decoder import scoring
from memory.methods.translation.decoder.scoring import (
    METHODS,
    SHIPPED_WEIGHTS,
    Method,
    Weights,
    shipped_weights,
)
from memory.methods.translation.examples.base import ExampleBase
from memory.methods.translation.translator import Translator

SHAKES, SHAKEN_BEAM = 5, 10
TEMPERATURES = {"paper": 0.03, "fluent": 0.4}
# One weight fixes the scale. An unknown word must stay the last resort, though BLEU would as soon
# have it passed through.
FIXED = {"paper": ("formula",), "fluent": ("ngrams", "unknown")}


class Case:
    """A tuning sentence, and the translations found for it so far."""

    def __init__(
        self, translator: Translator, source: Sentence, target: Sentence, group: int
    ) -> None:
        self.translator, self.source, self.group = translator, source, group
        self.reference, self.lattice = lowered(target.tokens), translator.lattice(source)
        self.pool: dict[tuple[int, ...], Candidate] = {}

    def translate(self, weights: Weights, beam: int) -> Candidate:
        lattice = self.lattice
        path, _ = lattice.best(weights, beam)
        if tuple(path) not in self.pool:
            pieces = self.translator.assembled(self.source, lattice, path, weights)
            words = lowered([word for piece, _ in pieces for word in piece.words])
            linear = np.concatenate([lattice.whole_terms(path), lattice.linear[path].sum(0)])
            counts = bleu_counts(words, self.reference)
            self.pool[tuple(path)] = Candidate(linear, lattice.terms[path], counts)
        return self.pool[tuple(path)]


def tuned(cases: Sequence[Case], method: Method, rounds: int) -> Weights:
    """Start from the shipped weights. Each round adds what weights near them would translate."""
    generator, weights, tried = random.Random(0), shipped_weights(method), []
    groups = np.array([case.group for case in cases])
    for case in cases:
        case.pool.clear()
    for number in range(rounds + 1):
        counts = np.array([case.translate(weights, 3 * SHAKEN_BEAM).counts for case in cases])
        scores = bleu(np.array([counts[groups == group].sum(0) for group in np.unique(groups)]))
        print(f"{method}, round {number}: {scores.mean():.2f} {scores.round(1)}", flush=True)
        tried.append((scores.mean(), weights))
        if number < rounds:
            steps = {n: _step(n, w, method) for n, w in weights.items() if n not in FIXED[method]}
            for case in cases:
                for _ in range(SHAKES):
                    case.translate(_shaken(weights, steps, generator), SHAKEN_BEAM)
            pools = [list(case.pool.values()) for case in cases]
            weights = improved(weights, steps, pools, groups.tolist(), TEMPERATURES[method])
    best = max(tried, key=lambda one: one[0])[1]
    return {name: round(weight, 4) for name, weight in best.items()}


def _step(name: str, weight: float, method: Method) -> float:
    if method == "paper" or name in scoring.FORMULA:
        return weight
    return 0.3 if name in (*scoring.WHOLE, *scoring.LINEAR[:4]) else 0.8


def _shaken(weights: Weights, steps: Weights, generator: random.Random) -> Weights:
    return weights | {n: weights[n] + generator.uniform(-0.99, 1) * steps[n] for n in steps}


def _example_base(parts: Parts) -> ExampleBase:
    """From the training part alone, with the `statistical` aligner's links."""
    aligner = StatisticalAligner(Resources(statistics=train(parts.training)))
    proposals = aligner.align([Query(pair, bicliques=False) for pair in parts.training])
    links = (proposal.links for proposal in proposals)
    return ExampleBase.build(zip(count(1), parts.training, links), parts.languages)


def _cases(options: argparse.Namespace) -> Iterator[Case]:
    for number, name in enumerate(NAMES):
        parts = load_parts(options.data_folder, name, options.size)
        base = _example_base(parts)
        for direction, (side, other) in enumerate(DIRECTIONS):
            translator, group = Translator(base, side), 2 * number + direction
            yield from (Case(translator, p.side(side), p.side(other), group) for p in parts.tuning)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--rounds", type=int, default=4)
    parser.add_argument("--size", type=int, default=TRAINING_SIZE, help="training pairs")
    parser.add_argument("--output", type=Path, default=SHIPPED_WEIGHTS)
    options = parser.parse_args()
    cases = list(_cases(options))
    weights = {method: tuned(cases, method, options.rounds) for method in METHODS}
    options.output.write_text(f"{json.dumps(weights, indent=2)}\n", "utf-8")
    print(f"Wrote {options.output}, from {len(cases):,} translations.")


if __name__ == "__main__":
    main()
