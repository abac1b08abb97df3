"""Splitting a sentence's words into subwords, and a long sentence into windows."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from tokenizers import Tokenizer

from memory.encoder.sources import EncoderError


class Subwords(NamedTuple):
    ids: list[int]
    counts: list[int]
    """For each word. An invisible one, such as a soft hyphen, has no subword."""


class Window(NamedTuple):
    ids: list[int]
    """With the marks that open and close a sentence."""
    kept: range
    """The places in `ids` whose vectors are used. The rest are context."""


class Splitter:
    def __init__(self, path: Path, longest: int) -> None:
        try:
            tokenizer = Tokenizer.from_file(str(path))
            tokenizer.padding = tokenizer.truncation = None
            self._tokenizer = tokenizer.compile()
            self._opening, self._closing = self._tokenizer.encode("").ids
        except (OSError, ValueError) as error:
            raise EncoderError(f"{path} is not a BERT tokenizer: {error}.") from error
        self._room = longest - 2
        self._ids_of = lru_cache(maxsize=50_000)(self._encode)

    def split(self, words: Sequence[str]) -> Subwords:
        pieces = [self._ids_of(word) for word in words]
        return Subwords([one for ids in pieces for one in ids], [len(ids) for ids in pieces])

    def windows(self, ids: list[int]) -> list[Window]:
        """Neighbours overlap by a quarter or more, and each keeps its half of the overlap."""
        room = self._room
        starts = [*range(0, len(ids) - room, room - room // 4), max(0, len(ids) - room)]
        cuts = [0, *((left + room + right) // 2 for left, right in pairwise(starts)), len(ids)]
        return [
            Window(
                [self._opening, *ids[start : start + room], self._closing],
                range(first - start + 1, end - start + 1),
            )
            for start, (first, end) in zip(starts, pairwise(cuts), strict=True)
        ]

    def _encode(self, word: str) -> list[int]:
        # A word that reads "[SEP]" is text like any other.
        return self._tokenizer.encode(
            word, add_special_tokens=False, encode_special_tokens=True
        ).ids
