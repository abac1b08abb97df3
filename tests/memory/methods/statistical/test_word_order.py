"""Each model's posteriors, against a sum over every possible alignment."""

from itertools import pairwise, product

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from memory.methods.statistical import hmm, ibm2
from memory.methods.statistical.grids import Grids
from memory.methods.statistical.ibm1 import Ibm1
from memory.methods.statistical.text import starts_of

# Given and generated words. The long sides reach past the HMM's and model 2's windows.
SHAPES = st.tuples(st.integers(0, 4), st.integers(0, 4)) | st.sampled_from(
    [(7, 3), (8, 3), (9, 3), (16, 2), (17, 2), (55, 2), (1, 9)]
)
cases = given(shapes=st.lists(SHAPES, min_size=1, max_size=3), seed=st.integers(0, 1000))


def uneven(random, size):
    return (random.random(size) ** 4 + 1e-4).astype(np.float32)


def random_grids(shapes, random):
    n, m = np.array(shapes).T
    cells, nulls = uneven(random, (n * m).sum()), uneven(random, m.sum())
    return Grids(cells, nulls, starts_of(n * m), starts_of(n), starts_of(m))


def alignments(grids, pair, weight_of_order):
    """Each alignment with its probability. A position counts from 1, and 0 is nothing."""
    nulls = grids.nulls[grids.generated_starts[pair] : grids.generated_starts[pair + 1]]
    words = np.column_stack([nulls, grids.of_pair(pair)]).astype(float)
    m, n = grids.of_pair(pair).shape
    weights = {
        path: weight_of_order(path, n) * words[range(m), path].prod()
        for path in (product(range(n + 1), repeat=m) if n and m else ())
    }
    total = sum(weights.values())
    return [(path, weight / total) for path, weight in weights.items()]


def check_posteriors(order, grids, weight_of_order):
    expected = [np.zeros(grids.of_pair(k).shape) for k in range(len(grids.cell_starts) - 1)]
    for pair, grid in enumerate(expected):
        for path, probability in alignments(grids, pair, weight_of_order):
            for j, position in enumerate(path):
                if position:
                    grid[j, position - 1] += probability
    order.infer(grids)
    for pair, grid in enumerate(expected):
        np.testing.assert_allclose(grids.of_pair(pair), grid, rtol=1e-3, atol=1e-7)


def jump_weight(jumps, start, end, n):
    near = jumps[end - start + hmm.REACH] if abs(end - start) <= hmm.REACH else 0
    return float(near + jumps[-1] / n)


def hmm_weight(jumps):
    def weight(path, n):
        state, result = 0, 1.0
        for position in path:
            if position:
                options = [jump_weight(jumps, state, end, n) for end in range(1, n + 1)]
                result *= (1 - hmm.NULL) * options[position - 1] / sum(options)
                state = position
            else:
                result *= hmm.NULL
        return result * jump_weight(jumps, state, n + 1, n)

    return weight


@settings(max_examples=60)
@cases
def test_the_hmms_posteriors_are_exact(shapes, seed):
    random = np.random.default_rng(seed)
    jumps = uneven(random, hmm.WIDTH + 1)
    check_posteriors(hmm.Hmm(jumps), random_grids(shapes, random), hmm_weight(jumps))


@settings(max_examples=30)
@cases
def test_the_hmms_expected_jumps_are_exact(shapes, seed):
    random = np.random.default_rng(seed)
    jumps, grids = uneven(random, hmm.WIDTH + 1), random_grids(shapes, random)
    expected = np.zeros(len(jumps))
    for pair, (n, _) in enumerate(shapes):
        for path, probability in alignments(grids, pair, hmm_weight(jumps)):
            states = [0, *filter(None, path)]
            for start, end in pairwise(states):
                share_of_far = jumps[-1] / n / jump_weight(jumps, start, end, n)
                expected[-1] += probability * share_of_far
                if abs(end - start) <= hmm.REACH:
                    expected[end - start + hmm.REACH] += probability * (1 - share_of_far)
    counts = hmm.Hmm(jumps).infer(grids, counting=True)
    np.testing.assert_allclose(counts, expected, rtol=1e-3, atol=1e-5)


@settings(max_examples=30)
@cases
def test_model_2s_posteriors_are_exact(shapes, seed):
    random = np.random.default_rng(seed)
    order = ibm2.Ibm2(uneven(random, 2 * ibm2.REACH + 1))

    def weight(path, n):
        positions = order.positions(n, len(path))
        return np.prod([positions[j, i - 1] if i else ibm2.NULL for j, i in enumerate(path)])

    check_posteriors(order, random_grids(shapes, random), weight)


@settings(max_examples=30)
@cases
def test_model_1s_posteriors_are_exact(shapes, seed):
    check_posteriors(Ibm1(), random_grids(shapes, np.random.default_rng(seed)), lambda *_: 1)
