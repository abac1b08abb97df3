"""What finished pairs settle outright, through the editor's route and the default aligner."""

import pytest

from annotation.models import Corpus
from memory.methods.interface import Proposal, Query
from memory.methods.precedents.memory import Precedents
from memory.methods.precedents.precedent import Precedent
from tests.support.clients import Member, as_json, as_text
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import links, pair

STORY = pair("alors il prit ses jambes à son cou", "so he just took to his heels")
NEAR = pair("puis il prit ses jambes à son cou", "and then he just took to his heels")
LORD = [
    pair("voici monsieur le marquis de Carabas", "here is my Lord Marquis of Carabas"),
    pair(
        "le roi dit que monsieur le marquis pouvait monter",
        "the king said that my Lord Marquis might get in",
    ),
]


@pytest.fixture
def corpus(transactional_db):
    return make_corpus([STORY, STORY, NEAR, *LORD], languages=("xx", "yy"), link_labels=["idiom"])


def test_a_copy_is_suggested_as_it_was_finished(annotator):
    finished = as_json(links("1-1 2p3 2p4 4p3 4p4", source_nulls=[0], target_nulls=[2]))
    for link in finished["links"]:
        link["label"] = "" if link["sure"] else "idiom"
    annotator.finish(1, "", **finished)
    answer = annotator.suggestions(2)
    keys = ("source", "target", "sure", "label")
    assert [{key: link[key] for key in keys} for link in answer["links"]] == finished["links"]
    assert (answer["source_nulls"], answer["target_nulls"]) == ([0], [2])
    assert [(x["source"], x["target"], x["sure"], x["doubtful"]) for x in answer["groups"]] == [
        ([1], [1], True, False),
        ([2, 4], [3, 4], False, False),
    ]
    why = annotator.get("pairs/2/suggestions/why/", source=1, target=1)
    assert (why["kind"], why["pair"]) == ("copy", 1)


def test_ones_own_comes_before_the_gold_and_the_gold_before_the_latest(corpus, annotator):
    earlier, later = Member(corpus, "annotator"), Member(corpus, "annotator")
    earlier.finish(1, "0-0")
    later.finish(1, "1-1")
    assert as_text(annotator.suggestions(2)) == "1-1"
    make_layer(corpus, "gold", {1: "2-3"}, kind="gold", teaches=True)
    later.finish(1, "4-6")
    assert as_text(annotator.suggestions(2)) == "2-3"
    assert as_text(earlier.suggestions(2)) == "0-0"


def test_a_blind_corpus_recalls_nobody_elses_pair(corpus, annotator):
    Member(corpus, "annotator").finish(1, "0-6")
    assert as_text(annotator.suggestions(2)) == "0-6"
    Corpus.objects.update(is_blind=True)
    assert "0-6" not in as_text(annotator.suggestions(2))


def test_a_near_copy_inherits_the_links_of_the_words_that_it_shares(annotator):
    annotator.finish(1, "0-0 1-1 2-3 4-6 7-4")
    assert {"1-2", "2-4", "4-7", "7-5"} <= set(as_text(annotator.suggestions(3)).split())


def test_one_correction_holds_for_the_same_words_in_the_same_context(annotator):
    annotator.finish(4, "0-0 0-1 1-2 1-3 3-4 4-5 5-6")
    groups = annotator.suggestions(5)["groups"]
    assert ([4], [4, 5]) in [(group["source"], group["target"]) for group in groups]


@pytest.mark.parametrize(("last", "confidence"), [("1-2 1-3", 0.8), ("1-3", 0.6)])
def test_a_group_is_trusted_as_far_as_finished_pairs_agree_on_it(last, confidence):
    finished = [Precedent(n, LORD[0], links(x)) for n, x in enumerate([*["1-2 1-3"] * 3, last])]
    proposal = Precedents(finished).suggest(lambda _: [Proposal()], Query(LORD[1]))
    assert proposal.candidates == (((4,), (4, 5), True, confidence),)


def test_a_link_that_was_rejected_is_not_suggested_in_the_same_context(annotator):
    assert "6-6" in as_text(annotator.suggestions(5))
    annotator.finish(4, "1-2 1-3", rejected=[[3, 4]])
    assert "6-6" not in as_text(annotator.suggestions(5))


def test_with_nothing_finished_no_group_claims_a_confidence(annotator):
    groups = annotator.suggestions(4)["groups"]
    assert groups
    assert {group["confidence"] for group in groups} == {None}
