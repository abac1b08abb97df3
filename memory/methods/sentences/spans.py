"""How well each sentence is explained by each span of sentences on the other side."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from memory.methods.sentences.band import MAX_SENTENCES, Band, Integers

Floats = NDArray[np.float32]


class SpanScores:
    """`score` takes a tile, and gives its sentences by first sentence, span length and feature."""

    def __init__(self, band: Band, score: Callable[[range, range], Floats]) -> None:
        self._starts, blocks, size = np.zeros(len(band.low) - 1, int), [], 0
        for own, others in band.tiles():
            block = score(own, others)
            self._starts[own] = size + np.arange(len(own)) * len(others) - others.start
            blocks.append(block.reshape(-1, *block.shape[2:]))
            size += len(blocks[-1])
        self._scores = np.concatenate(blocks)

    def of(self, sentences: Integers, firsts: Integers, length: int) -> Floats:
        return self._scores[self._starts[sentences] + firsts, length - 1]


def over_spans(values: NDArray, combine: np.ufunc = np.add) -> Floats:
    """Sums along the last axis, by first sentence and span length. Spans stop at the end."""
    sums = np.empty((MAX_SENTENCES, *values.shape), np.float32)
    sums[0] = values
    for extra in range(1, MAX_SENTENCES):
        sums[extra] = sums[extra - 1]
        combine(sums[extra, ..., :-extra], values[..., extra:], out=sums[extra, ..., :-extra])
    return np.moveaxis(sums, 0, -1)


def by_sentence(features: list[Floats], sizes: Integers) -> Floats:
    """Features of words, summed over each sentence's. No sentence has none."""
    return np.stack([np.add.reduceat(one, np.cumsum(sizes) - sizes) for one in features], -1)
