import random
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from memory.methods.concordance.variants.joining import neighbour_joining


def clades(joins, leaves):
    nodes = [frozenset([leaf]) for leaf in range(leaves)]
    for one, other in joins:
        nodes.append(nodes[one] | nodes[other])
    return nodes


def splits(joins, leaves):
    """A tree with no root is its set of edges, each named by its side without leaf 0."""
    every = frozenset(range(leaves))
    return {every - clade if 0 in clade else clade for clade in clades(joins, leaves)}


def random_tree(leaves, rng):
    free, joins = list(range(leaves)), []
    while len(free) > 1:
        rng.shuffle(free)
        joins.append((free.pop(), free.pop()))
        free.append(leaves + len(joins) - 1)
    distances = np.zeros((leaves, leaves))
    for clade in clades(joins, leaves):
        inside = np.isin(range(leaves), list(clade))
        distances += rng.choice([1, 2, 5, 40]) * (inside[:, None] != inside)
    return joins, distances


@given(st.integers(2, 24), st.integers())
def test_it_finds_the_tree_behind_additive_distances(leaves, seed):
    joins, distances = random_tree(leaves, random.Random(seed))
    assert splits(neighbour_joining(distances), leaves) == splits(joins, leaves)


@given(st.integers(4, 16), st.integers())
def test_errors_under_half_the_shortest_edge_change_nothing(leaves, seed):
    rng = random.Random(seed)
    joins, distances = random_tree(leaves, rng)
    for i, j in combinations(range(leaves), 2):
        distances[i, j] = distances[j, i] = distances[i, j] + rng.uniform(-0.49, 0.49)
    assert splits(neighbour_joining(distances), leaves) == splits(joins, leaves)


def test_the_closest_leaves_need_not_be_neighbours():
    distances = np.array([[0, 11, 3, 12], [11, 0, 12, 21], [3, 12, 0, 11], [12, 21, 11, 0]])
    assert frozenset([2, 3]) in splits(neighbour_joining(distances), 4)


@pytest.mark.parametrize("leaves", [0, 1, 2, 7])
def test_every_node_is_joined_once_even_when_all_distances_tie(leaves):
    joins = neighbour_joining(np.zeros((leaves, leaves)))
    assert sorted(node for join in joins for node in join) == list(range(2 * leaves - 2))
