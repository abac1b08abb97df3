"""Parallel text as flat arrays of word numbers: four bytes a token."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, count, pairwise
from typing import NamedTuple

import numpy as np

from annotation.batches import batched
from memory.methods.interface import TokenPair
from memory.methods.statistical.vocabulary import Integers, Vocabulary, fold
from memory.methods.windows import is_long, windows_of

PAIRS_PER_BATCH = 500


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


def read_text(pairs: Iterable[TokenPair]) -> tuple[Text, Vocabulary, Vocabulary]:
    """The text in its own vocabularies. Only a batch of the pairs is held at a time."""
    source, target = _Reader(), _Reader()
    for batch in batched(_in_windows(pairs), PAIRS_PER_BATCH):
        source.add([pair[0] for pair in batch])
        target.add([pair[1] for pair in batch])
    (sources, source_words), (targets, target_words) = source.finish(), target.finish()
    return Text(sources, targets), source_words, target_words


def _in_windows(pairs: Iterable[TokenPair]) -> Iterator[TokenPair]:
    """Each window of a long pair counts as a pair."""
    for source, target in pairs:
        if not is_long(source, target):
            yield source, target
            continue
        for rows, columns in filter(all, windows_of(source, target)):
            yield source[rows.start : rows.stop], target[columns.start : columns.stop]


def numbered(sentences: Sequence[Sequence[str]], number: Callable[[str], int]) -> Sentences:
    starts = starts_of(np.fromiter(map(len, sentences), np.int64, len(sentences)))
    words = np.fromiter(map(number, chain.from_iterable(sentences)), np.int32, starts[-1])
    return Sentences(words, starts)


class _Reader:
    """Numbers tokens as they come, so that each distinct one is folded only once."""

    def __init__(self) -> None:
        self._tokens: dict[str, int] = defaultdict(count().__next__)
        self._parts = [numbered([], self._tokens.__getitem__)]

    def add(self, sentences: Sequence[Sequence[str]]) -> None:
        self._parts.append(numbered(sentences, self._tokens.__getitem__))

    def finish(self) -> tuple[Sentences, Vocabulary]:
        vocabulary = Vocabulary(sorted(set(map(fold, self._tokens))))
        numbers = np.array([vocabulary.codes[token] for token in self._tokens], np.int32)
        words = np.concatenate([numbers[part.words] for part in self._parts])
        lengths = np.concatenate([np.diff(part.starts) for part in self._parts])
        return Sentences(words, starts_of(lengths)), vocabulary
