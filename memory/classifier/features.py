"""The cells worth weighing in a pair, and the numbers that describe each."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.sentences import Sentence
from memory.aligners.evidence import Grid
from memory.classifier.context import Cells, around, best_rival, context, heads_of
from memory.classifier.habits import LINKED, PAIRINGS, SEEN, WITH_PREVIOUS
from memory.classifier.observations import Observation
from memory.classifier.odds import log_odds, probability
from memory.classifier.prior import loyalty, prior_odds
from memory.classifier.words import ENDING, FORM, KIND, STEM

PARTS_OF_SPEECH = (
    ("NOUN", "PROPN"),
    ("VERB",),
    ("AUX",),
    ("ADJ", "ADV"),
    ("DET",),
    ("ADP", "PART"),
    ("PRON",),
)
CHOICES = 3
"""How many of its likeliest partners are weighed for each word."""
_ADJACENT = np.array([(-1, -1), (1, 1), (-1, 0), (1, 0), (0, -1), (0, 1)])


class Features:
    def __init__(self, seen: Observation, is_open: NDArray[np.bool_] | None = None) -> None:
        self.prior = prior_odds(seen)
        rows, columns = np.nonzero(_candidates(seen, self.prior, is_open))
        self.cells = cells = rows, columns
        source, target = _rates(seen.counts.source), _rates(seen.counts.target)
        self._heads = heads_of(seen.pair.source), heads_of(seen.pair.target)
        self._leanings = source[:, WITH_PREVIOUS:], target[:, WITH_PREVIOUS:]
        self._own = np.array(
            [
                self.prior[cells],
                *_modelled(seen, cells),
                *_spelled(seen, cells),
                *_habitual(seen, cells),
                *_word(seen.pair.source, seen.counts.source, source)[:, rows],
                *_word(seen.pair.target, seen.counts.target, target)[:, columns],
                source[rows, LINKED] * target[columns, LINKED],
            ],
            np.float32,
        )

    def table(self, guess: Grid) -> Grid:
        """A row for each cell, given a guess at every cell's probability."""
        return np.vstack([self._own, context(guess, self.cells, self._heads, self._leanings)]).T

    def spread(self, odds: NDArray) -> Grid:
        """The cells' probabilities as a grid. Those not weighed have none."""
        grid = np.zeros_like(self.prior)
        grid[self.cells] = probability(odds)
        return grid


def _candidates(seen: Observation, prior: Grid, is_open: NDArray | None) -> NDArray[np.bool_]:
    """Each word's likeliest partners, and the cells beside a likely link."""
    if seen.similarities is not None:
        merit = seen.similarities.cosine.mean(axis=0) + 0.02 * prior
    else:
        merit = prior - 0.3 * np.log1p(seen.anchors.drift)
    chosen = _among_best(merit, CHOICES) | _among_best(merit.T, CHOICES).T
    if is_open is not None:
        left = np.where(is_open, merit, -np.inf)
        chosen |= is_open & (_among_best(left, 1) | _among_best(left.T, 1).T)
    likely = (prior > 0) | (_among_best(merit, 1) & _among_best(merit.T, 1).T)
    padded = np.pad(likely, 2)
    height, width = prior.shape
    for down, across in (*_ADJACENT + 2, (2, 2), (0, 2), (4, 2), (2, 0), (2, 4)):
        chosen |= padded[down : down + height, across : across + width]
    if seen.posteriors is not None:
        chosen |= seen.posteriors.max(axis=0) > 0.2
    return chosen | (loyalty(seen.counts) > 0.15)


def _among_best(merit: NDArray, count: int) -> NDArray[np.bool_]:
    chosen = np.zeros(merit.shape, bool)
    np.put_along_axis(chosen, np.argsort(-merit, axis=1, kind="stable")[:, :count], True, axis=1)
    return chosen


def _contested(grids: Grid, cells: Cells) -> Iterator[NDArray]:
    """Each grid's value, and its lead over the best rival in its row and in its column."""
    rows, columns = cells
    own = grids[:, rows, columns]
    yield from own
    yield from own - best_rival(grids)[:, rows, columns]
    yield from own - best_rival(grids.swapaxes(1, 2))[:, columns, rows]


def _modelled(seen: Observation, cells: Cells) -> Iterator[NDArray]:
    rows, columns = cells
    if seen.similarities is not None:
        cosine, forward, backward, mutual = seen.similarities
        yield from _contested(cosine, cells)
        yield from np.log(np.vstack([forward, backward, mutual[-1:]])[:, rows, columns] + 1e-20)
        yield from (grids.mean(axis=0)[cells] for grids in (forward, backward, mutual))
        yield from around(cosine[-1], cells, _ADJACENT, outside=float(cosine[-1].mean()))
    if seen.posteriors is not None:
        yield from log_odds(np.clip(seen.posteriors[:, rows, columns], 0, 1))
        agreed = seen.posteriors.mean(axis=0)
        yield from _contested(agreed[None], cells)
    if seen.beliefs is not None:
        yield log_odds(seen.beliefs[cells])
        yield from _contested(seen.beliefs[None], cells)


def _spelled(seen: Observation, cells: Cells) -> Iterator[NDArray]:
    rows, columns = cells
    anchors, (height, width) = seen.anchors, seen.anchors.shape
    yield from _contested(anchors.likeness[None].astype(np.float32), cells)
    yield np.log1p(anchors.drift[cells])
    yield np.abs((rows + 0.5) / height - (columns + 0.5) / width)
    source, target = seen.pair.source.tokens, seen.pair.target.tokens
    lengths = [np.log1p([len(token) for token in side]) for side in (source, target)]
    yield np.abs(lengths[0][rows] - lengths[1][columns])
    is_word = [np.array([any(map(str.isalnum, w)) for w in side]) for side in (source, target)]
    yield is_word[0][rows] != is_word[1][columns]
    yield ~is_word[0][rows] & ~is_word[1][columns]


def _habitual(seen: Observation, cells: Cells) -> Iterator[NDArray]:
    rows, columns = cells
    counts = seen.counts
    linked, met = counts.linked[:, rows, columns], counts.met[cells]
    for links, (source_view, target_view) in zip(linked, PAIRINGS, strict=True):
        yield np.sqrt(links / (counts.source[source_view, rows, SEEN] + 1))
        yield np.sqrt(links / (counts.target[target_view, columns, SEEN] + 1))
    yield np.log1p(linked[0])
    yield np.log1p(met) * (linked[0] == 0)
    yield (linked[0] + 0.2) / (met + 1)
    yield from _contested(loyalty(counts)[None], cells)


def _rates(counts: Grid) -> Grid:
    """By word and trait. A form seldom seen takes after its stem, its ending and its kind."""
    rates = np.array([1, 0.8, 0.8, 1, 0.1, 0.1, 0.4, 0.4], np.float32)
    for view, doubt in ((KIND, 3), (ENDING, 6), (STEM, 4), (FORM, 2)):
        rates = (counts[view] + doubt * rates) / (counts[view, :, SEEN, None] + doubt)
    return rates


def _word(sentence: Sentence, counts: Grid, rates: Grid) -> Grid:
    forms = [token.casefold() for token in sentence.tokens]
    tags = [word.pos for word in sentence.analysis] if sentence.analysis else [""] * len(forms)
    beside = np.vstack([np.zeros_like(rates[:1]), rates, np.zeros_like(rates[:1])])
    return np.array(
        [
            *rates.T[LINKED:],
            beside[:-2, LINKED],
            beside[2:, LINKED],
            beside[:-2, WITH_PREVIOUS + 1],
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
