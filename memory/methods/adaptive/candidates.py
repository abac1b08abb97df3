"""The groups worth scoring: a few for each word, drawn from the cells' probabilities."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.groups import Words, groups_of
from memory.methods.interface import Grid

MAX_WORDS = 8
"""On each side of a candidate."""
MAX_SPAN = 6
SPANS_PER_WORD = 7
THRESHOLDS = (0.08, 0.2, 0.35, 0.5, 0.7)
MIN_CELL = 0.03
MAX_PER_WORD = 20
"""Where one word is repeated throughout, every cell looks likely."""


class Side(NamedTuple):
    """One side of each candidate."""

    words: NDArray[np.intp]
    """By candidate, padded by repeating its last word."""
    mask: Grid
    """By candidate and word of the sentence."""
    sizes: Grid

    @classmethod
    def of(cls, runs: list[tuple[int, ...]], length: int) -> "Side":
        width = max(map(len, runs), default=1)
        padded = [run + run[-1:] * (width - len(run)) for run in runs]
        words = np.array(padded, np.intp).reshape(-1, width)
        mask = np.zeros((len(runs), length), np.float32)
        np.put_along_axis(mask, words, 1, axis=1)
        return cls(words, mask, mask.sum(axis=1))


class Candidates:
    def __init__(self, groups: Iterable[Words], shape: tuple[int, ...]) -> None:
        self.groups = list(groups)
        self.source = Side.of([source for source, _ in self.groups], shape[0])
        self.target = Side.of([target for _, target in self.groups], shape[1])

    def __len__(self) -> int:
        return len(self.groups)


def likely_groups(linked: Grid) -> list[Words]:
    """`linked` is each cell's probability of having a link. The likelier kinds come first."""
    found: dict[Words, None] = {}
    for threshold in THRESHOLDS[::-1]:
        components = [group[:2] for group in groups_of(_cells_above(linked, threshold))]
        found |= dict.fromkeys(components)
        if threshold in THRESHOLDS[1:4:2]:
            found |= dict.fromkeys(_one_word_away(components, linked))
    found |= dict.fromkeys(((i,), (j,)) for i, j in _cells_above(linked, MIN_CELL))
    found |= dict.fromkeys(_spans(linked))
    fitting = [words for words in found if max(map(len, words)) <= MAX_WORDS]
    return fitting[: MAX_PER_WORD * max(linked.shape)]


def together(linked: Grid) -> Grid:
    """For each row but the first, how likely it is to share a partner with the row before."""
    return np.minimum(np.minimum(linked[1:], linked[:-1]).sum(axis=1), 1)


def _cells_above(grid: Grid, threshold: float) -> list[tuple[int, int]]:
    return [(i, j) for i, j in np.argwhere(grid > threshold).tolist()]


def _one_word_away(groups: list[Words], linked: Grid) -> Iterator[Words]:
    partners = [
        [np.flatnonzero(row).tolist() for row in grid > MIN_CELL] for grid in (linked.T, linked)
    ]
    for group in groups:
        if max(map(len, group)) > MAX_WORDS:
            continue
        for side in (0, 1):
            own, other = set(group[side]), group[1 - side]
            for word in own.union(*(partners[side][partner] for partner in other)):
                if changed := tuple(sorted(own ^ {word})):
                    yield (other, changed) if side else (changed, other)


@lru_cache(maxsize=64)
def _runs(length: int) -> tuple[list[tuple[int, ...]], Grid]:
    runs = [
        tuple(range(start, start + size))
        for size in range(1, MAX_SPAN + 1)
        for start in range(length - size + 1)
    ]
    return runs, Side.of(runs, length).mask


def _spans(linked: Grid) -> Iterator[Words]:
    """For each word, the pairs of unbroken runs that best hold its links and its neighbours'."""
    (sources, in_source), (targets, in_target) = map(_runs, linked.shape)
    scores = _fit(linked, in_source, in_target) + _fit(linked.T, in_target, in_source).T
    rows, columns = _best_of_each_word(scores, in_source)
    more_columns, more_rows = _best_of_each_word(scores.T, in_target)
    for row, column in zip(rows + more_rows, columns + more_columns, strict=True):
        yield sources[row], targets[column]


def _fit(linked: Grid, own: Grid, other: Grid) -> Grid:
    """By run of each side, a rough log probability that the first run's words belong just there."""
    inside = linked @ other.T
    outside = linked.sum(axis=1, keepdims=True) - inside
    by_word = np.log(np.minimum(inside, 1) + 0.04) + np.log(1.03 - np.clip(outside, 0, 1))
    cohesion = (own[:, 1:] * own[:, :-1]) @ np.log(together(linked) + 0.15)
    return own @ by_word + cohesion[:, None]


def _best_of_each_word(scores: Grid, own: Grid) -> tuple[list[int], list[int]]:
    per_run = min(2, scores.shape[1])
    partners = np.argpartition(-scores, per_run - 1, axis=1)[:, :per_run]
    best = np.take_along_axis(scores, partners, axis=1).ravel()
    by_word = np.where(np.repeat(own.T, per_run, axis=1) > 0, best, -np.inf)
    count = min(SPANS_PER_WORD, len(best))
    chosen = np.unique(np.argpartition(-by_word, count - 1, axis=1)[:, :count])
    chosen = chosen[best[chosen] > -9]
    return (chosen // per_run).tolist(), partners.ravel()[chosen].tolist()
