"""The stored sentences that are most like a new one, by edit distance in words."""

from array import array
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from memory.methods.translation.array_file import Arrays
from memory.methods.translation.vocabulary import key_of


class Difference(NamedTuple):
    similarity: float
    """One less the edits' share of the longer sentence."""
    given: list[int]
    """The positions of the new sentence's words that the stored one lacks."""
    stored: list[int]


def difference(given: Sequence[str], stored: Sequence[str]) -> Difference:
    """Case, and the shape of an apostrophe, make none."""
    keys = list(map(key_of, given)), list(map(key_of, stored))
    changes = [one for one in Levenshtein.opcodes(*keys) if one.tag != "equal"]
    return Difference(
        Levenshtein.normalized_similarity(*keys),
        [at for one in changes for at in range(one.src_start, one.src_end)],
        [at for one in changes for at in range(one.dest_start, one.dest_end)],
    )


class SentenceList:
    """Gathers the arrays of a `SentenceIndex`."""

    def __init__(self) -> None:
        self._numbers, self._codes, self._starts = array("i"), array("I"), array("q", [0])

    def add(self, number: int, tokens: Sequence[str]) -> None:
        self._numbers.append(number)
        self._codes.extend(map(_code, tokens))
        self._starts.append(len(self._codes))

    @property
    def arrays(self) -> Arrays:
        columns = {"numbers": self._numbers, "codes": self._codes, "starts": self._starts}
        return {name: np.asarray(column) for name, column in columns.items()}


class SentenceIndex:
    """A word is one character here, so RapidFuzz compares whole sentences as short strings."""

    def __init__(self, arrays: Arrays) -> None:
        self._arrays = arrays

    def nearest(self, tokens: Sequence[str], least: float, most: int) -> list[int]:
        """Their numbers: the most similar first, and of those the latest.

        Two words share a character once in a million, so check each with `difference`.
        """
        found = process.extract(
            "".join([chr(_code(token)) for token in tokens]),
            self._latest_first,
            scorer=Levenshtein.normalized_similarity,
            score_cutoff=least,
            limit=most,
        )
        return [self._arrays["numbers"].item(-1 - index) for _, _, index in found]

    @cached_property
    def _latest_first(self) -> list[str]:
        text = self._arrays["codes"].astype("<u4").tobytes().decode("utf-32-le")
        return [text[start:end] for start, end in pairwise(self._arrays["starts"].tolist())][::-1]


@lru_cache(maxsize=1 << 15)
def _code(token: str) -> int:
    """A code point past the surrogates."""
    return 0x10000 + key_of(token) % 0x100000
