"""What the interface promises, held against each aligner in the registry."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotation.bitext.groups import are_bicliques
from annotation.bitext.links import Link, LinkSet
from memory.methods.aligners.registry import ALIGNERS
from tests.support.notation import links, pair
from tests.support.tagged import aligned_pairs, cells_in, memory_of, suggest

pytestmark = pytest.mark.parametrize("aligner", ALIGNERS)


@settings(max_examples=100)
@given(learned=st.lists(aligned_pairs(), min_size=1, max_size=4), data=st.data())
def test_suggestions_are_bicliques_that_respect_every_decision(aligner, learned, data):
    asked, taught = learned[0]
    drawn = data.draw(st.sampled_from([(), taught.links[:1], taught.links[1:]]) | st.just(()))
    drawn += tuple(Link(*cell) for cell in sorted(data.draw(cells_in(asked)))[:1])
    nulls = sorted(data.draw(cells_in(asked)))[:1]
    fixed = LinkSet.of(drawn, (i for i, _ in nulls), (j for _, j in nulls))
    rejected = data.draw(cells_in(asked))

    proposal = suggest(asked, memory_of(*learned), aligner, fixed=fixed, rejected=rejected)

    assert proposal.links.misfit(len(asked.source), len(asked.target)) is None
    assert are_bicliques(proposal.links.cells)
    assert not proposal.links.cells & rejected
    for link in proposal.links:
        assert link.source not in {*(i for i, _ in fixed.cells), *fixed.source_nulls}
        assert link.target not in {*(j for _, j in fixed.cells), *fixed.target_nulls}
        assert 0 <= link.confidence <= 1
    reasons = json.loads(json.dumps(proposal.reasons))
    explained = [tuple(cell) for reason in reasons for cell in reason["cells"]]
    assert sorted(explained) == sorted(proposal.links.cells)


@pytest.mark.parametrize(("source", "target"), [("", ""), ("a", ""), ("", "a"), ("ᚠᚢ", "?!")])
def test_a_pair_with_nothing_to_go_on_gets_an_empty_answer(aligner, source, target):
    fragments = memory_of((pair("chat", "cat"), links("0-0")))
    assert suggest(pair(source, target), fragments, aligner).links == links()


def test_a_repeated_word_is_suggested_for_its_own_partner(aligner):
    repeated = pair("with A with B", "with A with B")
    assert str(suggest(repeated, aligner=aligner).links) == "0-0 1-1 2-2 3-3"
