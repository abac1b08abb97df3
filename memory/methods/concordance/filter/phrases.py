"""Many phrases with their words end to end, so that a feature is a few operations on arrays."""

from collections.abc import Sequence
from itertools import chain

import numpy as np

from memory.methods.concordance.spotters.occurrences import GAP, Phrase
from memory.methods.concordance.word_classes import Kind, word_classes
from memory.methods.statistical.vocabulary import Floats, Integers, Vocabulary


class Phrases:
    def __init__(self, phrases: Sequence[Phrase], language: str) -> None:
        self.has_gap = np.array([GAP in phrase[1:-1] for phrase in phrases], np.bool_)
        words = [_without_gaps(phrase) if GAP in phrase else phrase for phrase in phrases]
        self.lengths = np.fromiter(map(len, words), np.int64, len(words))
        if not self.lengths.all():
            raise ValueError("An empty phrase cannot be judged.")
        self._firsts = np.cumsum(self.lengths) - self.lengths
        self._distinct = {word: k for k, word in enumerate(dict.fromkeys(chain(*words)))}
        self._words = np.fromiter(map(self._distinct.__getitem__, chain(*words)), np.int64)
        kind = word_classes(language).kind
        self.kinds = np.array([str(kind(word)) for word in self._distinct], str)[self._words]
        self.is_content = self.kinds == Kind.CONTENT

    def numbers(self, vocabulary: Vocabulary) -> Integers:
        """A word that training never saw stands in for a relative."""
        codes = np.fromiter(map(vocabulary.codes.__getitem__, self._distinct), np.int64)
        return np.maximum(codes, ~codes)[self._words]

    def sums(self, values: np.ndarray) -> Floats:
        """From a value for each word to one for each phrase, as does `least`."""
        return np.add.reduceat(values.astype(np.float64), self._firsts)

    def least(self, values: Floats) -> Floats:
        return np.minimum.reduceat(values, self._firsts)

    def cells(self, others: "Phrases") -> tuple[Integers, Integers]:
        """Each word of each phrase, against each word of the other phrase with that number."""
        sizes = self.lengths * others.lengths
        phrase = np.repeat(np.arange(len(sizes)), sizes)
        cell = np.arange(len(phrase)) - (np.cumsum(sizes) - sizes)[phrase]
        row, column = np.divmod(cell, others.lengths[phrase])
        return self._firsts[phrase] + row, others._firsts[phrase] + column


def _without_gaps(phrase: Phrase) -> Phrase:
    """A text's own ellipsis, if that is all there is, stays as a word."""
    return tuple(word for word in phrase if word != GAP) or phrase
