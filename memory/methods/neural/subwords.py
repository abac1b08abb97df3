"""Splitting a sentence's words into subwords, and a long sentence into windows."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from tokenizers import CompiledTokenizer, Tokenizer

from memory.methods.neural.sources import EncoderError

MAX_SUBWORDS = 1024
"""In a sentence. Each is compared with all of the other side's, and one token may have hundreds."""


class Subwords(NamedTuple):
    ids: list[int]
    counts: list[int]
    """For each word. An invisible one, such as a soft hyphen, has no subword."""


class Window(NamedTuple):
    ids: list[int]
    """With the marks that open and close a sentence."""
    kept: range
    """The places in `ids` whose vectors are used. The rest are context."""


class Scheme(NamedTuple):
    """What building finds out about a model's tokenizer."""

    opening: int
    closing: int
    longest: int
    """The most subwords that the model takes, with those two marks."""


def examine_tokenizer(path: Path, longest: int) -> Scheme:
    try:
        opening, closing = _compiled(path).encode("").ids
        return Scheme(opening, closing, longest)
    except (OSError, ValueError, KeyError) as error:
        raise EncoderError(f"{path} is not a BERT tokenizer: {error}.") from error


def _compiled(path: Path) -> CompiledTokenizer:
    tokenizer = Tokenizer.from_file(str(path))
    tokenizer.padding = tokenizer.truncation = None
    return tokenizer.compile()


class Splitter:
    def __init__(self, path: Path, scheme: Scheme) -> None:
        self._opening, self._closing, self._room = (
            scheme.opening,
            scheme.closing,
            scheme.longest - 2,
        )
        encode = _compiled(path).encode
        # A word that reads "[SEP]" is text like any other.
        self._ids_of = lru_cache(maxsize=50_000)(
            lambda word: encode(word, add_special_tokens=False, encode_special_tokens=True).ids
        )

    def split(self, words: Sequence[str]) -> Subwords:
        pieces = [self._ids_of(word) for word in words]
        if sum(map(len, pieces)) > MAX_SUBWORDS:
            pieces = [ids[: max(MAX_SUBWORDS // len(words), 1)] for ids in pieces]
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
