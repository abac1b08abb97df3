"""The Memory tab, its switches, and the reasons for suggestions."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from annotation.models import Corpus
from annotation.queries.permissions import Access
from memory.methods.fragments.conditions import Condition
from memory.methods.fragments.wording import in_words
from tests.support.clients import Member, as_text
from tests.support.factories import make_corpus
from tests.support.tagged import CAT, CROSSED, DOG, tagged

NAMES = tagged("Toronto/PROPN", "Toronto/PROPN")


@pytest.fixture
def curator(transactional_db):
    curator = Member(make_corpus([CAT, DOG, NAMES]), "curator")
    curator.finish(1, CROSSED)
    return curator


def fragments(member, **query):
    return member.get("fragments/", page_size=500, **query)["results"]


def sources(member, **query):
    return {" ".join(fragment["source"]) for fragment in fragments(member, **query)}


def switch(member, fragment, on):
    return member.api("post", "fragments/switch/", {"digest": fragment["digest"], "on": on})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("pos=NOUN|PROPN", "noun"),
        ("pos=NOUN&tag=NNS&Number=Plur", "noun\nplural, NNS"),
        ("pos=PRON&PronType=Int|Rel", "pronoun\ninterrogative or relative"),
        ("pos=NOUN&Number=Tri", "noun\nNumber=Tri"),
        ("form=a%26b", "“a&b”"),
        ("shape=short", "short word"),
    ],
)
def test_conditions_read_as_words(text, words):
    assert in_words(Condition(text)) == words


def test_counts_add_up_over_layers_and_the_commonest_come_first(curator):
    Member(curator.corpus, "annotator").finish(2, CROSSED)
    curator.finish(3, "0-0")
    listed = fragments(curator)
    assert [each["seen"] for each in listed] == sorted((x["seen"] for x in listed), reverse=True)
    assert (listed[0]["source"], listed[0]["seen"]) == (["noun"], 3)
    assert [x["source"]["words"] for x in listed[0]["examples"]] == ["Toronto", "chien", "chat"]


def test_tags_are_sought_in_order_on_either_side(curator):
    assert "noun adjective" in sources(curator, tags="NOUN adjective")
    assert "noun adjective" in sources(curator, tags="adj noun")
    assert "noun" not in sources(curator, tags="noun adj")
    assert sources(curator, tags="verb noun") == set()
    assert "“nuon” is not a tag" in curator.page("memory/", tags="nuon").text


def test_a_word_must_lie_within_the_fragment_and_picks_its_examples(curator):
    curator.finish(2, CROSSED)
    found = fragments(curator, q="NOIR")
    assert {example["number"] for each in found for example in each["examples"]} == {1}
    assert all("adjective" in each["source"] for each in found)
    assert "adjective" in sources(curator, q="black")
    assert "adjective" not in sources(curator, q="black chat")
    assert sources(curator, q="noi") == set()


def test_the_page_says_when_it_did_not_search_every_pair(curator, monkeypatch):
    monkeypatch.setattr("memory.fragments.searching.PAIRS_SEARCHED", 1)
    assert "reach further back" not in curator.page("memory/", q="chat").text
    Member(curator.corpus, "annotator").finish(1, CROSSED)
    assert "reach further back" in curator.page("memory/", q="chat").text


@pytest.mark.parametrize("query", [{}, {"q": "chat"}])
def test_a_larger_memory_takes_no_more_queries(curator, query):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert curator.page("memory/", **query).context["fragments"]
        return len(captured)

    few = queries()
    other = Member(curator.corpus, "annotator")
    other.finish(1, "0-0 1-1 2-2")
    other.finish(2, CROSSED)
    assert queries() == few


def test_switching_off_changes_suggestions_already_made_and_can_be_undone(curator):
    assert as_text(curator.suggestions(2)) == CROSSED
    verbs = fragments(curator, tags="verb")
    for fragment in verbs:
        assert switch(curator, fragment, on=False).status_code == 200
    assert as_text(curator.suggestions(2)) == "0-0 1-2 2-1"
    assert [each["on"] for each in fragments(curator, kind="off")] == [False] * len(verbs)
    for fragment in verbs:
        curator.submit("memory/switch/", digest=fragment["digest"], on="true")
    assert as_text(curator.suggestions(2)) == CROSSED


def test_an_unknown_fragment_cannot_be_switched(curator):
    assert switch(curator, {"digest": "0" * 24}, on=False).status_code == 400
    assert not curator.corpus.switched_off_fragments.exists()


def test_the_page_says_when_it_has_fallen_back_to_word_forms(curator):
    assert "word forms" not in curator.page("memory/").text
    untagged = Member(make_corpus(languages=("xx", "yy")), "annotator")
    assert "Nothing learned yet" in untagged.page("memory/").text
    untagged.finish(1, CROSSED)
    assert "no tags for xx or yy" in untagged.page("memory/").text


def test_why_gives_the_fragment_and_the_pair_that_taught_it(curator):
    Corpus.objects.update(aligner="memory")
    curator.suggestions(2)
    reason = curator.get("pairs/2/suggestions/why/", source=2, target=1)
    fragment = reason["fragment"]
    assert fragment["source"][2 - reason["source_start"]] == "adjective"
    assert [(x["number"], x["layer"]) for x in fragment["examples"]] == [(1, curator.layer.name)]
    assert curator.get("pairs/2/suggestions/why/", source=0, target=3)["kind"] is None


def test_a_layer_that_a_person_may_not_see_shows_nowhere(curator, monkeypatch):
    curator.suggestions(2)
    monkeypatch.setattr(Access, "layers", lambda access: access.corpus.layers.none())
    assert fragments(curator) == []
    assert curator.get("pairs/2/suggestions/why/", source=2, target=1)["fragment"] is None
