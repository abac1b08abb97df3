"""How alike two words are spelled, by Levenshtein distance."""

from collections.abc import Sequence

import numpy as np
from anyascii import anyascii
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import cdist

# Shorter words look alike by chance: French `on`, `a` and `but` are not the English ones.
SHORTEST_COGNATE = 4


def similarity(source: Sequence[str], target: Sequence[str]) -> NDArray[np.float64]:
    """From 0 to 1 for each source and target word, whatever their case, accents and script.

    Numbers, punctuation and short names score 1 if they are the same and 0 if not.
    """
    plain_source, plain_target = [_plain(w) for w in source], [_plain(w) for w in target]
    scores = cdist(
        plain_source, plain_target, scorer=Levenshtein.normalized_similarity, dtype=np.float64
    )
    long = np.outer(list(map(_is_long, plain_source)), list(map(_is_long, plain_target)))
    literal = np.outer(_are_literal(source), _are_literal(target))
    return np.where(np.logical_or(long, literal * (scores == 1)), scores, 0.0)


def _plain(word: str) -> str:
    plain = anyascii(word).lower().replace("<<", '"').replace(">>", '"').strip() or word
    # Languages group digits differently: 1,000.5 is 1 000,5.
    digits = plain.translate(_DIGIT_SEPARATORS)
    return digits if digits.isdigit() else plain


_DIGIT_SEPARATORS = str.maketrans("", "", " ,.")


def _is_long(plain: str) -> bool:
    return sum(map(str.isalpha, plain)) >= SHORTEST_COGNATE


def _are_literal(words: Sequence[str]) -> list[bool]:
    """Whether each word is of a kind that translators copy. A first word's capital says nothing."""
    return [
        not word.isalpha() or (word[0].isupper() and (index > 0 or len(word) > 2))
        for index, word in enumerate(words)
    ]
