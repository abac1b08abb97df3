"""A pair's own links must never reach what describes it."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotation.bitext.links import LinkSet
from memory.methods.adaptive.estimate import Estimate
from memory.methods.adaptive.evidence import Models, gather_left_out
from memory.methods.adaptive.fragment_features import (
    fragment_posteriors,
    fragment_posteriors_left_out,
)
from memory.methods.adaptive.link_counts import LINKED, SEEN, WITH_NEXT, WITH_PREVIOUS, LinkCounts
from memory.methods.adaptive.training import cross_validated
from memory.methods.adaptive.words import FORM
from memory.methods.interface import Finished, Query
from tests.memory.methods.adaptive.invented import MirrorEncoder, invented
from tests.support.notation import links, pair
from tests.support.tagged import CAT, CROSSED, DOG, aligned_pairs, memory_of


def test_habits_count_how_each_word_was_linked():
    link_counts = LinkCounts(
        [
            Finished(pair("chat", "The cat"), links("0-0 0-1")),
            Finished(pair("un chat", "the cat"), links("1p1")),
        ]
    )
    counts = link_counts.counts(pair("chat", "the cat dog"))
    assert counts.linked[0].tolist() == [[1, 1.5, 0]]
    assert counts.met.tolist() == [[2, 2, 0]]
    traits = counts.target[FORM][:, [SEEN, LINKED, WITH_PREVIOUS, WITH_NEXT]]
    assert traits.tolist() == [[2, 1, 0, 1], [2, 2, 1, 0], [0, 0, 0, 0]]


@settings(max_examples=50)
@given(st.lists(aligned_pairs().map(Finished._make), min_size=1, max_size=4))
def test_leaving_a_pair_out_gives_the_habits_of_the_others(finished):
    own, *others = finished
    left_out, expected = (
        LinkCounts(finished).counts_without(own),
        LinkCounts(others).counts(own.pair),
    )
    assert all(map(np.array_equal, left_out, expected))


def test_a_pair_is_recalled_from_the_other_pairs_fragments_only():
    cat, dog = Finished(CAT, links(CROSSED)), Finished(DOG, links("0-0 1-1 2-2 3-3"))
    expected = fragment_posteriors(Query(CAT), memory_of(dog))
    assert not np.allclose(fragment_posteriors(Query(CAT), memory_of(cat, dog)), expected)
    assert np.allclose(fragment_posteriors_left_out([cat, dog])[0], expected)


@pytest.mark.parametrize("encoder", [None, MirrorEncoder()])
def test_a_pairs_features_do_not_depend_on_its_own_links(encoder):
    def table(own_links):
        finished = [Finished(CAT, links(own_links)), Finished(DOG, links(CROSSED))]
        resources = Models(fragments=memory_of(*finished), encoder=encoder)
        return Estimate(gather_left_out(finished, LinkCounts(finished), resources)[0]).next_table()

    assert np.array_equal(table(CROSSED), table("0-3 1p1"))


def test_cross_validation_doubts_a_slip_without_having_seen_it():
    right, *others = invented(12)
    slipped = Finished(right.pair, LinkSet.of([*right.links, *links("5-1")]))
    resources = Models(encoder=MirrorEncoder())
    grid = cross_validated([slipped, *others], resources)[0]
    assert grid[5, 1] < 0.1
    assert all(grid[cell] > 0.5 for cell in right.links.cells)
    assert np.array_equal(grid, cross_validated([right, *others], resources)[0])


@pytest.mark.parametrize("count", [0, 1, 2])
def test_cross_validation_answers_for_very_few_pairs(count):
    finished = [*invented(count), Finished(pair("a", ""), links())]
    shapes = [grid.shape for grid in cross_validated(finished, Models())]
    assert shapes == [(6, 8)] * count + [(1, 0)]
