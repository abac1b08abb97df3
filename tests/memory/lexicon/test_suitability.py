"""Scoring a corpus's pairs, and the list that the scores order and filter."""

import pytest

from annotation.actions.suitability import store_suitability
from annotation.models import Corpus, Job, Pair
from memory.lexicon.parts import store_part
from memory.methods.lexicon.entries import Entry
from memory.models.lexicons import LexiconPart, Origin
from tests.support.clients import Member, command
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import pair

WORDS = [Entry("chat", "cat"), Entry("dort", "sleeps"), Entry("chien", "dog")]


@pytest.fixture
def corpus(transactional_db):
    """In languages with no tagger. The second pair is mismatched, and the third is loose."""
    texts = [("chat dort", "cat sleeps"), ("chien dort", "it rains"), ("chat dort", "cat naps")]
    corpus = make_corpus([pair(*two) for two in texts], languages=("oc", "sco"))
    store_part(LexiconPart(corpus=corpus, origin=Origin.UPLOADED, name="words"), WORDS)
    return corpus


def score(corpus, *scores):
    store_suitability(dict(zip(corpus.pairs.order_by("number"), scores, strict=False)))


def listed(member, **query):
    rows = member.get("pairs/", order="suitability", **query)["results"]
    return [(row["number"], row.get("suitability")) for row in rows]


def neighbours(member, number, **query):
    data = member.get(f"pairs/{number}/", order="suitability", **query)
    return tuple(data[way] and data[way]["number"] for way in ("previous", "next"))


def test_the_button_scores_every_pair_and_lists_the_mismatched_one_first(admin):
    assert "Score every pair" in admin.page(order="suitability").text
    assert listed(admin) == [(1, None), (2, None), (3, None)]
    page = admin.submit("suitability/").text
    assert page.index("it rains") < page.index("cat naps") < page.index("cat sleeps")
    assert listed(admin) == [(2, 0), (3, 0.5), (1, 1)]
    assert "50%" in admin.page().text
    assert not admin.corpus.layers.exists()


def test_with_no_lexicon_one_is_induced(transactional_db):
    texts = [*[("chat", "cat"), ("chien", "dog")] * 15, ("chat", "rain")]
    admin = Member(make_corpus([pair(*two) for two in texts], languages=("oc", "sco")), "admin")
    assert admin.api("post", "suitability/").status_code == 202
    assert listed(admin, suitability_below=1) == [(31, 0)]


def test_asking_twice_starts_one_job(admin, broker_down):
    first, second = (admin.api("post", "suitability/").json()["id"] for _ in range(2))
    assert first == second == Job.objects.get().pk


def test_the_list_and_the_editor_follow_one_order_through_ties(annotator):
    score(annotator.corpus, 0.9, 0.2, 0.2)
    assert [neighbours(annotator, n) for n in (2, 3, 1)] == [(None, 3), (2, 1), (3, None)]
    assert neighbours(annotator, 3, suitability_below=0.9) == (2, None)


def test_the_filter_combines_with_the_others_and_leaves_out_what_is_not_scored(annotator):
    score(annotator.corpus, 0.1, 0.05)
    assert listed(annotator, suitability_below=0.1) == [(2, 0.05)]
    assert listed(annotator, suitability_below=0.2, q="cat") == [(1, 0.1)]
    assert neighbours(annotator, 3) == (None, 2)
    page = annotator.page(suitability_below=0.25).text
    assert "left out here: 1 pair." in page
    assert 'aria-current="true">Under 25%' in page
    assert "Score again" not in page


@pytest.mark.parametrize("limit", ["nan", "low", "-1", "2"])
def test_a_limit_that_is_no_share_is_refused(annotator, limit):
    assert annotator.api("get", "pairs/", {"suitability_below": limit}).status_code == 400
    assert "it rains" in annotator.page(suitability_below=limit).text


def test_a_score_is_not_stored_for_words_that_have_been_edited_since(corpus):
    read = corpus.pairs.get(number=1)
    Pair.objects.update(token_version=2)
    store_suitability({read: 0.5})
    assert corpus.pairs.get(number=1).suitability is None


def test_the_scores_tell_a_blind_annotator_nothing_of_the_gold(admin, annotator):
    Corpus.objects.update(is_blind=True)
    gold = make_layer(admin.corpus, "gold", {3: "1-1"}, kind="gold", teaches=True)
    collected = LexiconPart(corpus=admin.corpus, origin=Origin.GOLD, layer=gold)
    store_part(collected, [Entry("dort", "naps")])
    admin.submit("suitability/")
    assert listed(annotator) == [(2, 0), (3, 0.5), (1, 1)]


@pytest.mark.parametrize(("aligner", "kind"), [("phrases", "phrase"), ("chunks", "chunk")])
def test_aligning_a_corpus_stores_the_aligners_phrasing(corpus, capsys, aligner, kind):
    command(capsys, "align", corpus.name, "--aligner", aligner)
    exported = command(capsys, "export_corpus", corpus.name, "--format", "xml")
    assert f'<phrase kind="{kind}"' in exported
    assert ('stage="1"' in exported) == (aligner == "phrases")
    assert corpus.pairs.get(number=3).suitability == (0.5 if aligner == "phrases" else None)


def test_suggestions_carry_their_phrases_and_stages(annotator):
    Corpus.objects.update(aligner="phrases")
    answer = annotator.suggestions(1)
    assert [(one["source"], one["target"]) for one in answer["phrases"]] == [([0], [0]), ([1], [1])]
    assert [link["stage"] for link in answer["stages"]] == [1, 1]
