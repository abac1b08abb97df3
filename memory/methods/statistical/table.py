"""A sparse table of translation probabilities, in both directions."""

from typing import NamedTuple

import numpy as np

from memory.methods.statistical.compiling import compiled
from memory.methods.statistical.text import Text, starts_of
from memory.methods.statistical.vocabulary import Floats, Integers

FORWARD, BACKWARD = 0, 1
"""Forward, source words generate target words: p(target | source). Backward is the reverse."""


class Entries(NamedTuple):
    """The pairs of words that a table holds, by source word. An entry's index is its slot."""

    starts: Integers
    """Source word e has the slots from `starts[e]` up to `starts[e + 1]`."""
    targets: Integers

    @property
    def sources(self) -> Integers:
        return np.repeat(np.arange(len(self.starts) - 1, dtype=np.int32), np.diff(self.starts))

    def only(self, slots: Integers) -> "Entries":
        """`slots` must ascend."""
        return Entries(np.searchsorted(slots, self.starts), self.targets[slots])


class Table(NamedTuple):
    entries: Entries
    probabilities: Floats
    """By slot and direction. One more row, at the end, serves the words that have no entry."""
    source_nulls: Floats
    """p(source word | nothing). The last is for an unknown word."""
    target_nulls: Floats

    def slots(self, text: Text) -> Integers:
        """For each cell of each pair, row after row of source words."""
        sizes = len(self.source_nulls), len(self.target_nulls)
        return _slots(*self.entries, *sizes, *text.source, *text.target, text.cell_starts)

    def only(self, slots: Integers) -> "Table":
        probabilities = self.probabilities[np.append(slots, -1)]
        return self._replace(entries=self.entries.only(slots), probabilities=probabilities)

    def likely_slots(self, least: float) -> Integers:
        forward, backward = self.probabilities[:-1].T
        return np.flatnonzero((forward >= least) | (backward >= least))


def occurrences(words: Integers, starts: Integers, size: int) -> tuple[Integers, Integers]:
    """An index: the sentences of word e are `sentences[firsts[e] : firsts[e + 1]]`."""
    firsts = starts_of(np.bincount(words, minlength=size))
    return firsts, _sentences_by_word(words, starts, firsts[:-1].copy())


@compiled
def _sentences_by_word(words: Integers, starts: Integers, free: Integers) -> Integers:
    sentences = np.empty(len(words), np.int32)
    for sentence in range(len(starts) - 1):
        for token in range(starts[sentence], starts[sentence + 1]):
            sentences[free[words[token]]] = sentence
            free[words[token]] += 1
    return sentences


@compiled
def _slots(
    row_starts: Integers,
    targets: Integers,
    source_size: int,
    target_size: int,
    source: Integers,
    source_starts: Integers,
    target: Integers,
    target_starts: Integers,
    cell_starts: Integers,
) -> Integers:
    """Spread out one word's row, and serve all its tokens from it: far quicker than hashing."""
    latest = np.full(source_size, -1, np.int32)
    earlier = np.empty(len(source), np.int32)
    pair_of = np.empty(len(source), np.int32)
    for pair in range(len(source_starts) - 1):
        for token in range(source_starts[pair], source_starts[pair + 1]):
            pair_of[token] = pair
            earlier[token] = latest[source[token]]
            latest[source[token]] = token

    slots = np.empty(cell_starts[-1], np.uint32)
    slot_of = np.full(target_size, -1, np.int32)
    missing = len(targets)
    for word in range(source_size):
        token = latest[word]
        if token < 0:
            continue
        first = row_starts[word]
        for slot in range(first, row_starts[min(word + 1, source_size - 1)]):
            slot_of[np.uint32(targets[slot])] = slot
        while token >= 0:
            pair = pair_of[token]
            words = target[target_starts[pair] : target_starts[pair + 1]]
            row = slots[cell_starts[pair] + (token - source_starts[pair]) * len(words) :]
            for j in range(len(words)):
                slot = slot_of[np.uint32(words[j])]
                row[j] = slot if slot >= first else missing  # Lower slots are other rows'.
            token = earlier[token]
    return slots
