"""The numbers that describe a cell."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.sentences import Sentence
from memory.methods.adaptive.context import Cells, around, best_rival, context, heads_of
from memory.methods.adaptive.evidence import Evidence
from memory.methods.adaptive.link_counts import LINKED, PAIRINGS, SEEN, WITH_NEXT, WITH_PREVIOUS
from memory.methods.adaptive.odds import log_odds
from memory.methods.adaptive.prior import link_rate
from memory.methods.adaptive.words import (
    ENDING,
    FORM,
    FORMS_AFTER,
    FORMS_BEFORE,
    KIND,
    KINDS_AFTER,
    KINDS_BEFORE,
    STEM,
)
from memory.methods.interface import Grid

PARTS_OF_SPEECH = [
    group.split() for group in ("NOUN PROPN", "VERB", "AUX", "ADJ ADV", "DET", "ADP PART", "PRON")
]
_ADJACENT = np.array([(-1, -1), (1, 1), (-1, 0), (1, 0), (0, -1), (0, 1)])
# By trait: the rates of a word never evidence, and how far each depends on the word before.
_USUAL_RATES = np.array([1, 0.8, 0.8, 1, 0.1, 0.1, 0.4, 0.4], np.float32)
_LOOKS_BACK = np.array([0.5, 0.5, 0.5, 0.5, 1, 0, 1, 0], np.float32)


class Features:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        source, target = word_rates(evidence.counts.source), word_rates(evidence.counts.target)
        self._linked = source[:, LINKED], target[:, LINKED]
        self._leanings = source[:, WITH_PREVIOUS:], target[:, WITH_PREVIOUS:]
        self._heads = heads_of(evidence.pair.source), heads_of(evidence.pair.target)
        self._source = _word(evidence.pair.source, evidence.counts.source, source)
        self._target = _word(evidence.pair.target, evidence.counts.target, target)

    def table(self, cells: Cells, probabilities: Grid) -> Grid:
        """A row for each cell, given a estimate at every cell's probabilities."""
        rows, columns = cells
        own = [
            *_modelled(self._evidence, cells),
            *_spelled(self._evidence, cells),
            *_counted(self._evidence, cells),
            *_contested(probabilities, cells),
            self._linked[0][rows] * self._linked[1][columns],
        ]
        nearby = context(probabilities.mean(axis=0), cells, self._heads, self._leanings)
        words = self._source[:, rows], self._target[:, columns]
        return np.vstack([np.array(own, np.float32), *words, nearby]).T


def _contested(grids: Grid, cells: Cells) -> Iterator[NDArray]:
    """Each grid's value, and its lead over the best rival in its row and in its column."""
    rows, columns = cells
    own = grids[:, rows, columns]
    yield from own
    yield from own - best_rival(grids)[:, rows, columns]
    yield from own - best_rival(grids.swapaxes(1, 2))[:, columns, rows]


def _modelled(evidence: Evidence, cells: Cells) -> Iterator[NDArray]:
    rows, columns = cells
    if evidence.similarities is not None:
        cosine, forward, backward, mutual = evidence.similarities
        yield from _contested(cosine, cells)
        yield from np.log(np.vstack([forward, backward, mutual[-1:]])[:, rows, columns] + 1e-20)
        yield from (grids.mean(axis=0)[cells] for grids in (forward, backward, mutual))
        mean = cosine.mean(axis=0)
        sharp = np.exp(20 * mean)
        for axis in (0, 1):
            usual, deviation = mean.mean(axis, keepdims=True), mean.std(axis, keepdims=True)
            yield ((mean - usual) / (deviation + 0.02))[cells]
            yield (sharp / sharp.sum(axis, keepdims=True))[cells]
        yield from around(cosine[-1], cells, _ADJACENT, outside=float(cosine[-1].mean()))
    if evidence.posteriors is not None:
        yield from log_odds(np.clip(evidence.posteriors[:, rows, columns], 0, 1))
        agreed = evidence.posteriors.mean(axis=0)
        yield from _contested(agreed[None], cells)
    if evidence.fragment_posteriors is not None:
        yield log_odds(evidence.fragment_posteriors[cells])
        yield from _contested(evidence.fragment_posteriors[None], cells)
    if evidence.votes is not None:
        yield from _contested(evidence.votes, cells)


