"""The numbers that describe a candidate group."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.sentences import Sentence
from memory.methods.adaptive.candidates import Candidates, Side, together
from memory.methods.adaptive.context import heads_of
from memory.methods.adaptive.estimate import Estimate
from memory.methods.adaptive.evidence import Evidence
from memory.methods.adaptive.features import PARTS_OF_SPEECH, word_rates
from memory.methods.adaptive.link_counts import LINKED, SURELY_LINKED, WITH_NEXT, WITH_PREVIOUS
from memory.methods.adaptive.network import product
from memory.methods.adaptive.odds import log_odds
from memory.methods.adaptive.phrase_counts import GROUPED, SEEN, SURE
from memory.methods.interface import Grid

FLOOR = 0.01


def prior_odds(linked: Grid, candidates: Candidates) -> NDArray:
    """Log odds that a candidate is exactly a group, if each word chose its side independently."""
    source, target = candidates.source, candidates.target
    total = _word_scores(linked, source, target) + _word_scores(linked.T, target, source)
    density = _inside(np.log(linked + FLOOR), candidates) / np.maximum(source.sizes, target.sizes)
    return log_odds(np.exp(np.minimum(0.5 * total + 0.5 * density, 0)), 1e-4).astype(np.float32)


def _word_scores(linked: Grid, own: Side, other: Side) -> NDArray:
    inside = other.mask @ linked.T
    outside = np.clip(linked.sum(axis=1) - inside, 0, 1)
    by_word = np.log(np.minimum(inside, 1) + FLOOR) + 1.5 * np.log(1 + FLOOR - outside)
    return (by_word * own.mask).sum(axis=1)


def _inside(grid: Grid, candidates: Candidates) -> NDArray:
    return ((candidates.source.mask @ grid) * candidates.target.mask).sum(axis=-1)


def table(estimate: Estimate, candidates: Candidates) -> Grid:
    """A row for each candidate. The first column is `prior_odds`."""
    evidence, probabilities = estimate.evidence, estimate.with_decisions
    linked, sure = probabilities
    source, target, pair = candidates.source, candidates.target, evidence.pair
    meaning = _meaning(evidence)
    start = prior_odds(linked, candidates)
    columns = [
        start,
        prior_odds(sure, candidates),
        *rivalry(start, candidates),
        np.log(source.sizes * target.sizes),
        np.log(source.sizes / target.sizes),
        *_cells(probabilities, meaning, candidates),
        *_side(pair.source, evidence.counts.source, linked, sure, meaning, source, target),
        *_side(pair.target, evidence.counts.target, linked.T, sure.T, meaning.T, target, source),
        *_phrases(evidence.phrase_counts(candidates)),
    ]
    # The cells' own features too, averaged over those of the group that were weighed.
    rows, cell_columns = estimate.cells
    holds = source.mask[:, rows] * target.mask[:, cell_columns]
    means = product(holds, estimate.table) / np.maximum(holds.sum(axis=1, keepdims=True), 1)
    return np.column_stack([np.array(columns, np.float32).T, means.astype(np.float32)])


def rivalry(odds: NDArray, candidates: Candidates) -> Iterator[NDArray]:
    """A word is in one group at most, so each candidate competes with all that share a word."""
    weights = np.exp(np.clip(odds, -12, 6))
    for side in (candidates.source, candidates.target):
        totals = weights @ side.mask
        rivals = np.maximum(totals[side.words] - weights[:, None], 0)
        yield odds - np.log1p(rivals.max(axis=1))
        yield np.log1p(rivals.min(axis=1))


def _meaning(evidence: Evidence) -> Grid:
    """By cell, how close the two words are, by the best model at hand."""
    if evidence.similarities is not None:
        return evidence.similarities.cosine[-1]
    if evidence.posteriors is not None:
        return evidence.posteriors.mean(axis=0)
    return evidence.anchors.similarity.astype(np.float32)


def _cells(probabilities: Grid, meaning: Grid, candidates: Candidates) -> Iterator[NDArray]:
    source, target = candidates.source, candidates.target
    size = source.sizes * target.sizes
    for grid in (*probabilities, meaning):
        block = grid[source.words[:, :, None], target.words[:, None, :]]
        by_source, by_target = block.max(axis=2), block.max(axis=1)
        least = np.minimum(by_source.min(axis=1), by_target.min(axis=1))
        figures = (
            _inside(grid, candidates) / size,
            block.min(axis=(1, 2)),
            by_source.max(axis=1),
            least,
        )
        yield from figures if grid is meaning else map(log_odds, figures)
    linked = np.minimum(probabilities[0], 1 - FLOOR)
    absent = np.log1p(-linked)
    yield (
        source.mask @ absent.sum(axis=1)
        + target.mask @ absent.sum(axis=0)
        - 2 * _inside(absent, candidates)
    )


def _side(
    sentence: Sentence,
    counts: Grid,
    linked: Grid,
    sure: Grid,
    meaning: Grid,
    own: Side,
    other: Side,
) -> Iterator[NDArray]:
    words, rows = own.words, np.arange(len(own.words))
    first, last, rates = words[:, 0], words[:, -1], word_rates(counts)
    totals, inside = linked.sum(axis=1), other.mask @ linked.T
    outside = np.take_along_axis(totals - inside, words, axis=1)
    yield own.sizes
    yield np.log1p(last - first + 1 - own.sizes)
    yield log_odds(np.clip(outside.max(axis=1), 0, 1))
    yield outside.min(axis=1)
    # The strongest claim on the other side's words by any word that is left out.
    yield log_odds(np.clip((inside * (1 - own.mask)).max(axis=1) / other.sizes, 0, 1))
    strength, closeness = sure.max(axis=1), meaning.max(axis=1)
    for values in (rates[:, LINKED], rates[:, SURELY_LINKED], strength, closeness):
        yield values[words].min(axis=1)
        yield values[words].max(axis=1)

    # Whether neighbours belong together: at the two edges, and at the weakest joint within.
    counted = np.sqrt(rates[1:, WITH_PREVIOUS] * rates[:-1, WITH_NEXT])
    joints = own.mask[:, 1:] * own.mask[:, :-1]
    for cohesion in (together(linked), counted, _alike(meaning)):
        edged = np.concatenate([[0], cohesion, [0]])
        yield edged[first]
        yield edged[last + 1]
        yield np.where(joints > 0, cohesion, 1).min(axis=1, initial=1)
    bordered = np.pad(inside, ((0, 0), (1, 1)))
    beside = np.pad(
        [np.minimum(totals, 2), strength, rates[:, LINKED]], ((0, 0), (1, 1)), constant_values=1
    )
    for place in (first, last + 2):
        yield log_odds(np.clip(bordered[rows, place] / other.sizes, 0, 1))
        yield from beside[:, place]

    heads = heads_of(sentence)
    yield (own.mask * (1 - np.pad(own.mask, ((0, 0), (0, 1)))[:, heads])).sum(axis=1)
    tags = [word.pos for word in sentence.analysis] if sentence.analysis else [""] * len(sentence)
    classes = [[tag in group for tag in tags] for group in PARTS_OF_SPEECH]
    classes.append([not any(map(str.isalnum, token)) for token in sentence.tokens])
    yield from np.minimum(np.array(classes, np.float32) @ own.mask.T, 2)


def _alike(meaning: Grid) -> Grid:
    """For each word but the first, the correlation of its row with that of the word before."""
    centred = meaning - meaning.mean(axis=1, keepdims=True)
    centred /= np.linalg.norm(centred, axis=1, keepdims=True) + 1e-6
    return (centred[1:] * centred[:-1]).sum(axis=1)


def _phrases(counts: Grid) -> Iterator[NDArray]:
    for source, target, both in counts.swapaxes(0, 1):
        seen = [np.maximum(side[:, SEEN], side[:, GROUPED]) for side in (source, target)]
        for side, times in zip((source, target), seen, strict=True):
            yield np.log((side[:, GROUPED] + 0.3) / (times + 1.5))
            yield np.floor(np.log2(times + 1) / 2)
        yield np.sqrt(both[:, GROUPED] / (np.minimum(*seen) + 1))
        yield np.sqrt(both[:, GROUPED] / (np.maximum(*seen) + 1))
        yield (both[:, SURE] + 0.5) / (both[:, GROUPED] + 1)
