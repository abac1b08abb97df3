"""Numbering a great many tokens that were just read, in a vocabulary that is already there.

Python would hash each new string and look it up. Here only the distinct ones go through Python.
"""

from collections.abc import Sequence

import numpy as np

from memory.methods.statistical.compiling import compiled
from memory.methods.statistical.text import Sentences, numbered, starts_of
from memory.methods.statistical.vocabulary import Integers, Vocabulary

_FNV_BASIS, _FNV_PRIME = np.uint64(0xCBF29CE484222325), np.uint64(0x100000001B3)


def coded(sentences: Sequence[Sequence[str]], vocabulary: Vocabulary) -> Sentences:
    """The same as `numbered(sentences, vocabulary.codes.__getitem__)`."""
    starts = starts_of(np.fromiter(map(len, sentences), np.int64, len(sentences)))
    text = "\0".join([*map("\0".join, filter(None, sentences)), ""])
    letters = np.frombuffer(text.encode(errors="surrogatepass"), np.uint8)
    if len(letters) - np.count_nonzero(letters) != starts[-1]:  # A token holds a NUL of its own.
        return numbered(sentences, vocabulary.codes.__getitem__)
    tokens, distinct = _distinct(letters, starts[-1])
    words = distinct.tobytes().decode(errors="surrogatepass").split("\0")[:-1]
    codes = np.fromiter(map(vocabulary.codes.__getitem__, words), np.int32, len(words))
    return Sentences(codes[tokens], starts)


@compiled
def _distinct(letters: Integers, count: int) -> tuple[Integers, Integers]:
    """Each token's place among the distinct ones, and their letters. Goes by a 64-bit hash."""
    size = 2
    while size <= count:
        size *= 2
    mask = np.uint64(size - 1)
    table, hashes = np.zeros(size, np.uint32), np.empty(count + 1, np.uint64)
    tokens, distinct = np.empty(count, np.int32), np.empty(len(letters), np.uint8)
    token = seen = written = first = 0
    digest = _FNV_BASIS
    for position, letter in enumerate(letters):
        if letter:
            digest = (digest ^ np.uint64(letter)) * _FNV_PRIME
            continue
        place = (digest ^ digest >> np.uint64(32)) & mask
        while table[place] and hashes[table[place]] != digest:
            place = (place + np.uint64(1)) & mask
        if not table[place]:
            seen += 1
            table[place], hashes[seen] = seen, digest
            for k in range(first, position + 1):
                distinct[written] = letters[k]
                written += 1
        tokens[token] = table[place] - 1
        token, first, digest = token + 1, position + 1, _FNV_BASIS
    return tokens, distinct[:written]