def _spelled(evidence: Evidence, cells: Cells) -> Iterator[NDArray]:
    rows, columns = cells
    anchors, (height, width) = evidence.anchors, evidence.anchors.shape
    yield from _contested(anchors.similarity[None].astype(np.float32), cells)
    yield np.log1p(anchors.diagonal_distance[cells])
    yield np.abs((rows + 0.5) / height - (columns + 0.5) / width)
    source, target = evidence.pair.source.tokens, evidence.pair.target.tokens
    lengths = [np.log1p([len(token) for token in side]) for side in (source, target)]
    yield np.abs(lengths[0][rows] - lengths[1][columns])
    is_word = [np.array([any(map(str.isalnum, w)) for w in side]) for side in (source, target)]
    yield is_word[0][rows] != is_word[1][columns]
    yield ~is_word[0][rows] & ~is_word[1][columns]


def _counted(evidence: Evidence, cells: Cells) -> Iterator[NDArray]:
    rows, columns = cells
    counts = evidence.counts
    linked, met = counts.linked[:, rows, columns], counts.met[cells]
    for links, (source_view, target_view) in zip(linked, PAIRINGS, strict=True):
        yield np.sqrt(links / (counts.source[source_view, rows, SEEN] + 1))
        yield np.sqrt(links / (counts.target[target_view, columns, SEEN] + 1))
    for pairing, view in enumerate((FORM, STEM, KIND)):
        uses = counts.source[view, rows, SEEN] * counts.target[view, columns, SEEN]
        yield np.sqrt(counts.surely_linked[pairing][cells] / (np.sqrt(uses) + 1))
    yield (counts.surely_linked[0][cells] + 0.5) / (linked[0] + 1)
    yield np.log1p(linked[0])
    yield np.log1p(met) * (linked[0] == 0)
    yield (linked[0] + 0.2) / (met + 1)
    yield from _contested(link_rate(counts)[None], cells)


def word_rates(counts: Grid) -> Grid:
    """By word and trait. A form seldom seen takes after its stem, its ending and its kind."""

    def smoothed(view: int, expected: Grid, doubt: float) -> Grid:
        return (counts[view] + doubt * expected) / (counts[view, :, SEEN, None] + doubt)

    rates = _USUAL_RATES
    for view, doubt in ((KIND, 3), (ENDING, 6), (STEM, 4), (FORM, 2)):
        rates = smoothed(view, rates, doubt)
    before, after = smoothed(FORMS_BEFORE, rates, 2), smoothed(FORMS_AFTER, rates, 2)
    return _LOOKS_BACK * before + (1 - _LOOKS_BACK) * after


def _word(sentence: Sentence, counts: Grid, rates: Grid) -> Grid:
    forms = [token.casefold() for token in sentence.tokens]
    tags = [word.pos for word in sentence.analysis] if sentence.analysis else [""] * len(forms)
    beside = np.vstack([np.zeros_like(rates[:1]), rates, np.zeros_like(rates[:1])])
    return np.array(
        [
            *rates.T[LINKED:],
            (counts[KINDS_BEFORE, :, WITH_PREVIOUS] + 0.3) / (counts[KINDS_BEFORE, :, SEEN] + 2),
            (counts[KINDS_AFTER, :, WITH_NEXT] + 0.3) / (counts[KINDS_AFTER, :, SEEN] + 2),
            beside[:-2, LINKED],
            beside[2:, LINKED],
            beside[:-2, WITH_NEXT],
            beside[2:, WITH_PREVIOUS],
            # In steps, or trees could read a frequent word's own pair off its exact count.
            np.floor(np.log2(counts[FORM, :, SEEN] + 1)),
            np.log1p([len(form) for form in forms]),
            [token[:1].isupper() for token in sentence.tokens],
            [forms.count(form) > 1 for form in forms],
            *([tag in group for tag in tags] for group in PARTS_OF_SPEECH),
        ],
        np.float32,
    )
