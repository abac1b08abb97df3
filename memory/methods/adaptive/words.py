"""The ways to name a word when counting, from its exact form to its broad kind."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.sentences import Sentence

FORM, STEM, ENDING, KIND = OWN_VIEWS = range(4)
# A word together with the one before it, or the one after.
KINDS_BEFORE, KINDS_AFTER, FORMS_BEFORE, FORMS_AFTER = range(4, 8)
STEM_LETTERS = 4
ENDING_LETTERS = 2
LONG_WORD = 5

Keys = NDArray[np.int64]

_BOUNDARY = [-1] * len(OWN_VIEWS)


def word_keys(sentences: Iterable[Sentence]) -> Keys:
    """A row for each view, and a column for each word of the sentences laid end to end."""
    keys: list[int] = []
    for sentence in sentences:
        keys += _BOUNDARY
        if sentence.analysis:
            for token, word in zip(sentence.tokens, sentence.analysis, strict=True):
                keys += _keys(token, word.lemma, word.tag or word.pos)
        else:
            for token in sentence.tokens:
                keys += _keys(token, "", "")
    table = np.array([*keys, *_BOUNDARY], np.int64).reshape(-1, len(OWN_VIEWS)).T
    words = np.flatnonzero(table[FORM] >= 0)
    with_neighbour = [
        joined(table[view, words] + 1, table[view, words + step] + 1) * step
        for view in (KIND, FORM)
        for step in (-1, 1)
    ]
    return np.vstack([table[:, words], *with_neighbour])


def joined(first: Keys, second: Keys) -> Keys:
    return (first << 31) ^ second


@lru_cache(maxsize=100_000)
def _keys(token: str, lemma: str, tag: str) -> tuple[int, ...]:
    form = token.casefold()
    # A Chinese character says as much as several letters.
    is_dense = unicodedata.east_asian_width(token[:1] or " ") == "W"
    stem = (lemma.casefold() or form)[: 1 if is_dense else STEM_LETTERS]
    ending = form[-1 if is_dense else -ENDING_LETTERS :]
    names = (form, stem, ending, tag or _shape(token))
    return tuple(
        crc32(f"{view} {name}".encode(errors="replace")) >> 1 for view, name in enumerate(names)
    )


def _shape(token: str) -> str:
    """Stands in for a tag: the script, the case and the length."""
    if any(map(str.isdigit, token)):
        return "number"
    if not any(map(str.isalpha, token)):
        return "punctuation"
    scripts = [unicodedata.name(letter, "").partition(" ")[0] for letter in (token[0], token[-1])]
    return f"{scripts} {token[0].isupper()} {min(len(token), LONG_WORD)}"
