from annotation.bitext.sentences import ROOT
from memory.methods.aligners.base import Resources
from memory.methods.aligners.memory import MemoryAligner
from memory.methods.fragments.anchors import Anchors
from memory.methods.fragments.match import match
from memory.methods.fragments.segment import segment
from memory.methods.interface import Query
from tests.support.notation import links, pair
from tests.support.tagged import CAT, CROSSED, DOG, memory_of, suggest, tagged

LEARNED = memory_of((CAT, links(CROSSED)))


def test_one_finished_pair_aligns_another_with_no_word_in_common():
    assert str(suggest(DOG).links) == ""
    assert str(suggest(DOG, LEARNED).links) == CROSSED


def test_fragments_are_recombined_into_a_sentence_of_a_new_shape():
    longer = tagged(
        "un/DET chien/NOUN voit/VERB la/DET lune/NOUN rousse/ADJ",
        "a/DET dog/NOUN sees/VERB the/DET red/ADJ moon/NOUN",
    )
    assert str(suggest(longer, LEARNED).links) == "0-0 1-1 2-2 3-3 4-5 5-4"


def test_a_reason_names_a_fragment_that_was_taught():
    taught = {example.fragment.digest for example in segment(CAT, links(CROSSED))}
    assert [reason["fragment"] in taught for reason in suggest(DOG, LEARNED).reasons] == [True]


def test_the_habit_seen_more_often_wins():
    two = tagged("aa/NOUN bb/NOUN", "cc/NOUN dd/NOUN")
    straight, crossed = (two, links("0-0 1-1")), (two, links("0-1 1-0"))
    assert str(suggest(two, memory_of(*[straight] * 9, crossed)).links) == "0-0 1-1"
    assert str(suggest(two, memory_of(straight, *[crossed] * 30)).links) == "0-1 1-0"


def test_a_partly_aligned_pair_is_completed():
    assert str(suggest(DOG, LEARNED, fixed=links("1-2")).links) == "0-0 2-1 3-3"


def test_a_drawn_link_settles_a_doubt_next_to_it():
    doubtful = tagged("va/VERB eau/NOUN", "go/VERB air/NOUN run/VERB sea/NOUN")
    assert str(suggest(doubtful, LEARNED, fixed=links("0-2")).links) == "1-3"


def test_a_rejected_link_leaves_the_others_standing():
    assert str(suggest(DOG, LEARNED, rejected=frozenset({(3, 3)})).links) == "0-0 1-2 2-1"


def test_a_cognate_decides_between_two_nouns_unless_cognates_are_off():
    doubtful = tagged("juges/NOUN", "court/NOUN judges/NOUN")
    assert str(suggest(doubtful, LEARNED).links) == "0-1"
    aligner = MemoryAligner(Resources())
    aligner.uses_cognates = False
    assert aligner.align([Query(doubtful)])[0].links == links()


def test_ne_pas_is_suggested_as_one_discontinuous_group():
    taught = tagged("ne/ADV dort/VERB pas/ADV", "not/PART sleep/VERB", heads=[1, ROOT, 1])
    asked = tagged("ne/ADV mange/VERB pas/ADV", "not/PART eat/VERB")
    assert str(suggest(asked, memory_of((taught, links("0-0 1-1 2-0")))).links) == "0-0 1-1 2-0"


def test_a_disjunction_matches_any_of_its_values_and_no_other():
    fragments = memory_of((tagged("qui/PRON/PronType=Int,Rel", "who/PRON"), links("0-0")))

    def matches(kind):
        asked = tagged(f"x/PRON/PronType={kind}", "y/PRON")
        placements = match(asked, fragments, Anchors(asked, links(), ()))
        return any(item.fragment.detailed for item in placements.recalled)

    assert [matches(kind) for kind in ("Int", "Rel", "Prs")] == [True, True, False]


def test_with_no_tagger_word_forms_are_remembered():
    fragments = memory_of(
        (pair("le chat noir dort", "the black cat sleeps"), links(CROSSED)),
        (pair("un chien mange", "a dog eats"), links("0-0 1-1 2-2")),
    )
    assert str(suggest(pair("Un chat noir mange", "A black cat eats"), fragments).links) == CROSSED


def test_a_600_token_pair_gets_suggestions_to_its_last_word():
    long = tagged(
        "un/DET chien/NOUN gris/ADJ mange/VERB " * 150, "a/DET white/ADJ dog/NOUN eats/VERB " * 150
    )
    expected = {(i + k, j + k) for k in range(0, 600, 4) for i, j in links(CROSSED).cells}
    assert suggest(long, LEARNED).links.cells == expected
