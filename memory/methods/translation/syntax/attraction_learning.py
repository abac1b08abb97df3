"""Learning lexical attraction from a text, as Yuret does, and linking a whole text by it.

Learning starts from neighbouring words. Each round links the text, and then also counts the pairs
that a link brings together: A with Y, and X with B, in `A X … Y B`.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from memory.methods.statistical.compiling import compiled
from memory.methods.translation.syntax.attraction import (
    DISTANCE_COST,
    FILTER,
    KEY_BITS,
    LONGEST,
    Attraction,
    best_tree,
    link_scores,
)
from memory.methods.translation.syntax.structures import WIDEST

ROUNDS = 1
MIN_COUNT = 2
"""A pair seen once would attract in its own sentence alone, and unlike in a new one."""
SMOOTHING = 2.0
SENTENCES_AT_ONCE = 1000

_best_tree, _link_scores = compiled(best_tree), compiled(link_scores)


class Text(NamedTuple):
    keys: np.ndarray
    roles: np.ndarray
    spans: np.ndarray
    """The start and end of each sentence that is to be read."""


def learn_attraction(text: Text, carry_on: Callable[[], None]) -> Attraction:
    """`carry_on` is called now and then, and may raise to stop the work."""
    joins_next = np.zeros(len(text.keys) + 1, bool)
    for start, end in text.spans.tolist():
        joins_next[start : max(start, end - 1)] = True
    neighbours = np.flatnonzero(joins_next)
    model = _counted(text.keys[neighbours], text.keys[neighbours + 1])
    for _ in range(ROUNDS):
        masks = np.zeros(len(text.keys), np.int64)
        link_text(model, text, masks, carry_on)
        # By a pair's left word, as `masks` is, so that no pair is counted twice.
        seen = joins_next[:-1] * 2
        seen[:-1] |= masks[1:] * joins_next[:-2] << 1
        linked = np.flatnonzero(masks)
        for reach in range(1, WIDEST):
            x = linked[masks[linked] >> reach & 1 == 1]
            seen[x[joins_next[x + reach]]] |= 2 << reach
        lefts = np.flatnonzero(seen)
        by_reach = [lefts[seen[lefts] >> reach & 1 == 1] for reach in range(WIDEST + 1)]
        rights = np.concatenate([places + reach for reach, places in enumerate(by_reach)])
        model = _counted(text.keys[np.concatenate(by_reach)], text.keys[rights])
    return model


def link_text(
    model: Attraction, text: Text, masks: np.ndarray, carry_on: Callable[[], None]
) -> None:
    """Write into `masks`, for each word, the later words that it is linked to."""
    for first in range(0, len(text.spans), SENTENCES_AT_ONCE):
        for start, end in text.spans[first : first + SENTENCES_AT_ONCE].tolist():
            for place in range(start, end, LONGEST):
                run = slice(place, min(place + LONGEST, end))
                masks[run] = _best_tree(_link_scores(text.keys[run], text.roles[run], *model))
        carry_on()


def _counted(lefts: np.ndarray, rights: np.ndarray) -> Attraction:
    pairs, counts = np.unique(lefts << KEY_BITS | rights, return_counts=True)
    pairs, counts = pairs[counts >= MIN_COUNT], counts[counts >= MIN_COUNT]
    expected = np.full(len(pairs), 1 / max(len(lefts), 1))
    for side, own in ((lefts, pairs >> KEY_BITS), (rights, pairs & (1 << KEY_BITS) - 1)):
        words, totals = np.unique(side, return_counts=True)
        expected *= totals[words.searchsorted(own)]
    table = np.zeros(3 * len(pairs) | 1, np.int64)
    information = np.zeros(len(table), np.int16)
    bits = np.log2((counts + SMOOTHING) / (expected + SMOOTHING))
    information[_insert(pairs, table)] = np.rint(10 * bits)
    distances = np.rint(DISTANCE_COST * np.log2(np.arange(WIDEST).clip(1)))
    return Attraction(table, information, FILTER[..., None] + distances.astype(np.int64))


@compiled
def _insert(pairs: np.ndarray, table: np.ndarray) -> np.ndarray:
    slots = np.zeros(len(pairs), np.int64)
    for index, pair in enumerate(pairs):
        slot = pair % len(table)
        while table[slot]:
            slot = (slot + 1) % len(table)
        table[slot], slots[index] = pair, slot
    return slots
