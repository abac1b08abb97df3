"""Where layers differ: the pairs, and the words.

A link is disputed when some layer that has done its pair lacks it, or when it is sure in one and
possible in another. A word is disputed wherever such a link touches it.
"""

import heapq
from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, chain, compress, pairwise
from typing import NamedTuple

import numpy as np

from annotation.bitext.sentences import SIDES, Side
from annotation.bitext.stacks import Integers, Stack

Tokens = Sequence[str]


class DisputedPair(NamedTuple):
    number: int
    disputed_links: int
    links: int
    """Those that any layer has."""
    layers: tuple[str, ...]
    """Those that have done it."""
    source_marks: bytes
    """A byte for each word: 1 if it is disputed."""
    target_marks: bytes

    def marks(self, side: Side) -> bytes:
        return self.source_marks if side == "source" else self.target_marks


class DisputedWord(NamedTuple):
    word: str
    disputed: int
    occurrences: int


class DisagreementTally:
    """Takes a corpus a stack at a time. Each pair must be done in at least two layers."""

    def __init__(self, names: Sequence[str], side: Side = "source", word: str = "") -> None:
        """With a word, only the pairs in which it is disputed are listed."""
        self._names, self._side, self._word = names, side, word.lower()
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
            self._words["source"].add(sources, pairs, stack.source[disputed]),
            self._words["target"].add(targets, pairs, stack.target[disputed]),
            strict=True,
        )
        sentences = sources if self._side == "source" else targets
        for pair, tokens in zip(map(DisputedPair._make, rows), sentences, strict=True):
            if pair.disputed_links and (not self._word or self._disputes_word(pair, tokens)):
                self._pairs.append(pair)

    def _disputes_word(self, pair: DisputedPair, tokens: Tokens) -> bool:
        return self._word in map(str.lower, compress(tokens, pair.marks(self._side)))

    def pairs(self) -> list[DisputedPair]:
        """The most disputed first."""
        return sorted(self._pairs, key=lambda pair: (-pair.disputed_links, pair.number))

    def words(self, side: Side, limit: int) -> list[DisputedWord]:
        """In lower case: the most often disputed first, and among equals the rarest."""
        words = self._words[side]
        disputed, occurrences = _in_lower_case(words.disputed), _in_lower_case(words.occurrences)
        every = (DisputedWord(word, count, occurrences[word]) for word, count in disputed.items())
        return heapq.nsmallest(limit, every, key=lambda x: (-x.disputed, x.occurrences, x.word))


class _Words:
    """Counts of one side's words."""

    def __init__(self) -> None:
        self.occurrences: Counter[str] = Counter()
        self.disputed: Counter[str] = Counter()

    def add(self, sentences: Sequence[Tokens], pair: Integers, word: Integers) -> list[bytes]:
        """`pair` and `word` index the disputed words. Returns each sentence's marks."""
        words = list(chain.from_iterable(sentences))
        starts = [0, *accumulate(map(len, sentences))]
        is_disputed = np.zeros(len(words), bool)
        is_disputed[np.array(starts)[pair] + word] = True
        marks = is_disputed.tobytes()
        self.occurrences.update(words)
        self.disputed.update(compress(words, marks))
        return [marks[start:end] for start, end in pairwise(starts)]


def _in_lower_case(counts: Counter[str]) -> Counter[str]:
    merged: Counter[str] = Counter()
    for word, count in counts.items():
        merged[word.lower()] += count
    return merged
