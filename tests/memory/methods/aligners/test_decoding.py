import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from annotation.bitext.groups import are_bicliques
from memory.methods.decoding import decode
from memory.methods.interface import Query
from tests.support.notation import links, pair

TWO = pair("a b", "x y")


@pytest.mark.parametrize(
    ("grid", "query", "expected"),
    [
        ([[0.9, 0.6], [0.0, 0.8]], Query(TWO, bicliques=False), "0-0 0-1 1-1"),
        ([[0.9, 0.6], [0.0, 0.8]], Query(TWO), "0-0 1-1"),
        ([[0.9, 0.9], [0.4, 0.9]], Query(TWO), "0-0 0-1 1-0 1-1"),
        ([[0.9, 0.9], [0.4, 0.9]], Query(TWO, rejected=frozenset({(1, 0)})), "0-0 0-1"),
        ([[0.9, 0.9], [0.9, 0.9]], Query(TWO, links("0-0")), "1-1"),
        ([[0.9, 0.9], [0.9, 0.9]], Query(TWO, links("", [0], [1])), "1-0"),
    ],
)
def test_likely_open_cells_become_links(grid, query, expected):
    assert str(decode(query, np.array(grid), 0.5)) == expected


@given(arrays(np.float32, (4, 4), elements=st.sampled_from([0, 0.25, 0.625, 0.75, 1])))
def test_the_result_is_bicliques_that_hold_the_likeliest_link(grid):
    found = decode(Query(pair("a b c d", "w x y z")), grid, 0.5)
    assert are_bicliques(found.cells)
    assert grid.max() < 0.5 or max(grid[cell] for cell in found.cells) == grid.max()
