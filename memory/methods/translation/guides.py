"""What a corpus tells recombination besides its examples: n-grams, word links, forms and order."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np
from rapidfuzz.distance import Prefix

from annotation.bitext.sentences import Side
from memory.methods.translation.array_file import Arrays, under
from memory.methods.translation.examples.base import ExampleBase
from memory.methods.translation.ngrams import UNSEEN, Ngrams
from memory.methods.translation.reordering import Order
from memory.methods.translation.vocabulary import TaggedWord, key_of

_KEPT = 1 << 14


@lru_cache(maxsize=_KEPT)
def inflection_of(word: TaggedWord) -> str:
    """The tagger's features, or else what the form does to its lemma's ending."""
    if word.morph:
        return word.tag
    form = word.form.lower()
    stem = Prefix.similarity(form, word.lemma)
    return f"{word.pos}-{word.lemma[stem:]}+{form[stem:]}"


class Names:
    """Numbers for strings, whatever their case. 0 and 1 are BOUNDARY and UNSEEN."""

    def __init__(self, sorted_keys: np.ndarray) -> None:
        self._keys = sorted_keys
        self.number = lru_cache(maxsize=_KEPT)(self._number)

    def _number(self, name: str) -> int:
        key = np.uint64(key_of(name))
        place = int(self._keys.searchsorted(key))
        return place + 2 if place < len(self._keys) and self._keys[place] == key else UNSEEN


class Counts:
    """A sparse table."""

    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self._starts, self._cells = arrays["starts"], arrays["cells"]
        self.row = lru_cache(maxsize=_KEPT)(self._row)
        self.shares = lru_cache(maxsize=_KEPT)(self._shares)

    def _row(self, row: int) -> dict[int, int]:
        return dict(self._cells[self._starts[row] : self._starts[row + 1]].tolist())

    def _shares(self, row: int) -> dict[int, float]:
        columns, counts = self._cells[self._starts[row] : self._starts[row + 1]].T
        return dict(zip(columns.tolist(), (counts / (counts.sum() + 1)).tolist(), strict=True))

    def best_shares(self, rows: Sequence[int], columns: Sequence[int]) -> list[float]:
        """For each column, its largest share of any of the rows."""
        best = [0.0] * len(columns)
        for shares in map(self.shares, rows):
            for at, column in enumerate(columns):
                if column in shares and shares[column] > best[at]:
                    best[at] = shares[column]
        return best


def count_cells(rows: np.ndarray, columns: np.ndarray, row_count: int) -> Arrays:
    cells, counts = np.unique(rows.astype(np.int64) << 32 | columns, return_counts=True)
    return {
        "starts": np.searchsorted(cells >> 32, np.arange(row_count + 1)),
        "cells": np.column_stack([cells & 0xFFFFFFFF, counts]).astype(np.int32),
    }


class Guide:
    """One side of a corpus. A word is the number of a form."""

    def __init__(self, base: ExampleBase, side: Side) -> None:
        arrays = under(f"guides.{side}", base.arrays)
        self.language, self.vocabulary = base.languages[side], base.vocabularies[side]
        self.word, self.lemma, self.inflection, self.tag = (
            Names(arrays[name]).number for name in ("words", "lemmas", "inflections", "tags")
        )
        self.elides = bool(arrays["elides"][0])
        """False if the corpus itself writes `de le` and `le homme`."""
        self.ngrams = Ngrams(**under("ngrams", arrays))
        self.order = Order(**under("order", arrays))
        self.counts, self.unlinked = arrays["counts"], arrays["unlinked"]
        self.unlinked_in = arrays["unlinked_in"]
        """By word, a pair in which it has no link."""
        self.always_first = arrays["always_first"]
        """By word, whether it only ever opens a sentence."""
        self.links = Counts(under("links", arrays))
        """By word, and linked word of the other side."""
        self.transfers = Counts(under("transfers", arrays))
        """By inflection, and linked inflection of the other side."""
        self.forms = Counts(under("forms", arrays))
        """By lemma, and entry of the vocabulary."""

    def swap_odds(self, words: Sequence[TaggedWord]) -> np.ndarray:
        """A tag that the corpus lacks, as when no tagger has seen it, gives way to the corpus's."""
        tags = [
            self.tag((self.vocabulary.commonest(word.form) or word).pos)
            if self.tag(word.pos) == UNSEEN
            else self.tag(word.pos)
            for word in words
        ]
        return self.order.odds(np.array(tags), np.array([self.word(one.form) for one in words]))
