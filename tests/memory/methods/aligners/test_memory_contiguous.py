from annotation.bitext.sentences import ROOT
from memory.methods.fragments import contiguous
from memory.methods.fragments.anchors import Anchors
from memory.methods.fragments.contiguous import contiguous_only
from memory.methods.fragments.match import match
from memory.methods.fragments.segment import segment
from tests.support.notation import links
from tests.support.tagged import CAT, CROSSED, DOG, memory_of, suggest, tagged

NAME = "memory-contiguous"
IN_ORDER = (
    tagged("petit/ADJ chat/NOUN mange/VERB", "small/ADJ cat/NOUN eats/VERB"),
    links("0-0 1-1 2-2"),
)
SWAPPED = tagged("chien/NOUN jaune/ADJ", "brown/ADJ hound/NOUN")


def test_one_finished_pair_aligns_another_with_no_word_in_common():
    assert str(suggest(DOG, memory_of((CAT, links(CROSSED))), NAME).links) == CROSSED


def test_neighbours_are_merged_into_a_crossing_that_no_pair_taught():
    fragments = memory_of(IN_ORDER)
    assert str(suggest(SWAPPED, fragments, NAME).links) == "0-1 1-0"
    assert len(suggest(SWAPPED, fragments, "memory").links.links) == 1


def test_a_merged_crossing_is_explained_by_the_fragments_that_were_taught():
    taught = {example.fragment.digest for example in segment(*IN_ORDER)}
    reasons = suggest(SWAPPED, memory_of(IN_ORDER), NAME).reasons
    assert [reason["fragment"] in taught for reason in reasons] == [True, True]


def test_fragments_under_the_threshold_are_not_merged(monkeypatch):
    monkeypatch.setattr(contiguous, "MIN_WEIGHT_TO_MERGE", 100)
    assert len(suggest(SWAPPED, memory_of(IN_ORDER), NAME).links.links) == 1


def test_a_drawn_link_is_crossed_by_its_neighbour():
    assert str(suggest(SWAPPED, memory_of(IN_ORDER), NAME, fixed=links("0-1")).links) == "1-0"


def test_a_cognate_decides_between_two_nouns():
    doubtful = tagged("juges/NOUN", "court/NOUN judges/NOUN")
    assert str(suggest(doubtful, memory_of(IN_ORDER), NAME).links) == "0-1"


def test_a_remembered_crossing_is_used_only_on_a_constituent():
    def crosses(heads):
        asked = tagged("chien/NOUN gris/ADJ court/VERB", "grey/ADJ dog/NOUN", heads)
        found = match(asked, memory_of((CAT, links(CROSSED))), Anchors(asked, links(), ()))
        kept = contiguous_only(asked, found)
        return any(kept.place(index).fragment.is_crossing for index in range(len(kept)))

    assert crosses(heads=[2, 0, ROOT])
    assert not crosses(heads=[2, 2, ROOT])


def test_a_group_with_a_gap_is_used_whatever_the_tree():
    taught = tagged("ne/ADV dort/VERB pas/ADV", "sleep/VERB not/PART", heads=[1, ROOT, 1])
    asked = tagged("ne/ADV mange/VERB pas/ADV !/X", "eat/VERB not/PART", heads=[3, 3, 3, ROOT])
    fragments = memory_of((taught, links("0-1 1-0 2-1")))
    assert str(suggest(asked, fragments, NAME).links) == "0-1 1-0 2-1"
