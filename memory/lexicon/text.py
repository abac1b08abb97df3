"""Parallel text as flat arrays of word numbers: four bytes a token."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count, pairwise
from typing import NamedTuple

import numpy as np

from memory.lexicon.vocabulary import Integers, Vocabulary, fold

TokenPair = tuple[Sequence[str], Sequence[str]]


class Sentences(NamedTuple):
    words: Integers
    starts: Integers
    """Sentence k is `words[starts[k] : starts[k + 1]]`."""

    def between(self, first: int, end: int) -> "Sentences":
        starts = self.starts[first : end + 1]
        return Sentences(self.words[starts[0] : starts[-1]], starts - starts[0])


class Text(NamedTuple):
    source: Sentences
    target: Sentences

    @property
    def pair_count(self) -> int:
        return len(self.source.starts) - 1

    @property
    def cell_starts(self) -> Integers:
        """Where each pair begins, when the cells of all the pairs lie end to end."""
        return starts_of(np.diff(self.source.starts) * np.diff(self.target.starts))

    def blocks(self, cells: int) -> list["Text"]:
        """Runs of whole pairs, of about that many cells each."""
        firsts = np.unique(self.cell_starts[:-1] // cells, return_index=True)[1]
        return [
            Text(self.source.between(first, end), self.target.between(first, end))
            for first, end in pairwise([*firsts.tolist(), self.pair_count])
        ]


def starts_of(lengths: Integers) -> Integers:
    return np.concatenate([[0], np.cumsum(lengths, dtype=np.int64)])


class _Reader:
    """Numbers tokens as they come, so that each distinct one is folded only once."""

    def __init__(self) -> None:
        self.tokens: dict[str, int] = defaultdict(count().__next__)
        self._numbers = array("i")
        self._starts = array("q", [0])

    def add(self, sentence: Sequence[str]) -> None:
        self._numbers.fromlist(list(map(self.tokens.__getitem__, sentence)))
        self._starts.append(len(self._numbers))

    def vocabulary(self) -> Vocabulary:
        return Vocabulary(sorted(set(map(fold, self.tokens))))

    def sentences(self, vocabulary: Vocabulary) -> Sentences:
        words = np.array([vocabulary.nearest(token) for token in self.tokens], np.int32)
        return Sentences(words[np.asarray(self._numbers)], np.array(self._starts, np.int64))


def read_text(
    pairs: Iterable[TokenPair], vocabularies: tuple[Vocabulary, Vocabulary] | None = None
) -> tuple[Text, tuple[Vocabulary, Vocabulary]]:
    """In the given vocabularies, or else in the text's own."""
    source, target = _Reader(), _Reader()
    for source_tokens, target_tokens in pairs:
        source.add(source_tokens)
        target.add(target_tokens)
    vocabularies = vocabularies or (source.vocabulary(), target.vocabulary())
    return Text(source.sentences(vocabularies[0]), target.sentences(vocabularies[1])), vocabularies
