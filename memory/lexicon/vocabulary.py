"""The words of one language, numbered."""

import unicodedata
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.integer]
Floats = NDArray[np.floating]

STEM_LENGTH = 4


def fold(token: str) -> str:
    return unicodedata.normalize("NFC", token.casefold()).replace("’", "'")


class Vocabulary:
    """Folded words in sorted order, so that those with one stem are neighbours."""

    def __init__(self, words: Sequence[str]) -> None:
        self.words = words
        self.unknown = len(words)
        """The number of every word that is not here."""

    def __len__(self) -> int:
        return len(self.words)

    def number(self, token: str) -> int:
        return self._numbers.get(fold(token), self.unknown)

    def unseen(self, tokens: Iterable[str]) -> set[str]:
        return {token for token in tokens if fold(token) not in self._numbers}

    def nearest(self, token: str) -> int:
        """The word's number or, failing that, that of a word with the same stem."""
        word = fold(token)
        if word in self._numbers:
            return self._numbers[word]
        after = bisect_left(self.words, word)
        relatives = [
            number
            for number in (after - 1, after)
            if 0 <= number < len(self) and stem(self.words[number]) == stem(word)
        ]
        return max(relatives, key=lambda n: _shared(self.words[n], word), default=self.unknown)

    @cached_property
    def stems(self) -> Integers:
        """For each word, the number of its stem. These never decrease."""
        numbers: dict[str, int] = {}
        return np.array([numbers.setdefault(stem(w), len(numbers)) for w in self.words], np.int32)

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {word: number for number, word in enumerate(self.words)}


def stem(word: str) -> str:
    return word[:STEM_LENGTH]


def _shared(one: str, other: str) -> int:
    differing = (i for i, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differing, min(len(one), len(other)))
