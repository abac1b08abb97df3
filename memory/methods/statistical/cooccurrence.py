"""Which words may translate each other: IBM model 1's first step, from uniform probabilities."""

from itertools import pairwise

import numpy as np

from memory.methods.statistical.compiling import compiled, on_all_cores
from memory.methods.statistical.table import Entries, occurrences
from memory.methods.statistical.text import Text, starts_of
from memory.methods.statistical.vocabulary import Floats, Integers

WORDS_PER_TASK = 1000
MIN_SHARE = 0.002
"""Of either word's count. So entries grow with the vocabulary, and not with the text."""


def cooccurrences(text: Text, source_size: int, target_size: int) -> tuple[Entries, Floats]:
    """Each pair spreads one count for each of its words, on average, evenly over its cells."""
    firsts, sentences = occurrences(*text.source, source_size)
    source_lengths, target_lengths = np.diff(text.source.starts), np.diff(text.target.starts)
    weights = 2 / np.maximum(source_lengths + target_lengths, 1)
    least_by_source = MIN_SHARE * np.diff(firsts)
    least_by_target = MIN_SHARE * np.bincount(text.target.words, minlength=target_size)

    def count(span: tuple[int, int]) -> tuple[Integers, Integers, Floats]:
        first, end = span
        index = firsts[first : end + 1], sentences
        return _rows(*index, *text.target, weights, least_by_source[first:end], least_by_target)

    spans = pairwise([*range(0, max(source_size, 1), WORDS_PER_TASK), source_size])
    lengths, targets, counts = map(np.concatenate, zip(*on_all_cores(count, spans), strict=True))
    return Entries(starts_of(lengths), targets), counts


@compiled
def _rows(
    firsts: Integers,
    sentences: Integers,
    target: Integers,
    target_starts: Integers,
    weights: Floats,
    least_by_source: Floats,
    least_by_target: Floats,
) -> tuple[Integers, Integers, Floats]:
    room = 0
    for word in range(len(firsts) - 1):
        cells = 0
        for pair in sentences[firsts[word] : firsts[word + 1]]:
            cells += target_starts[pair + 1] - target_starts[pair]
        room += min(cells, len(least_by_target))
    lengths = np.zeros(len(firsts) - 1, np.int32)
    targets, counts = np.empty(room, np.int32), np.empty(room, np.float32)
    sums, met = np.zeros(len(least_by_target)), np.empty(len(least_by_target) + 1, np.int32)
    kept = 0
    for word in range(len(firsts) - 1):
        met_count = 0
        for pair in sentences[firsts[word] : firsts[word + 1]]:
            for other in target[target_starts[pair] : target_starts[pair + 1]]:
                met[met_count] = other
                met_count += sums[other] == 0
                sums[other] += weights[pair]
        for other in met[:met_count]:
            if sums[other] >= min(least_by_source[word], least_by_target[other]):
                targets[kept], counts[kept] = other, sums[other]
                kept += 1
                lengths[word] += 1
            sums[other] = 0
    return lengths, targets[:kept].copy(), counts[:kept].copy()
