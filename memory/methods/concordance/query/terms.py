"""What the database's full-text index holds of a sentence, and is asked for a query.

A term is the hash of an atom, or of two neighbouring atoms, in four letters and digits. So no
tokeniser of the database's can alter it, and no query can be read as syntax. The neighbours stand
in for positions, which PostgreSQL's index lacks: a rare phrase of common words stays rare.
Hashes collide, so what the index finds must be confirmed against the tokens.
"""

import zlib
from array import array
from collections.abc import Collection, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from memory.methods.concordance.query.atoms import atoms_of, folding_for
from memory.methods.concordance.query.language import Pattern

Hashes = NDArray[np.uint64]

MAX_NEIGHBOURS = 256
"""Asking for more pairs of forms than this would cost more than it saves."""
_DIGITS = np.frombuffer(b"0123456789abcdefghijklmnopqrstuv", np.uint8)
_WIDTH = 5
# Few terms for neighbours keep an index quick to add to. Atoms have the rest.
_NEIGHBOUR_BITS, _ALL_BITS = 16, 20
_MIX = np.uint64(0x9E3779B97F4A7C15)


class Terms(dict[str, bytes]):
    """For one side of one corpus, which `salt` names. It keeps the hashes of each token seen."""

    def __init__(self, salt: str, language: str) -> None:
        self._salt = zlib.crc32(salt.encode())
        self._fold = folding_for(language)
        self.atoms: set[str] = set()

    def __missing__(self, token: str) -> bytes:
        atoms = atoms_of(self._fold(token))
        self.atoms.update(atoms)
        self[token] = hashes = array("Q", map(self._hash, atoms)).tobytes()
        return hashes

    def of_sentences(self, sentences: Sequence[Sequence[str]]) -> list[str]:
        """Each sentence's terms, with a space between them."""
        rows = [b"".join(map(self.__getitem__, one)) for one in sentences]
        hashes = np.frombuffer(b"".join(rows), np.uint64)
        numbers = np.column_stack([_alone(hashes), _together(hashes, np.roll(hashes, -1))])
        text = _written(numbers.ravel())
        bounds = np.cumsum([0, *map(len, rows)]) // hashes.itemsize * 2 * _WIDTH
        # A sentence's last atom has no neighbour.
        spans = pairwise(bounds.tolist())
        return [text[start : max(start, end - _WIDTH - 1)] for start, end in spans]

    def condition(self, pattern: Pattern, all_of: str, any_of: str) -> str:
        """What a sentence with this pattern satisfies, in a database's own operators."""

        def of_run(run: Sequence[Collection[str]]) -> str:
            return all_of.join(f"({any_of.join(terms)})" for terms in self._choices(run))

        parts = (any_of.join(f"({of_run(run)})" for run in part) for part in pattern)
        return all_of.join(f"({part})" for part in parts)

    def _choices(self, run: Sequence[Collection[str]]) -> list[list[str]]:
        places = [np.fromiter(map(self._hash, forms), np.uint64) for forms in run]
        numbers = [
            _together(first[:, None], second).ravel()
            for first, second in pairwise(places)
            if len(first) * len(second) <= MAX_NEIGHBOURS
        ]
        return [_written(one).split() for one in (*numbers, *map(_alone, places))]

    def _hash(self, atom: str) -> int:
        return zlib.crc32(atom.encode(errors="replace"), self._salt)


def _alone(hashes: Hashes) -> Hashes:
    first = 1 << _NEIGHBOUR_BITS
    return ((hashes * _MIX >> 32) % ((1 << _ALL_BITS) - first) + first).astype(np.uint64)


def _together(first: Hashes, second: Hashes) -> Hashes:
    return ((first * _MIX + second) * _MIX >> (64 - _NEIGHBOUR_BITS)).astype(np.uint64)


def _written(numbers: Hashes) -> str:
    characters = np.full((len(numbers), _WIDTH), ord(" "), np.uint8)
    for place in range(_WIDTH - 1):
        characters[:, place] = _DIGITS[numbers >> (5 * place) & 31]
    return characters.tobytes().decode()
