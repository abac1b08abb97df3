"""The exact method from placements to chosen fragments, against brute force."""

from math import exp

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from memory.methods.fragments.anchors import Anchors
from memory.methods.fragments.candidates import Candidates
from memory.methods.fragments.match import match
from memory.methods.fragments.recombine import MIN_POSTERIOR, recombine
from memory.methods.fragments.weights import weigh
from memory.methods.trapezoids import Trapezoid
from tests.memory.methods.fragments.test_chains import every_chain, weight_of
from tests.support.notation import links
from tests.support.tagged import aligned_pairs, memory_of


def cells_of(example):
    return [(example.source_start + i, example.target_start + j) for i, j in example.fragment.cells]


@settings(max_examples=200)
@given(aligned_pairs(), st.randoms())
def test_no_chain_of_placements_is_believed_more_than_the_one_chosen(aligned, rng):
    pair = aligned[0]
    anchors = Anchors(pair, links(), ())
    found = match(pair, memory_of(aligned), anchors)
    few = found.where(np.isin(range(len(found)), rng.sample(range(len(found)), min(len(found), 9))))
    weights = weigh(pair, few, anchors)

    items = list(map(Trapezoid, *few.spans, weights))
    chains = [
        ([cell for index in chain for cell in cells_of(few.place(index))], weight_of(chain, items))
        for chain in every_chain(items)
    ]
    all_odds = sum(exp(weight) for _, weight in chains)

    def worth(cells):
        odds = sum(exp(weight) for cell in cells for linked, weight in chains if cell in linked)
        return odds / all_odds - MIN_POSTERIOR * len(cells)

    pieces = recombine(few, Candidates.of(few, weights), anchors)
    chosen = [cell for piece in pieces for cell in cells_of(piece.place)]
    assert chosen in [cells for cells, _ in chains]
    assert worth(chosen) == pytest.approx(max(worth(cells) for cells, _ in chains), abs=1e-4)
