"""The words of one language, numbered."""

import unicodedata
from bisect import bisect_left
from collections.abc import Sequence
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
        self.codes = _Codes(self)
        """Each token's number or, if the word is not here, `~nearest(token)`: a negative one."""

    def __len__(self) -> int:
        return len(self.words)

    def number(self, token: str) -> int:
        return self._numbers.get(fold(token), self.unknown)

    def nearest(self, token: str) -> int:
        """The number of the word with this stem that shares the longest start with the token."""
        word = fold(token)
        after = bisect_left(self.words, word)
        relatives = [
            number
            for number in (after, after - 1)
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


class _Codes(dict[str, int]):
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary

    def __missing__(self, token: str) -> int:
        number = self._vocabulary.number(token)
        if number == self._vocabulary.unknown:
            return ~self._vocabulary.nearest(token)  # Not kept, as there is no end to these.
        self[token] = number
        return number


def stem(word: str) -> str:
    return word[:STEM_LENGTH]


def _shared(one: str, other: str) -> int:
    differing = (i for i, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differing, min(len(one), len(other)))
