from collections import Counter
from itertools import chain, combinations

from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.sharing import WorkSoFar, share_out


@given(st.integers(1, 120), st.integers(1, 6), st.integers(0, 100), st.data())
def test_the_stated_share_overlaps_and_loads_are_level(pairs, people, percent, data):
    annotators = data.draw(st.integers(1, people))
    shares = list(share_out([WorkSoFar()] * pairs, range(people), annotators, percent))
    assert all(len(set(share)) == len(share) and len(share) in (1, annotators) for share in shares)
    if annotators > 1:
        assert abs(sum(len(share) > 1 for share in shares) - pairs * percent / 100) < 1
    loads = [Counter(chain(*shares))[person] for person in range(people)]
    assert max(loads) - min(loads) <= 1


def test_everyone_meets_everyone():
    shares = share_out([WorkSoFar()] * 12, range(4), 2)
    assert {frozenset(share) for share in shares} == set(map(frozenset, combinations(range(4), 2)))


def test_people_keep_the_pairs_that_they_have_begun():
    assert list(share_out([WorkSoFar({2})] * 2 + [WorkSoFar()] * 2, [1, 2], 1)) == [
        [2],
        [2],
        [1],
        [1],
    ]
