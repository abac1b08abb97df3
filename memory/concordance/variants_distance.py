"""An edit distance over words, which weighs each edit by the class of its word."""

from collections.abc import Sequence

import numpy as np

from memory.analysis.word_lists import ClosedClass
from memory.concordance.word_classes import Kind, WordClasses
from memory.lexicon.compiling import compiled
from memory.lexicon.vocabulary import Floats, Integers

Words = tuple[str, ...]

# The paper gives the order of these costs and no values. Whole numbers keep ties exact.
INFLECTION_COST = 1
COSTS = {
    Kind.PUNCTUATION: 2,
    Kind.ARTICLE: 3,
    Kind.GRAMMATICAL: 4,
    Kind.AUXILIARY: 6,
    Kind.CONTENT: 100,
}
_MEANINGFUL = {ClosedClass.NEGATION, ClosedClass.MODAL}


def word_cost(word: str, classes: WordClasses) -> int:
    """Of adding it, dropping it, or replacing it by another of its class."""
    if classes.closed_class(word) in _MEANINGFUL:
        return COSTS[Kind.CONTENT]
    return COSTS[classes.kind(word)]


def distances(variants: Sequence[Words], classes: WordClasses) -> Floats:
    """The matrix of distances between every two variants."""
    forms: dict[str, int] = {}
    roots: dict[str, int] = {}
    text = [forms.setdefault(word, len(forms)) for variant in variants for word in variant]
    return _edit_distances(
        np.array(text, np.int64),
        np.cumsum([0, *map(len, variants)], dtype=np.int64),
        np.array([roots.setdefault(classes.root(word), len(roots)) for word in forms], np.int64),
        np.array([word_cost(word, classes) for word in forms], np.int64),
    )


@compiled
def _edit_distances(text: Integers, starts: Integers, roots: Integers, costs: Integers) -> Floats:
    count = len(starts) - 1
    matrix = np.zeros((count, count))
    row = np.zeros(len(text) + 1, np.int64)
    for one in range(count):
        for other in range(one):
            first, length = starts[other], starts[other + 1] - starts[other]
            row[0] = 0
            for j in range(length):
                row[j + 1] = row[j] + costs[text[first + j]]
            for i in range(starts[one], starts[one + 1]):
                a, diagonal = text[i], row[0]
                row[0] += costs[a]
                for j in range(length):
                    b = text[first + j]
                    if roots[a] != roots[b]:
                        diagonal += costs[a] if costs[a] == costs[b] else costs[a] + costs[b]
                    elif a != b:
                        diagonal += INFLECTION_COST
                    best = min(diagonal, row[j] + costs[b], row[j + 1] + costs[a])
                    diagonal, row[j + 1] = row[j + 1], best
            matrix[one, other] = matrix[other, one] = row[length]
    return matrix
