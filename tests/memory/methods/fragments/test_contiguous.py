"""Merging across crossings, against brute force."""

from itertools import combinations, product

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from memory.methods.fragments.candidates import Candidates
from memory.methods.fragments.contiguous import (
    MIN_WEIGHT_TO_MERGE,
    PRICE_OF_A_CROSSING,
    merge_crossings,
)

starts, lengths = st.integers(0, 3), st.integers(1, 2)
boxes = st.builds(lambda i, h, j, w: (i, i + h, j, j + w), starts, lengths, starts, lengths)
weighed_boxes = st.lists(st.tuples(boxes, st.integers(-4, 9)), max_size=25)


def singles(items):
    return Candidates(
        np.array([box for box, _ in items], dtype=np.intp).reshape(-1, 4),
        np.array([weight for _, weight in items], dtype=float),
        np.arange(len(items))[:, None],
    )


@settings(max_examples=300)
@given(weighed_boxes)
def test_the_parts_of_a_merge_all_cross_and_fill_its_box_once(items):
    merged = merge_crossings(singles(items))
    for row, (top, bottom, left, right) in enumerate(merged.boxes.tolist()):
        parts, weights = zip(*sorted(items[part] for part in merged.parts_of(row)), strict=True)
        assert len(parts) > 1
        assert [i for box in parts for i in range(*box[:2])] == list(range(top, bottom))
        assert [j for box in parts[::-1] for j in range(*box[2:])] == list(range(left, right))
        assert min(weights) >= MIN_WEIGHT_TO_MERGE
        assert merged.weights[row] == sum(weights) - PRICE_OF_A_CROSSING * (len(parts) - 1)


@settings(max_examples=300)
@given(weighed_boxes)
def test_no_two_crossing_neighbours_over_the_threshold_are_missed(items):
    merged = merge_crossings(singles(items))
    found = dict(zip(map(tuple, merged.boxes.tolist()), merged.weights, strict=True))
    assert len(found) == len(merged)
    for (one, weight), (other, other_weight) in product(items, items):
        together = weight + other_weight - PRICE_OF_A_CROSSING
        touch = one[1] == other[0] and other[3] == one[2]
        if touch and min(weight, other_weight, together) >= MIN_WEIGHT_TO_MERGE:
            assert found[one[0], other[1], other[2], one[3]] >= together


def test_four_words_in_reverse_order_are_merged_and_five_are_not():
    merged = merge_crossings(singles([((i, i + 1, 4 - i, 5 - i), 5) for i in range(5)]))
    runs = {tuple(range(a, b + 1)) for a, b in combinations(range(5), 2) if b - a < 4}
    assert {tuple(merged.parts_of(row)) for row in range(len(merged))} == runs
