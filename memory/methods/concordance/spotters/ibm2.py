"""The decisions of the three spotters that rest on IBM model 2. Each is linear in the words."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from annotation.batches import batched
from annotation.bitext.sentences import Side
from memory.methods.concordance.spotters.occurrences import Occurrence, Spot
from memory.methods.concordance.spotters.scores import WordScores, word_scores
from memory.methods.statistical.compiling import compiled
from memory.methods.statistical.spotting_model import SpottingModel
from memory.methods.statistical.vocabulary import Floats, Integers

OCCURRENCES_AT_ONCE = 5000


def spot_with(
    decide: Callable[[WordScores], list[Spot]],
    model: SpottingModel,
    occurrences: Sequence[Occurrence],
    side: Side,
) -> list[Spot]:
    blocks = batched(occurrences, OCCURRENCES_AT_ONCE)
    return [spot for block in blocks for spot in decide(word_scores(model, block, side))]


def viterbi(scores: WordScores) -> list[Spot]:
    """The words whose likeliest link is to the query."""
    chosen = np.flatnonzero(scores.inside > np.maximum(scores.outside, scores.null))
    bounds = np.searchsorted(chosen, scores.starts)
    positions = (chosen - np.repeat(scores.starts[:-1], np.diff(bounds))).tolist()
    return [tuple(positions[first:end]) for first, end in pairwise(bounds.tolist())]


def contiguous_viterbi(scores: WordScores) -> list[Spot]:
    """The span that gives the likeliest alignment, if it links to the query and the rest does not.

    Model 2 links each word independently, so moving a word into the span multiplies the
    alignment's probability by a factor of its own. The best span has the greatest sum of their
    logarithms.
    """
    inside, outside = (np.maximum(best, scores.null) for best in (scores.inside, scores.outside))
    return best_runs(np.log(inside / outside), scores.starts)


def mcss(scores: WordScores) -> list[Spot]:
    """The span whose words the query explains most above the sentence's average."""
    lengths = np.diff(scores.starts)
    sentences = np.repeat(np.arange(len(lengths)), lengths)
    sums = np.bincount(sentences, scores.total, len(lengths))
    return best_runs(scores.total - sums[sentences] / lengths[sentences], scores.starts)


def best_runs(gains: Floats, starts: Integers) -> list[Spot]:
    """Each sentence's run with the greatest sum. It has a word at least, and no end that adds 0."""
    firsts, ends = _best_runs(gains.astype(np.float64), starts).tolist()
    return list(map(tuple, map(range, firsts, ends)))


@compiled
def _best_runs(gains: Floats, starts: Integers) -> Integers:
    runs = np.zeros((2, len(starts) - 1), np.int64)
    for sentence in range(len(starts) - 1):
        best, total, first = -np.inf, 0.0, 0
        for j in range(starts[sentence + 1] - starts[sentence]):
            if total <= 0:
                total, first = 0.0, j
            total += gains[starts[sentence] + j]
            if total > best:
                best = total
                runs[0, sentence], runs[1, sentence] = first, j + 1
    return runs
