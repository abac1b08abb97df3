"""What the interface promises, held against each aligner in the registry."""

import json
from dataclasses import replace
from functools import cache
from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotation.bitext.groups import are_bicliques
from annotation.bitext.links import Link, LinkSet
from memory.methods.aligners.base import Need, Resources
from memory.methods.aligners.building import build
from memory.methods.aligners.registry import ALIGNERS
from memory.methods.interface import Finished, Query
from tests.memory.methods.adaptive.invented import MirrorEncoder
from tests.support.notation import links, pair
from tests.support.tagged import aligned_pairs, cells_in, memory_of

pytestmark = pytest.mark.parametrize("aligner", ALIGNERS)

NAMES = ("anna", "paul", "omar", "lise", "hugo", "ines")
# No word is spelled like its translation, so an aligner that fell back on cognates would find none.
FINISHED = [
    Finished(pair(f"{one} {other}", f"{one[::-1]}ko {other[::-1]}ko"), links("0-0 1-1"))
    for one, other in permutations(("with", *NAMES), 2)
]


class SuffixEncoder(MirrorEncoder):
    def similarities(self, pairs):
        bare = (
            pair(" ".join(x.source.tokens), " ".join(x.target.tokens).replace("ko", ""))
            for x in pairs
        )
        return super().similarities(list(bare))


@cache
def built(name):
    """With all that it declares that it needs."""
    kind = ALIGNERS[name]
    given = Resources("xx", "yy", encoder=SuffixEncoder() if Need.ENCODER in kind.needs else None)
    return build(kind, given, [one.pair for one in FINISHED], FINISHED)


def suggest(asked, name, fragments=None, **decided):
    resources = built(name).resources
    resources = replace(resources, fragments=fragments or resources.fragments)
    return ALIGNERS[name](resources).align([Query(asked, **decided)])[0]


def test_it_links_by_what_it_needs_and_falls_back_on_nothing(aligner):
    proposal = suggest(pair("omar with anna", "ramoko htiwko annako"), aligner)
    if ALIGNERS[aligner].needs:
        assert str(proposal.links) == "0-0 1-1 2-2"
        assert {reason["kind"] for reason in proposal.reasons} - {"cognate"} <= {
            aligner,
            "fragment",
        }
        assert {reason["kind"] for reason in proposal.reasons} != {"cognate"}
    else:
        assert (1, 1) not in proposal.links.cells


@settings(max_examples=60)
@given(learned=st.lists(aligned_pairs(), min_size=1, max_size=4), data=st.data())
def test_suggestions_are_bicliques_that_respect_every_decision(aligner, learned, data):
    asked, taught = learned[0]
    drawn = data.draw(st.sampled_from([(), taught.links[:1], taught.links[1:]]) | st.just(()))
    drawn += tuple(Link(*cell) for cell in sorted(data.draw(cells_in(asked)))[:1])
    nulls = sorted(data.draw(cells_in(asked)))[:1]
    fixed = LinkSet.of(drawn, (i for i, _ in nulls), (j for _, j in nulls))
    rejected = data.draw(cells_in(asked))

    proposal = suggest(asked, aligner, memory_of(*learned), fixed=fixed, rejected=rejected)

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


@pytest.mark.parametrize(("source", "target"), [("", ""), ("a", ""), ("", "a")])
def test_a_pair_with_an_empty_side_gets_an_empty_answer(aligner, source, target):
    assert suggest(pair(source, target), aligner).links == links()


def test_a_pair_of_unseen_words_gets_an_answer_that_fits(aligner):
    assert suggest(pair("ᚠᚢ ᚦᚨ ᚱᚲ", "ⴰⴱ ⴳⴷ"), aligner).links.misfit(3, 2) is None


def test_with_nothing_that_it_needs_a_repeated_word_still_finds_its_own_partner(aligner):
    [proposal] = ALIGNERS[aligner](Resources()).align([Query(pair(*["with A with B"] * 2))])
    assert str(proposal.links) == "0-0 1-1 2-2 3-3"
