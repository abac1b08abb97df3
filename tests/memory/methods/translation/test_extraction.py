from itertools import combinations

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.sentences import Sentence
from memory.methods.translation.examples.extraction import extract
from memory.methods.translation.syntax.structures import (
    WIDEST,
    positions_in,
    rightward_masks,
    structures,
)


def structures_of(dependencies, length):
    return set(structures(Sentence("", ("x",) * length), dependencies))


def extracted(sources, targets, cells, length):
    masks = (np.array(rightward_masks(side, length)) for side in (sources, targets))
    rows = extract(*masks, np.array(sorted(cells), np.int32).reshape(-1, 2)).tolist()
    return [(positions_in(a << i), positions_in(b << j), trust) for i, a, j, b, trust in rows]


@st.composite
def trees(draw, length=7):
    order = draw(st.permutations(range(length)))
    heads = [(order[at], draw(st.sampled_from(order[:at]))) for at in range(1, length)]
    return [tuple(sorted(link)) for link in heads]


def test_the_papers_phrase_gives_its_coherent_parts_and_not_the_others():
    words = ["made", "in", "the", "national", "currency"]
    found = structures_of([(0, 4), (1, 4), (2, 4), (3, 4)], 5)
    assert {" ".join(words[at] for at in one) for one in found if len(one) > one[-1] - one[0]} == {
        "national currency",
        "the national currency",
        "in the national currency",
        "made in the national currency",
    }


def test_a_chain_has_at_most_three_loops():
    found = structures_of([(at, at + 1) for at in range(5)], 6)
    assert found == {tuple(range(a, b + 1)) for a, b in combinations(range(6), 2) if b - a <= 3}


@given(trees())
def test_structures_are_the_links_superlinks_and_chains_of_their_definition(links):
    loops = set(links)
    for first, last in links:
        loops.add((first, *sorted(j for i, j in links if i == first and j <= last)))
        loops.add((*sorted(i for i, j in links if j == last and i >= first), last))
    chains = set(loops)
    for _ in range(2):
        chains |= {chain + loop[1:] for chain in chains for loop in loops if loop[0] == chain[-1]}
    assert structures_of(links, 7) == chains


@given(trees(), trees(), st.sets(st.tuples(st.integers(0, 6), st.integers(0, 6)), max_size=9))
def test_examples_are_the_projected_structures_and_the_groups_each_once(sources, targets, cells):
    def forward(words):
        return tuple(sorted({j for i, j in cells if i in words}))

    def backward(words):
        return tuple(sorted({i for i, j in cells if j in words}))

    own, other = structures_of(sources, 7), structures_of(targets, 7)
    wanted = {(one, forward(one)) for one in own} | {(backward(one), one) for one in other}
    for word, _ in cells:
        group = (word,)
        for _ in cells:
            group = backward(forward(group))
        wanted.add((group, forward(group)))
    assert sorted(extracted(sources, targets, cells, 7)) == sorted(
        (a, b, 1 + (a in own and b in other)) for a, b in wanted if a and b
    )


def test_a_projection_is_kept_up_to_the_widest_and_no_further():
    for reach, is_kept in ((WIDEST - 1, True), (WIDEST, False), (200, False)):
        found = extracted([(0, 1)], [], [(0, 0), (1, reach)], 201)
        assert (((0, 1), (0, reach), 1) in found) == is_kept
        assert len(found) == 2 + is_kept
