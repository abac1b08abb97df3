"""Choosing the weights under which the best of many candidate translations get the most BLEU."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from memory.methods.translation.decoder.scoring import (
    FORMULA,
    LINEAR,
    WHOLE,
    Weights,
    formula_costs,
    vector,
)

ORDERS = range(1, 5)


class Candidate(NamedTuple):
    linear: np.ndarray
    """What WHOLE and LINEAR weigh."""
    terms: np.ndarray
    """Of the paper's formula, a row for each example."""
    counts: list[int]
    """As `bleu_counts` gives them."""


def bleu_counts(words: Sequence[str], reference: Sequence[str]) -> list[int]:
    """The n-grams that match, all n-grams, and the reference's length. They add up over a text."""
    matching = [(_ngrams(words, n) & _ngrams(reference, n)).total() for n in ORDERS]
    return [*matching, *(max(len(words) - n + 1, 0) for n in ORDERS), len(reference)]


def bleu(counts: np.ndarray) -> np.ndarray:
    """For each row of summed `bleu_counts`."""
    precisions = np.log(np.maximum(counts[..., :4], 0.1) / counts[..., 4:8]).mean(-1)
    return 100 * np.exp(precisions + np.minimum(0, 1 - counts[..., 8] / counts[..., 4]))


def improved(
    weights: Weights,
    steps: Weights,
    pools: Sequence[Sequence[Candidate]],
    groups: Sequence[int],
    temperature: float,
) -> Weights:
    """Move each weight in `steps` by at most that much, to raise the groups' mean BLEU.

    `pools` holds each sentence's candidates, and `groups` the text that it belongs to. Candidates
    count by their probability, which makes BLEU smooth and fits less noise than the best alone.
    """
    candidates = [candidate for pool in pools for candidate in pool]
    sizes = list(map(len, pools))
    starts, sentence_of = np.cumsum([0, *sizes[:-1]]), np.repeat(np.arange(len(pools)), sizes)
    linear = np.array([one.linear for one in candidates])
    counts = np.array([one.counts for one in candidates], float)
    in_group = np.array(groups)[sentence_of] == np.unique(groups)[:, None]
    terms = np.concatenate([one.terms for one in candidates])
    term_starts = np.cumsum([0, *(len(one.terms) for one in candidates[:-1])])

    @lru_cache(maxsize=8)
    def formula(*values: tuple[str, float]) -> np.ndarray:
        return np.add.reduceat(formula_costs(terms, dict(values)), term_starts)

    def moved(shares: np.ndarray) -> Weights:
        changes = zip(steps, shares.tolist(), strict=True)
        return weights | {name: weights[name] + share * steps[name] for name, share in changes}

    def loss(shares: np.ndarray) -> float:
        tried = moved(shares)
        costs = linear @ vector(tried, WHOLE + LINEAR)
        costs += formula(*((name, tried[name]) for name in ("gap", "formula", *FORMULA)))
        chances = np.exp((np.minimum.reduceat(costs, starts)[sentence_of] - costs) / temperature)
        chances /= np.add.reduceat(chances, starts)[sentence_of]
        return 0.02 * shares @ shares - bleu((in_group * chances) @ counts).mean()

    positive = (*WHOLE, "formula", *FORMULA)
    bounds = [(max(-1, -0.9 * weights[n] / steps[n]) if n in positive else -1, 1) for n in steps]
    return moved(minimize(loss, np.zeros(len(steps)), bounds=bounds, options={"maxiter": 20}).x)


def _ngrams(words: Sequence[str], n: int) -> Counter[tuple[str, ...]]:
    return Counter(zip(*(words[start:] for start in range(n)), strict=False))
