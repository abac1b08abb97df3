from annotation.bitext.sentences import ROOT
from memory.methods.analysis.constituents import constituents
from tests.support.tagged import sentence


def phrases(text, heads):
    parsed = sentence(" ".join(f"{word}/X" for word in text.split()), heads)
    return {" ".join(parsed.tokens[start:stop]) for start, stop in constituents(parsed)}


def test_a_head_forms_a_phrase_with_each_dependent_that_it_takes_on():
    assert phrases("ce petit chemin creux monte", [2, 2, 4, 2, ROOT]) == {
        *["ce", "petit", "chemin", "creux", "monte"],
        "petit chemin",
        "ce petit chemin",
        "chemin creux",
        "ce petit chemin creux",
        "ce petit chemin creux monte",
    }


def test_a_subtree_with_a_gap_is_no_constituent():
    assert phrases("a b c", [ROOT, ROOT, 0]) == {"a", "b", "c"}


def test_heads_that_form_a_cycle_leave_single_words():
    assert phrases("a b", [1, 0]) == {"a", "b"}


def test_a_tree_deeper_than_the_stack_is_read():
    chain = sentence("a/X " * 1200, [ROOT, *range(1199)])
    assert (0, 1200) in constituents(chain)
