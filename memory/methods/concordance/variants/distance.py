"""An edit distance over words, which weighs each edit by the class of its word."""

from collections.abc import Sequence

import numpy as np

from memory.methods.analysis.word_lists import ClosedClass
from memory.methods.concordance.word_classes import Kind, WordClasses
from memory.methods.statistical.vocabulary import Floats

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
    from memory.methods.concordance.variants.edits import edit_distances

    forms: dict[str, int] = {}
    roots: dict[str, int] = {}
    text = [forms.setdefault(word, len(forms)) for variant in variants for word in variant]
    return edit_distances(
        np.array(text, np.int64),
        np.cumsum([0, *map(len, variants)], dtype=np.int64),
        np.array([roots.setdefault(classes.root(word), len(roots)) for word in forms], np.int64),
        np.array([word_cost(word, classes) for word in forms], np.int64),
        INFLECTION_COST,
    )
