"""How often the corpus turns two nearby words round, by their tags."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from memory.methods.translation.ngrams import BOUNDARY

REACH = 5
"""Words further apart count as being this far apart."""
_USUAL_SHARE, _PRIOR_CASES = 0.05, 1.0


class Order(NamedTuple):
    """Log odds that two words' translations come the other way round, by their distance."""

    of_tags: np.ndarray
    of_firsts: np.ndarray
    """What the first word itself adds. It tells adjectives from nouns where no tagger does."""
    of_seconds: np.ndarray

    def odds(self, tags: np.ndarray, words: np.ndarray) -> np.ndarray:
        """By position and distance, in one sentence."""
        distances = np.arange(REACH + 1)
        later = np.minimum(np.arange(len(tags))[:, None] + distances, len(tags) - 1)
        odds = self.of_tags[tags[:, None], tags[later], distances] + self.of_firsts[words]
        return (odds + self.of_seconds[words[later], distances]).astype(np.float64)


def learn_order(
    tags: np.ndarray, words: np.ndarray, places: np.ndarray, tag_count: int, word_count: int
) -> Order:
    """For each token of a text: its tag, its word, and where its translation stands, or NaN."""
    of_tags = np.zeros((tag_count, tag_count, REACH + 1), np.float32)
    of_words = np.zeros((2, word_count, REACH + 1), np.float32)
    sentences = np.cumsum(words == BOUNDARY)
    for far in range(1, REACH + 1):
        are_linked = ~np.isnan(places[far:] + places[:-far])
        at = np.flatnonzero(are_linked & (sentences[far:] == sentences[:-far]))
        turned = places[at + far] < places[at]
        kinds = tags[at].astype(np.int64) * tag_count + tags[at + far]
        shares = np.bincount(kinds, turned, tag_count**2) + _PRIOR_CASES * _USUAL_SHARE
        shares /= np.bincount(kinds, minlength=tag_count**2) + _PRIOR_CASES
        of_tags[..., far] = np.log(shares / (1 - shares)).reshape(tag_count, tag_count)
        for odds, own in zip(of_words, (words[at], words[at + far]), strict=True):
            seen, expected = (np.bincount(own, one, word_count) for one in (turned, shares[kinds]))
            cases = np.bincount(own, minlength=word_count)
            odds[:, far] = np.log((seen + 1) / (expected + 1))
            odds[:, far] -= np.log((cases - seen + 1) / (cases - expected + 1))
    return Order(of_tags, *of_words)


def reordered(pieces: Sequence[Sequence[int]], odds: np.ndarray) -> list[int]:
    """The order of pieces, given their source positions: neighbours swap while that is likelier."""

    def gain(first: int, second: int) -> float:
        return sum(
            odds[min(one, other), min(abs(other - one), REACH)] * (1 if one < other else -1)
            for one in pieces[first]
            for other in pieces[second]
        )

    order, at = list(range(len(pieces))), 1
    while at < len(order):
        if gain(order[at - 1], order[at]) > 1e-9:
            order[at - 1], order[at] = order[at], order[at - 1]
            at = max(at - 1, 1)
        else:
            at += 1
    return order
