from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from memory.methods.adaptive.groups.packing import best_packing

side = st.sets(st.integers(0, 4), min_size=1, max_size=3).map(lambda words: tuple(sorted(words)))


def share_no_word(groups):
    return all(
        set(one[axis]).isdisjoint(other[axis])
        for one, other in combinations(groups, 2)
        for axis in (0, 1)
    )


def test_two_small_groups_beat_the_best_one_that_holds_both():
    gains = {((0, 1), (0, 1)): 0.6, ((0,), (0,)): 0.4, ((1,), (1,)): 0.4}
    assert best_packing(gains) == [((0,), (0,)), ((1,), (1,))]


@given(st.dictionaries(st.tuples(side, side), st.floats(-1, 1), max_size=7))
def test_a_few_groups_are_packed_as_well_as_by_trying_every_choice(gains):
    choices = (some for size in range(len(gains) + 1) for some in combinations(gains, size))
    best = max(sum(map(gains.get, some)) for some in choices if share_no_word(some))
    chosen = best_packing(gains)
    assert share_no_word(chosen)
    assert sum(map(gains.get, chosen)) == pytest.approx(best)
