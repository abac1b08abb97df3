from itertools import product

from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.groups import are_bicliques
from annotation.bitext.links import Link, LinkSet
from memory.methods.decoding import open_cells
from memory.methods.interface import Proposal, Query, ScoredGroup
from memory.methods.narrowing import narrowed
from tests.support.notation import links, pair

PAIR = pair("a b c d", "w x y z")
CANDIDATES = tuple(
    ScoredGroup(source, target, True, confidence)
    for source, target, confidence in [
        ((0,), (0,), 0.9),
        ((1,), (1, 2), 0.6),
        ((1,), (0, 1), 0.2),
        ((1,), (1,), 0.1),
        ((3,), (3,), 0.1),
    ]
)
PROPOSAL = Proposal(links("0-0 1-1 1-2", source_nulls=[2]), candidates=CANDIDATES)


def test_a_group_that_an_edit_rules_out_gives_way_to_the_next_best_that_fits():
    assert str(narrowed(PROPOSAL, Query(PAIR, links("2-2"))).links) == "0-0 1-1"
    assert str(narrowed(PROPOSAL, Query(PAIR, rejected=frozenset({(0, 0)}))).links) == "1-1 1-2"


def test_with_no_edit_nothing_changes():
    assert narrowed(PROPOSAL, Query(PAIR)) == PROPOSAL


cells = st.frozensets(st.sampled_from(list(product(range(4), repeat=2))), max_size=3)


@given(cells, cells)
def test_what_is_left_respects_every_edit(drawn, rejected):
    query = Query(PAIR, LinkSet.of(Link(*cell) for cell in drawn), rejected)
    after, is_open = narrowed(PROPOSAL, query), open_cells(query)
    offered = [*after.links, *(link for one in after.candidates for link in one.links)]
    assert all(is_open[link.cell] for link in offered)
    assert are_bicliques(after.links.cells)
    assert LinkSet.of([*after.links, *query.fixed], after.links.source_nulls).misfit(4, 4) is None
