"""Which layer or spotter gives a hit its translation."""

import pytest

from annotation.errors import UserError
from memory.training.statistical import ensure_statistics
from tests.memory.concordance.searching import corpus_of, counts, find
from tests.support.factories import make_layer, make_user

pytestmark = pytest.mark.django_db

CAT = "black cat | chat noir"


def origins(corpus, query="cat", **options):
    return [hit.spotted_by for hit in find(corpus, query, **options).hits]


def test_each_hit_takes_the_best_layer_that_has_it_and_then_a_spotter():
    corpus = corpus_of(*[CAT] * 7)
    for name, kind, author, last in [
        ("quick", "aligner", "cognates", 6),
        ("statistical", "aligner", "statistical", 5),
        ("renamed", "aligner", "neural", 4),
        ("file", "imported", "", 3),
        ("ana", "person", "", 2),
        ("gold", "gold", "", 1),
    ]:
        make_layer(corpus, name, dict.fromkeys(range(1, last + 1), "1-0"), kind, author=author)
    layers = ["gold", "ana", "file", "renamed", "statistical", "quick"]
    assert origins(corpus) == [*layers, "length-ratio"]
    assert "no statistical model" in find(corpus, "cat", spotter="viterbi").notes[0]
    ensure_statistics(corpus)
    assert origins(corpus) == [*layers, "contiguous-viterbi"]
    assert origins(corpus, layer="ana") == ["ana"] * 2 + [""] * 5
    assert origins(corpus, spotter="mcss") == ["mcss"] * 7


def test_a_draft_counts_once_it_has_dealt_with_the_whole_query():
    corpus = corpus_of(CAT, CAT, CAT)
    layer = make_layer(corpus, "ana", {1: "0-1 1-0", 2: "1-0", 3: "0-1 1-0"}, "person")
    layer.alignments.update(status="draft")
    layer.alignments.filter(pair__number=3).update(status="skipped")
    assert origins(corpus, "black cat") == ["ana", "length-ratio", "length-ratio"]


def test_a_word_that_a_person_left_out_is_untranslated_but_an_aligner_may_have_missed_it():
    corpus = corpus_of(CAT, CAT)
    make_layer(corpus, "ana", {1: "0-1"}, "person")
    make_layer(corpus, "cognates", {2: "0-1"}, "aligner")
    assert origins(corpus) == ["ana", "length-ratio"]
    assert [hit.number for hit in find(corpus, "cat").untranslated] == [1]


def test_variants_are_grouped_under_the_commonest_as_it_is_written():
    corpus = corpus_of("cat | Chats", "cat | chats", "cat | chat", "not | ne dort pas")
    make_layer(corpus, "file", {1: "0-0", 2: "0-0", 3: "0-0", 4: "0-0 0-2"})
    assert counts(find(corpus, "cat").translations) == {"chats": 3}
    assert counts(find(corpus, "cat", merging="none").translations) == {"chats": 2, "chat": 1}
    assert counts(find(corpus, "not").translations) == {"ne … pas": 1}
    assert counts(find(corpus, "pas").translations) == {"not": 1}


def test_a_blind_member_sees_no_layer_but_their_own():
    corpus = corpus_of(CAT, CAT, is_blind=True)
    ana, curator = make_user("ana", corpus), make_user("cleo", corpus, "curator")
    for name, kind in {"gold": "gold", "ben": "person", "adaptive": "aligner"}.items():
        make_layer(corpus, name, {1: "1-0", 2: "1-0"}, kind)
    make_layer(corpus, "ana", {1: "1-0"}, "person", owner=ana)
    assert origins(corpus, user=ana) == ["ana", "length-ratio"]
    assert origins(corpus, user=curator) == ["gold", "gold"]
    with pytest.raises(UserError, match=r"no layer named “gold”\. The layers: ana\.$"):
        find(corpus, "cat", ana, layer="gold")
