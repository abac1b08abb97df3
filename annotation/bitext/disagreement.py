"""Where layers differ: the pairs, and the words.

A link is disputed when some layer that has done its pair lacks it, or when it is sure in one and
possible in another. A word is disputed wherever such a link touches it.
"""

import heapq
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import chain, compress
from typing import NamedTuple

import numpy as np

from annotation.bitext.sentences import SIDES, Side
from annotation.bitext.stacks import Booleans, Integers, Stack

Tokens = Sequence[str]


class DisputedPair(NamedTuple):
    number: int
    disputed_links: int
    links: int
    """Those that any layer has."""
    layers: tuple[str, ...]
    """Those that have done it."""
    source_marks: Booleans
    """By word: whether it is disputed."""
    target_marks: Booleans


class DisputedWord(NamedTuple):
    word: str
    disputed: int
    occurrences: int


class DisagreementTally:
    """Takes a corpus a stack at a time. Each pair must be done in at least two layers."""

    def __init__(self, names: Sequence[str]) -> None:
        self._names = names
        self._pairs: list[DisputedPair] = []
        self._words = {side: _Words() for side in SIDES}

    def add(
        self,
        stack: Stack,
        numbers: Sequence[int],
        sources: Sequence[Tokens],
        targets: Sequence[Tokens],
    ) -> None:
        voters, sure = stack.voters[stack.pair], stack.sure.sum(axis=1)
        disputed = (stack.linked.sum(axis=1) < voters) | ((sure > 0) & (sure < voters))
        pairs = stack.pair[disputed]
        rows = zip(
            numbers,
            np.bincount(pairs, minlength=len(numbers)).tolist(),
            np.bincount(stack.pair, minlength=len(numbers)).tolist(),
            (tuple(compress(self._names, done)) for done in stack.done.tolist()),
            self._words["source"].add(numbers, sources, pairs, stack.source[disputed]),
            self._words["target"].add(numbers, targets, pairs, stack.target[disputed]),
            strict=True,
        )
        self._pairs += (pair for pair in map(DisputedPair._make, rows) if pair.disputed_links)

    def pairs(self, side: Side = "source", word: str = "") -> list[DisputedPair]:
        """The most disputed first. With a word, only those in which it is disputed."""
        pairs = self._pairs
        if word:
            numbers = set(self._words[side].disputed_in.get(word.lower(), ()))
            pairs = [pair for pair in pairs if pair.number in numbers]
        return sorted(pairs, key=lambda pair: (-pair.disputed_links, pair.number))

    def words(self, side: Side, limit: int) -> list[DisputedWord]:
        """The most often disputed first, and among equals the rarest."""
        words = self._words[side]
        every = (
            DisputedWord(word, len(numbers), words.occurrences[word])
            for word, numbers in words.disputed_in.items()
        )
        return heapq.nsmallest(limit, every, key=lambda x: (-x.disputed, x.occurrences, x.word))


class _Words:
    """One side's words, in lower case."""

    def __init__(self) -> None:
        self.occurrences: Counter[str] = Counter()
        self.disputed_in: dict[str, list[int]] = defaultdict(list)

    def add(
        self, numbers: Sequence[int], sentences: Sequence[Tokens], pair: Integers, word: Integers
    ) -> list[Booleans]:
        """Count the words, of which `pair` and `word` index the disputed, and mark those."""
        words = list(map(str.lower, chain.from_iterable(sentences)))
        self.occurrences.update(words)
        lengths = [len(sentence) for sentence in sentences]
        starts = np.cumsum([0, *lengths])
        marks = np.zeros(len(words), bool)
        marks[starts[pair] + word] = True
        marked_numbers = np.repeat(numbers, lengths)[marks].tolist()
        for text, number in zip(compress(words, marks.tolist()), marked_numbers, strict=True):
            self.disputed_in[text].append(number)
        bounds = starts.tolist()
        return [marks[start : start + n] for start, n in zip(bounds, lengths, strict=False)]
