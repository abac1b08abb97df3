from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.groups import are_bicliques, groups_of
from tests.support.notation import links


def test_a_group_may_be_discontinuous():
    groups = groups_of(links("0-1 1-0 2-1").cells)
    assert [(group.source, group.target) for group in groups] == [((0, 2), (1,)), ((1,), (0,))]


def test_a_chain_of_links_is_one_group_but_no_biclique():
    assert len(groups_of(links("0-0 0-1 1-1").cells)) == 1
    assert not are_bicliques(links("0-0 0-1 1-1").cells)
    assert are_bicliques(links("0-0 0-1 1-0 1-1").cells)


@given(st.sets(st.tuples(st.integers(0, 7), st.integers(0, 7)), max_size=14))
def test_groups_split_the_links_and_share_no_word(cells):
    groups = groups_of(cells)
    assert sorted(cell for group in groups for cell in group.cells) == sorted(cells)
    for side in ("source", "target"):
        words = [word for group in groups for word in getattr(group, side)]
        assert len(words) == len(set(words))
    assert all(len(group.cells) >= len(group.source) + len(group.target) - 1 for group in groups)
