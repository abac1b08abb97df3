"""A trigram model of one language, with interpolated Kneser-Ney smoothing."""

from bisect import bisect_left
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

BOUNDARY, UNSEEN = 0, 1
"""The numbers of a sentence's start or end, and of any word that the corpus lacks."""
DISCOUNT = 0.8

Ints = NDArray[np.int32]
Floats = NDArray[np.float32]


class Ngrams(NamedTuple):
    """A trie in arrays. A cost is a negative natural logarithm of a probability."""

    word_costs: Floats
    word_backoffs: Floats
    bigram_starts: Ints
    """By first word: where its bigrams start. They are sorted by their second word."""
    bigram_words: Ints
    bigram_costs: Floats
    bigram_backoffs: Floats
    trigram_starts: Ints
    """By bigram."""
    trigram_words: Ints
    trigram_costs: Floats

    def has_bigram(self, first: int, second: int) -> bool:
        start, end = self.bigram_starts[first : first + 2].tolist()
        place = bisect_left(self.bigram_words, second, start, end)
        return place < end and self.bigram_words.item(place) == second


def learn_ngrams(text: Ints, size: int) -> Ngrams:
    """`text` holds words below `size`, with a BOUNDARY before and after each sentence."""
    bigrams, at, seen = np.unique(
        text[:-1].astype(np.int64) * size + text[1:], return_inverse=True, return_counts=True
    )
    firsts, seconds = np.divmod(bigrams, size)
    inside = np.flatnonzero(text[1:-1] != BOUNDARY)
    trigrams, samples, counts = np.unique(
        at[inside] * size + text[inside + 2], return_index=True, return_counts=True
    )
    contexts, thirds = np.divmod(trigrams, size)
    endings = at[inside[samples] + 1]
    # A shorter n-gram counts once for each word that it follows. A first word follows none.
    varieties = np.where(firsts == BOUNDARY, seen, np.bincount(endings, minlength=len(bigrams)))
    of_words = np.bincount(seconds, minlength=size) + 0.5
    of_words /= of_words.sum()
    of_bigrams, word_backoffs = _smoothed(firsts, varieties, of_words[seconds], size)
    of_trigrams, bigram_backoffs = _smoothed(contexts, counts, of_bigrams[endings], len(bigrams))
    return Ngrams(
        _costs(of_words),
        _costs(word_backoffs),
        np.searchsorted(firsts, np.arange(size + 1)).astype(np.int32),
        seconds.astype(np.int32),
        _costs(of_bigrams),
        _costs(bigram_backoffs),
        np.searchsorted(contexts, np.arange(len(bigrams) + 1)).astype(np.int32),
        thirds.astype(np.int32),
        _costs(of_trigrams),
    )


def _smoothed(
    contexts: np.ndarray, counts: np.ndarray, shorter: np.ndarray, size: int
) -> tuple[np.ndarray, np.ndarray]:
    """Each n-gram's probability, and the share that each context leaves to shorter n-grams."""
    totals = np.bincount(contexts, counts, size)
    kinds = np.bincount(contexts, minlength=size)
    left = np.where(kinds, DISCOUNT * kinds / np.maximum(totals, 1), 1.0)
    return (counts - DISCOUNT) / totals[contexts] + left[contexts] * shorter, left


def _costs(probabilities: np.ndarray) -> Floats:
    return np.maximum(-np.log(probabilities), 0).astype(np.float32)
