"""How well IBM model 2 explains each word of the other sentence, by the query and by the rest.

The query's sentence s, of n words, generates the other, t, of m. A link weighs
p(t_j | s_i) p(i | j, m, n). Only a few numbers a word are kept, and never a pair's grid.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from annotation.bitext.sentences import SIDES, Side
from memory.methods.concordance.spotters.occurrences import Occurrence
from memory.methods.statistical.compiling import compiled
from memory.methods.statistical.ibm2 import NULL, REACH
from memory.methods.statistical.numbering import coded
from memory.methods.statistical.spotting_model import SpottingModel
from memory.methods.statistical.text import Sentences
from memory.methods.statistical.vocabulary import Floats, Integers, Vocabulary


class WordScores(NamedTuple):
    """For the words of all the other sentences, end to end."""

    inside: Floats
    """The best link to a word of the query."""
    outside: Floats
    """The best link to any other word."""
    total: Floats
    """The sum of the links to the query."""
    null: Floats
    starts: Integers


def word_scores(model: SpottingModel, occurrences: Sequence[Occurrence], side: Side) -> WordScores:
    own = SIDES.index(side)  # Also the direction in which this side generates the other.
    given = _numbered([one.tokens for one in occurrences], model.vocabularies[own])
    generated = _numbered([one.other for one in occurrences], model.vocabularies[1 - own])
    places = zip(given.starts.tolist(), occurrences, strict=False)
    in_query = np.zeros(len(given.words), np.bool_)
    in_query[[start + i for start, one in places for i in one.positions]] = True

    longest = int(np.diff(given.starts).max(initial=0))
    weights = model.offsets[own][np.clip(np.arange(-longest, longest), -REACH, REACH) + REACH]
    origins, sums = _diagonals(given.starts, generated.starts, weights)
    source, target = (generated, given) if own else (given, generated)
    table = model.starts, model.targets, model.probabilities, len(model.nulls[1])
    scores = _scores(*table, *source, *target, own, in_query, weights, origins)
    inside, outside, total = scores * ((1 - NULL) / sums)
    null = NULL * model.nulls[1 - own][generated.words]
    return WordScores(inside, outside, total, null, generated.starts)


def _numbered(sentences: Sequence[Sequence[str]], vocabulary: Vocabulary) -> Sentences:
    """A word that training never saw stands in for a relative."""
    codes, starts = coded(sentences, vocabulary)
    return Sentences(np.maximum(codes, ~codes), starts)


@compiled
def _diagonals(
    given_starts: Integers, starts: Integers, weights: Floats
) -> tuple[Integers, Floats]:
    """For generated word j, given word i has `weights[origins[j] + i]`. Also the sum of those."""
    origins, sums = np.empty(starts[-1], np.uint32), np.empty(starts[-1], np.float32)
    running = np.zeros(len(weights) + 1)
    for k in range(len(weights)):
        running[k + 1] = running[k] + weights[k]
    for pair in range(len(starts) - 1):
        n, m = given_starts[pair + 1] - given_starts[pair], starts[pair + 1] - starts[pair]
        for j in range(m):
            origin = len(weights) // 2 - (2 * j + 1) * n // (2 * m)
            origins[starts[pair] + j] = origin
            sums[starts[pair] + j] = running[origin + n] - running[origin]
    return origins, sums


@compiled
def _scores(
    row_starts: Integers,
    targets: Integers,
    probabilities: Floats,
    target_size: int,
    source: Integers,
    source_starts: Integers,
    target: Integers,
    target_starts: Integers,
    backward: int,
    in_query: np.ndarray,
    weights: Floats,
    origins: Integers,
) -> Floats:
    """As in `Table.slots`, each source word's row is spread out once, to serve all its tokens."""
    latest = np.full(len(row_starts), -1, np.int32)
    earlier, pair_of = np.empty(len(source), np.int32), np.empty(len(source), np.int32)
    for pair in range(len(source_starts) - 1):
        for token in range(source_starts[pair], source_starts[pair + 1]):
            pair_of[token], earlier[token] = pair, latest[source[token]]
            latest[source[token]] = token

    scores = np.zeros((3, len(origins)), np.float32)
    inside, outside, total = scores[0], scores[1], scores[2]
    missing = probabilities[-1, backward]
    row = np.empty(target_size, np.float32)
    row[:] = missing
    for word in range(len(row_starts)):
        token = latest[word]
        if token < 0:
            continue
        slots = range(row_starts[word], row_starts[min(word + 1, len(row_starts) - 1)])
        for slot in slots:
            row[np.uint32(targets[slot])] = probabilities[slot, backward]
        while token >= 0:
            pair = pair_of[token]
            first, end = np.uint64(target_starts[pair]), np.uint64(target_starts[pair + 1])
            if backward:
                origin, best = np.uint64(origins[token]), np.float32(0)
                for i in range(first, end):
                    link = row[np.uint32(target[i])] * weights[origin + i - first]
                    if in_query[i]:
                        inside[token] = max(inside[token], link)
                        total[token] += link
                    else:
                        best = max(best, link)
                outside[token] = best
            else:
                place = np.uint64(token - source_starts[pair])
                if in_query[token]:
                    for j in range(first, end):
                        link = row[np.uint32(target[j])] * weights[origins[j] + place]
                        inside[j] = max(inside[j], link)
                        total[j] += link
                else:
                    for j in range(first, end):
                        link = row[np.uint32(target[j])] * weights[origins[j] + place]
                        outside[j] = max(outside[j], link)
            token = earlier[token]
        for slot in slots:
            row[np.uint32(targets[slot])] = missing
    return scores
