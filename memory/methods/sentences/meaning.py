"""Evidence from the encoder: where each subword's nearest neighbours are."""

import os
from collections.abc import Iterable
from typing import IO

import numpy as np

from memory.methods.interface import Grid
from memory.methods.sentences.band import Anchor, Band, nearest
from memory.methods.sentences.spans import Floats, SpanScores, by_sentence, over_spans

TEMPERATURES = (0.025, 0.06)
SENTENCES_AT_CHANCE = 15
"""By chance, a subword's neighbour is as likely to be in any of about so many sentences."""


class Vectors:
    """One side's subword vectors. They are kept in a file, as a book's would fill the memory."""

    def __init__(self, sentences: Iterable[Grid], file: IO[bytes]) -> None:
        sizes, means, total = [], [], np.zeros(1)
        for vectors in sentences:
            if not len(vectors):
                vectors = np.ones((1, vectors.shape[1]), np.float32)
            vectors = _normalised(vectors)
            sizes.append(len(vectors))
            means.append(vectors.mean(0))
            total = total + vectors.sum(0)
            file.write(
                np.rint(vectors * (127 / abs(vectors).max(1, keepdims=True))).astype("i1").data
            )
        file.flush()
        self._file, self.sizes, self._offsets = file, np.array(sizes), np.cumsum([0, *sizes])
        # Most of what tells two languages apart is in their means.
        self._centre = (total / (sum(sizes) + 20)).astype(np.float32)
        self.sentences = _normalised(np.array(means) - self._centre)

    def subwords(self, sentences: range) -> slice:
        return slice(self._offsets[sentences.start], self._offsets[sentences.stop])

    def read(self, sentences: range) -> Floats:
        rows, width = self.subwords(sentences), len(self._centre)
        stored = os.pread(self._file.fileno(), (rows.stop - rows.start) * width, rows.start * width)
        vectors = np.frombuffer(stored, "i1").reshape(-1, width).astype(np.float32)
        return _normalised(_normalised(vectors) - self._centre)


def anchors(source: Vectors, target: Vectors) -> list[Anchor]:
    counts = len(source.sizes), len(target.sizes)
    return nearest(lambda rows: source.sentences[rows] @ target.sentences.T, *counts)


def span_scores(source: Vectors, target: Vectors, band: Band) -> tuple[SpanScores, SpanScores]:
    directions = (source, target, band), (target, source, band.transposed())
    totals = [_totals(*direction) for direction in directions]
    return _scores(*directions[0], totals[1]), _scores(*directions[1], totals[0])


def _totals(own: Vectors, other: Vectors, band: Band) -> Floats:
    """The denominator of each subword's sharper softmax."""
    tiles = (own.read(here) @ other.read(there).T for here, there in band.tiles())
    return np.concatenate([np.exp(cosines / TEMPERATURES[0]).sum(1) for cosines in tiles])


def _scores(own: Vectors, other: Vectors, band: Band, other_totals: Floats) -> SpanScores:
    def score(here: range, there: range) -> Floats:
        cosines, sizes = own.read(here) @ other.read(there).T, other.sizes[there]
        starts = np.cumsum(sizes) - sizes
        share = over_spans(sizes) / np.float32(SENTENCES_AT_CHANCE * other.sizes.mean())
        sharp, soft = (np.exp(cosines / temperature) for temperature in TEMPERATURES)
        backward = np.minimum(sharp / other_totals[other.subwords(there)], 1)
        features = []
        for weights in (sharp, soft):
            weights /= weights.sum(1, keepdims=True)
            mass = over_spans(np.add.reduceat(weights, starts, 1))
            features += [mass, np.log(0.7 + 0.3 * mass / share)]
        mutual = sharp * backward
        linked = over_spans(np.add.reduceat(mutual, starts, 1))
        features += [np.log(0.1 + 0.9 * mass / share), linked, np.sqrt(linked)]
        closest = np.maximum.reduceat(cosines, starts, 1)
        usual = np.quantile(closest, 0.4, axis=1, method="lower")
        lead = 4 * (over_spans(closest, np.maximum) - usual[:, None, None])
        features += [lead, np.maximum(lead - 0.4, 0)]
        return by_sentence(features, own.sizes[here])

    return SpanScores(band, score)


def _normalised(vectors: Floats) -> Floats:
    return vectors / np.sqrt(np.einsum("ij,ij->i", vectors, vectors) + 1e-12)[:, None]
