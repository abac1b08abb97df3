"""The Suggestions tab: choosing an aligner, and the scoreboard."""

import pytest

from annotation.models import Corpus
from memory.methods.aligners.registry import ALIGNERS
from memory.models import Scoreboard
from tests.support.clients import Member, as_text
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import pair

NAMES = ["Marie", "Pierre", "Toronto", "Ottawa", "Berlin", "Madrid"]
PAIRS = [pair(f"chez {name}", f"{name} home") for name in NAMES]
RIGHT = dict.fromkeys(range(1, 7), "0-1 1-0")


@pytest.fixture
def corpus(transactional_db):
    return make_corpus(PAIRS, languages=("xx", "yy"))


def scores(member, layer):
    member.submit("suggestions/score/", reference=layer.pk)
    return {row.aligner: row.score for row in Scoreboard.objects.get().rows.all()}


def test_every_aligner_is_scored_on_the_half_that_it_did_not_learn(admin):
    found = scores(admin, make_layer(admin.corpus, "gold", RIGHT, kind="gold"))
    assert found.keys() == ALIGNERS.keys()
    assert (found["cognates"].pairs, found["cognates"].recall) == (3, 0.5)
    assert found["neural"] is None
    page = admin.page("suggestions/").text
    assert "learned from 3 pairs" in page
    assert "Not scored: the language model" in page
    assert "error on 3 unseen pairs" in admin.page().text


def test_no_layers_links_on_the_scored_pairs_reach_training(admin):
    reference = make_layer(admin.corpus, "reference", RIGHT)
    before = scores(admin, reference)
    scored = admin.corpus.pairs.filter(pk__in=Scoreboard.objects.get().scored)
    for each in scored:
        admin.finish(each.number, "0-0 1-1")
    assert scores(admin, reference) == before

    reference.alignments.filter(pair__in=scored).update(links=[[0, 0]])
    for name, after in scores(admin, reference).items():
        assert after is None or after.proposed == before[name].proposed


def test_copies_of_one_pair_count_once(transactional_db):
    admin = Member(make_corpus(PAIRS[:3] * 2), "admin")
    answer = admin.submit("suggestions/score/", reference=make_layer(admin.corpus, "a", RIGHT).pk)
    assert "at least 4 different pairs marked as done, and “a” has 3" in answer.text


def test_a_layer_of_another_corpus_is_refused(admin):
    foreign = make_layer(make_corpus(PAIRS), "foreign", RIGHT)
    assert "Choose the gold" in admin.submit("suggestions/score/", reference=foreign.pk).text
    assert not Scoreboard.objects.exists()


def test_a_blind_annotator_sees_no_score(admin, annotator):
    scores(admin, make_layer(admin.corpus, "secret", RIGHT))
    assert "secret" in annotator.page().text
    Corpus.objects.update(is_blind=True)
    assert "secret" not in annotator.page().text + annotator.page("suggestions/").text


def test_an_admin_chooses_the_aligner_and_is_told_what_is_missing(admin):
    page = admin.submit("suggestions/", aligner="cognates").text
    assert "the language model (missing)" in page
    assert "finished pairs (missing)" in page
    suggestions = admin.suggestions(1)
    assert (suggestions["aligner"], as_text(suggestions)) == ("cognates", "1-0")
    assert "no aligner named" in admin.submit("suggestions/", aligner="oracle").text
    assert Corpus.objects.get().aligner == "cognates"


def test_why_gives_the_aligners_own_sentences_or_a_standing_one(admin):
    def because():
        admin.suggestions(2)
        return " ".join(admin.get("pairs/2/suggestions/why/", source=1, target=0)["because"])

    admin.submit("suggestions/", aligner="adaptive")
    admin.finish(1, RIGHT[1])
    assert "spelled alike" in because()
    admin.submit("suggestions/", aligner="cognates")
    assert "look alike, as names" in because()
