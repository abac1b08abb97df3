"""The two searches over chains of trapezoids, against brute force."""

from itertools import combinations, pairwise
from math import exp

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from memory.methods.fragments.posteriors import chain_shares
from memory.methods.trapezoids import Trapezoid, heaviest_chain

starts, lengths = st.integers(0, 7), st.integers(1, 3)
trapezoids = st.builds(
    lambda top, height, left, width, weight: Trapezoid(
        top, top + height, left, left + width, weight
    ),
    *(starts, lengths, starts, lengths, st.integers(-2, 9).map(float)),
)


def precedes(first, second):
    return first.source_stop <= second.source_start and first.target_stop <= second.target_start


def every_chain(items):
    order = sorted(range(len(items)), key=items.__getitem__)
    for size in range(len(items) + 1):
        for chain in combinations(order, size):
            if all(precedes(items[a], items[b]) for a, b in pairwise(chain)):
                yield chain


def weight_of(chain, items):
    return sum(items[index].weight for index in chain)


@settings(max_examples=400)
@given(st.lists(trapezoids, max_size=10))
def test_the_sweep_finds_a_heaviest_chain(items):
    found = heaviest_chain(items)
    chains = list(every_chain(items))
    assert tuple(found) in chains
    assert weight_of(found, items) == max(weight_of(chain, items) for chain in chains)


def test_two_light_trapezoids_beat_the_heavy_one_that_crosses_them():
    items = [Trapezoid(0, 1, 1, 2, 3), Trapezoid(0, 1, 0, 1, 2), Trapezoid(1, 2, 1, 2, 2)]
    assert heaviest_chain(items) == [1, 2]


@given(st.lists(trapezoids, min_size=1, max_size=9))
def test_a_share_is_the_odds_of_the_chains_through_a_trapezoid(items):
    odds = {chain: exp(weight_of(chain, items)) for chain in every_chain(items)}
    through = [sum(odds[chain] for chain in odds if index in chain) for index in range(len(items))]
    shares = chain_shares(*map(np.array, zip(*items, strict=True)))
    assert shares.tolist() == pytest.approx([part / sum(odds.values()) for part in through])
