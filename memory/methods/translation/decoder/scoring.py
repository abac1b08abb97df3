"""What a translation costs. The cheapest wins.

Irimia scores an example E, after the one before it, as

    s(E) = g * gap + 1 / (a * alignment + o * (source overlap + target overlap) + l * length + 1)

with l growing as the root of the length. The `paper` method is that alone. The `fluent` method
adds the target's n-grams, the order of words, and a weighted sum of each example's `Traits`.
"""

import json
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

import numpy as np

Method = Literal["paper", "fluent"]
METHODS: tuple[Method, Method] = ("paper", "fluent")
SHIPPED_WEIGHTS = Path(__file__).with_name("weights.json")


class Traits(NamedTuple):
    """Of one way to translate some words. The first four are negative logarithms."""

    forward: float = 0
    """The share of these source words' examples that have these target words."""
    backward: float = 0
    words_forward: float = 0
    """The same word by word, from the links, which tells more of a rare example."""
    words_backward: float = 0
    rarity: float = 0
    trusted: float = 0
    source_gaps: float = 0
    target_gaps: float = 0
    by_lemma: float = 0
    """No example has the input's own forms."""
    omitted: float = 0
    unknown: float = 0
    pieces: float = 1


WHOLE = ("gap", "order", "ngrams")
"""Terms that depend on what came before a move."""
LINEAR = (*Traits._fields, "words", "overlaps")
FORMULA = ("alignment", "overlap", "length")
NAMES = (*WHOLE, *LINEAR, "formula", *FORMULA)

Weights = dict[str, float]
"""By one of NAMES. Any that is missing is 0."""


def vector(weights: Weights, names: tuple[str, ...]) -> np.ndarray:
    return np.array([weights.get(name, 0.0) for name in names])


def formula_terms(alignments: np.ndarray, overlaps: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    return np.column_stack([alignments, overlaps, lengths**1.5])


def formula_costs(terms: np.ndarray, weights: Weights) -> np.ndarray:
    """For rows of `formula_terms`. Words left out have no example, and cost as a gap does."""
    costs = weights.get("formula", 0.0) / (terms @ vector(weights, FORMULA) + 1)
    return np.where(terms[:, 2] > 0, costs, weights.get("gap", 0.0))


@cache
def shipped_weights(method: Method) -> Weights:
    return json.loads(SHIPPED_WEIGHTS.read_text("utf-8"))[method]
