from hypothesis import given

from annotation.bitext.groups import are_bicliques
from annotation.bitext.sentences import ROOT
from memory.methods.fragments.segment import segment
from memory.methods.trapezoids import Trapezoid, heaviest_chain
from tests.support.notation import links
from tests.support.tagged import CAT, CROSSED, aligned_pairs, tagged


def phrases(pair, alignment, **options):
    return {
        (
            " ".join(pair.source.tokens[top : top + len(fragment.source)]),
            " ".join(pair.target.tokens[left : left + len(fragment.target)]),
        )
        for fragment, top, left in segment(pair, alignment, **options)
    }


def cells_of(example):
    return {(example.source_start + i, example.target_start + j) for i, j in example.fragment.cells}


def test_a_pair_is_cut_along_its_constituents_and_around_its_crossings():
    assert phrases(CAT, links(CROSSED)) == {
        ("le", "the"),
        ("chat", "cat"),
        ("noir", "black"),
        ("dort", "sleeps"),
        ("chat noir", "black cat"),
        ("le chat noir", "the black cat"),
        ("le chat noir dort", "the black cat sleeps"),
    }


def test_the_whole_sentence_can_be_left_out():
    lost = phrases(CAT, links(CROSSED)) - phrases(CAT, links(CROSSED), whole_sentence=False)
    assert lost == {("le chat noir dort", "the black cat sleeps")}


def test_the_roles_swap_when_only_the_target_is_parsed():
    mirrored = phrases(CAT.swapped(), links(CROSSED).swapped())
    assert mirrored == {(target, source) for source, target in phrases(CAT, links(CROSSED))}


def test_a_discontinuous_group_is_kept_whole_with_what_it_surrounds():
    pair = tagged("ne/ADV dort/VERB pas/ADV", "not/PART sleep/VERB", heads=[1, ROOT, 1])
    assert phrases(pair, links("0-0 2-0 1-1")) == {("dort", "sleep"), ("ne dort pas", "not sleep")}


def test_possible_links_teach_nothing():
    assert segment(CAT, links("0p0 1p2")) == []


@given(aligned_pairs())
def test_a_fragment_holds_bicliques_and_no_link_leaves_it(aligned):
    pair, alignment = aligned
    for example in segment(pair, alignment):
        fragment, top, left = example
        assert are_bicliques(fragment.cells)
        assert cells_of(example) >= {
            (i, j)
            for i, j in alignment.cells
            if top <= i < top + len(fragment.source) or left <= j < left + len(fragment.target)
        }


@given(aligned_pairs())
def test_a_chain_of_a_pairs_own_fragments_gives_back_all_its_links(aligned):
    examples = segment(*aligned)
    chain = heaviest_chain(
        [
            # The smallest fragments weigh most, so that the whole sentence is a last resort.
            Trapezoid(i, i + len(f.source), j, j + len(f.target), len(f.cells) + 0.01)
            for f, i, j in examples
        ]
    )
    assert {cell for index in chain for cell in cells_of(examples[index])} >= aligned[1].cells
