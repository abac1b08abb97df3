"""Dependencies with no parser: Yuret's lexical attraction (1998), on lemmas as in LexPar.

Two words attract each other by their mutual information. A sentence's links are the tree that has
the most of it, among those in which no two links cross. Yuret approximates that search; here it is
exact. Scores are whole numbers, in tenths of a bit.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from memory.methods.analysis.word_lists import ClosedClass
from memory.methods.concordance.word_classes import Kind, word_classes
from memory.methods.translation.syntax.structures import WIDEST, Dependency, positions_in
from memory.methods.translation.vocabulary import TaggedWord, key_of

LONGEST = 80
"""The search is cubic, so a longer sentence is linked in runs of this many words."""
KEY_BITS = 31

CONTENT, OPENER, GRAMMATICAL, MARK = range(4)
_OPENERS = (ClosedClass.ARTICLE, ClosedClass.PREPOSITION, ClosedClass.CONJUNCTION)
FILTER = np.array([[0, 90, 30, 30], [30, 90, 90, 90], [30, 90, 90, 90], [30, 90, 90, 90]])
"""LexPar's syntactic filter, as a cost by the roles of the left and the right word.

Grammatical words seldom link to each other, and an opener belongs to what follows it.
"""
DISTANCE_COST = 20
"""For each doubling of a link's length."""
_LOWEST = -(1 << 62)


class Attraction(NamedTuple):
    pairs: np.ndarray
    """A hash table of ordered pairs of lemmas, with 0 in its empty slots."""
    information: np.ndarray
    costs: np.ndarray
    """By the two words' roles and their distance."""

    def dependencies(self, words: Sequence[TaggedWord], language: str) -> list[Dependency]:
        keys = [key_of(word.lemma) >> 64 - KEY_BITS for word in words]
        roles = [role_of(word.form, language) for word in words]
        masks = [0] * len(words)
        for start in range(0, len(words), LONGEST):
            run = slice(start, start + LONGEST)
            masks[run] = best_tree(link_scores(keys[run], roles[run], *self)).tolist()
        return [(i, j) for i, mask in enumerate(masks) for j in positions_in(mask << i)]


def role_of(form: str, language: str) -> int:
    classes = word_classes(language)
    if closed_class := classes.closed_class(form):
        return OPENER if closed_class in _OPENERS else GRAMMATICAL
    return MARK if classes.kind(form) == Kind.PUNCTUATION else CONTENT


# Building compiles the two functions below, so they keep to the Python that Numba reads.


def link_scores(
    keys: Any, roles: Any, pairs: np.ndarray, information: np.ndarray, costs: np.ndarray
) -> np.ndarray:
    """By left word and distance."""
    scores = np.zeros((len(keys), WIDEST), np.int64)
    for i in range(len(keys)):
        for j in range(i + 1, min(i + WIDEST, len(keys))):
            pair = keys[i] << KEY_BITS | keys[j]
            slot = pair % len(pairs)
            while pairs[slot] and pairs[slot] != pair:
                slot = (slot + 1) % len(pairs)
            scores[i, j - i] = information[slot] - costs[roles[i], roles[j], j - i]
    return scores


def best_tree(scores: np.ndarray) -> np.ndarray:
    """For each word, a mask of the later words that it is linked to.

    A tree on words i to j is i's longest link, to some k, and a tree on k to j. Under that link
    lie two trees, on i to m and on m + 1 to k.
    """
    length = len(scores)
    tables = np.zeros((4, length, length), np.int64)
    tree, under_link, best_k, best_m = tables[0], tables[1], tables[2], tables[3]
    for i in range(length - 2, -1, -1):
        for j in range(i + 1, length):
            if j - i < WIDEST:
                under_link[i, j] = _LOWEST
                for m in range(i, j):
                    score = tree[i, m] + tree[m + 1, j] + scores[i, j - i]
                    if score > under_link[i, j]:
                        under_link[i, j], best_m[i, j] = score, m
            tree[i, j] = _LOWEST
            for k in range(i + 1, min(j + 1, i + WIDEST)):
                score = under_link[i, k] + tree[k, j]
                if score > tree[i, j]:
                    tree[i, j], best_k[i, j] = score, k
    masks = np.zeros(length, np.int64)
    spans = [(0, length - 1)]
    while spans:
        i, j = spans.pop()
        while i < j:
            k = best_k[i, j]
            masks[i] |= 1 << k - i
            spans.append((k, j))
            spans.append((best_m[i, k] + 1, k))
            j = best_m[i, k]
    return masks
