"""Aligning two documents: find a band, score its units, learn from that pass, and do it again."""

import json
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from importlib.resources import files
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from annotation.bitext.documents import Passage, Unit
from memory.methods.interface import Grid
from memory.methods.sentences import features, meaning, words
from memory.methods.sentences.band import Anchor, Integers, band_through, waypoints
from memory.methods.sentences.features import Evidence
from memory.methods.sentences.lattice import MATCHED, SHAPES, Lattice, Scores
from memory.methods.sentences.spans import Floats, SpanScores
from memory.methods.sentences.surface import Surface

Encode = Callable[[Sequence[str]], Iterable[Grid]]
"""Gives each sentence's subword vectors."""

EDGES_PER_BLOCK = 20_000
SHORT_STEP = 12
USUAL_SPREAD = 0.9
UNIT_COST = 0.4
"""A unit is worth proposing if its probability is above this: about half of the F1 reached."""
PARAGRAPH_WEIGHT = 1.5
"""Set by judgement, as the public gold sets mark no paragraphs."""


class Weights(NamedTuple):
    matched: Sequence[float]
    untranslated: Sequence[float]
    opening: float


def align_sentences(
    source: Sequence[Passage], target: Sequence[Passage], encode: Encode | None
) -> list[Unit]:
    """The units are in order, and hold every sentence once."""
    if not (source and target):
        lone = [Unit(range(i, i + 1), range(0), 1.0) for i in range(len(source))]
        return lone + [Unit(range(0), range(j, j + 1), 1.0) for j in range(len(target))]
    alignment = Passes(source, target, encode)
    for weights in fitted_weights()["with_encoder" if encode else "without_encoder"]:
        units = alignment.run(Weights(**weights))
    return units


@cache
def fitted_weights() -> dict[str, list[dict]]:
    """For each pass. `benchmarks.fit_sentence_weights` writes them."""
    return json.loads(files(__package__).joinpath("weights.json").read_bytes())


class Passes:
    def __init__(
        self, source: Sequence[Passage], target: Sequence[Passage], encode: Encode | None
    ) -> None:
        texts = [[one.text for one in side] for side in (source, target)]
        self._surfaces = Surface(texts[0]), Surface(texts[1])
        self._words = words.Words(texts[0]), words.Words(texts[1])
        self._paragraphs = [np.cumsum([bool(x.opens) for x in side]) for side in (source, target)]
        self._cognates = words.cognates(*self._words)
        self._meaning: list[tuple[SpanScores, SpanScores]] = []
        if encode:
            with tempfile.TemporaryFile() as one, tempfile.TemporaryFile() as other:
                vectors = (
                    meaning.Vectors(encode(texts[0]), one),
                    meaning.Vectors(encode(texts[1]), other),
                )
                self._place(meaning.anchors(*vectors))
                self._meaning = [meaning.span_scores(*vectors, self._band)]
        else:
            self._place(words.anchors(*self._words, self._cognates))
        self._units: list[Unit] = []
        self._lexicons = [self._cognates]

    def run(self, weights: Weights) -> list[Unit]:
        scores = np.zeros(self.lattice.origins.shape, np.float32)
        for shape, nodes, table in self.tables():
            own = weights.matched if shape >= MATCHED else weights.untranslated
            scores[nodes, shape] = table @ np.array(own, np.float32) + self._paragraph_bonus(
                shape, nodes
            )
        posteriors = self.lattice.posteriors(scores, weights.opening)[0]
        units = self.decode(posteriors)
        self._units = [unit for unit in units if unit.source and unit.target]
        induced = words.induced(*self._words, [unit[:2] for unit in self._units])
        self._lexicons = [self._cognates, induced]
        return units

    def tables(self) -> Iterator[tuple[int, Integers, Floats]]:
        """Block by block: a shape, the nodes where its edges end, and their features."""
        lattice, evidence = self.lattice, self._evidence()
        for shape in range(len(SHAPES)):
            every = np.flatnonzero(lattice.origins[:, shape] >= 0)
            for first in range(0, len(every), EDGES_PER_BLOCK):
                nodes = every[first : first + EDGES_PER_BLOCK]
                ends = lattice.rows[nodes], lattice.columns[nodes]
                if shape < MATCHED:
                    yield (
                        shape,
                        nodes,
                        features.untranslated(self._surfaces[shape], ends[shape] - 1),
                    )
                else:
                    yield shape, nodes, features.matched(evidence, shape, ends)

    def decode(self, posteriors: Scores) -> list[Unit]:
        """The path with the most units that are expected to be right."""
        lattice, units = self.lattice, []
        for shape, ends in enumerate((lattice.rows, lattice.columns)):
            # An untranslated sentence is the same unit wherever it falls on the other side.
            posteriors[:, shape] = np.bincount(ends, posteriors[:, shape])[ends]
        for node, shape in lattice.best_path(posteriors - np.float32(UNIT_COST)):
            (sources, targets), i, j = SHAPES[shape], lattice.rows[node], lattice.columns[node]
            confidence = round(min(float(posteriors[node, shape]), 1), 3)
            units.append(Unit(range(i - sources, i), range(j - targets, j), confidence))
        return units

    def _place(self, anchors: list[Anchor]) -> None:
        counts = len(self._surfaces[0].lengths), len(self._surfaces[1].lengths)
        points = waypoints(anchors, *counts)
        steps = [(range(i, end), range(j, stop)) for (i, j), (end, stop) in pairwise(points)]
        short = [step for step in steps if max(map(len, step)) < SHORT_STEP]
        # The totals are a last resort for the ratio of lengths, as a missing chapter skews them.
        self._steps = short if len(short) >= SHORT_STEP else steps
        self._band = band_through(points)
        self.lattice = Lattice(self._band)

    def _evidence(self) -> Evidence:
        spans = [*self._meaning, words.span_scores(*self._words, self._band, self._lexicons)]
        return Evidence(self._surfaces, spans, *self._length_model(self._units))

    def _length_model(self, units: list[Unit]) -> tuple[tuple[float, float], float]:
        source, target = (surface.lengths for surface in self._surfaces)
        spans = [unit[:2] for unit in units] or self._steps
        lengths = np.array([(source[one].sum(), target[other].sum()) for one, other in spans])
        scales = lengths.sum(0).max() / lengths.sum(0)
        scaled = lengths[: len(units)] * scales
        distances = abs(scaled[:, 0] - scaled[:, 1]) / np.sqrt(scaled.sum(1))
        return (scales[0], scales[1]), float(np.median([*distances, *[USUAL_SPREAD] * 9]))

    def _paragraph_bonus(self, shape: int, nodes: Integers) -> Floats | float:
        """For units that open a paragraph on both sides, and against those that span two."""
        if shape < MATCHED or not all(1 < x[-1] < 0.9 * len(x) for x in self._paragraphs):
            return 0  # One side has no paragraphs, or has a line for each sentence.
        opens, spanned = [], []
        ends = self.lattice.rows[nodes], self.lattice.columns[nodes]
        for numbers, end, size in zip(self._paragraphs, ends, SHAPES[shape], strict=True):
            opens.append(np.diff(numbers, prepend=0)[end - size])
            spanned.append(numbers[end - 1] - numbers[end - size])
        return PARAGRAPH_WEIGHT * (opens[0] * opens[1] - spanned[0] - spanned[1])
