import pytest

from annotation.models import Thread
from tests.clients import Member, as_text
from tests.factories import make_layer


def reword(admin, start, end, tokens, token_version=1, side="source"):
    body = {"side": side, "start": start, "end": end, "tokens": tokens}
    return admin.api("post", "pairs/1/words/", body | {"token_version": token_version})


def test_every_layer_its_history_and_the_discussion_follow_a_merge(admin, annotator):
    annotator.save(1, "3-3", rejected=[[3, 0]])
    annotator.finish(1, "0-0 1-2 2-1 3-3", rejected=[[3, 0]])
    imported = make_layer(admin.corpus, "published", {1: "3p3"})
    thread = Thread.objects.create(pair=admin.corpus.pairs.get(number=1), source_words=[2, 3])

    assert reword(admin, 1, 3, ["chat noir"]).json()["flagged"] == []
    pair = annotator.get("pairs/1/")
    assert pair["source"]["tokens"] == ["le", "chat noir", "dort"]
    assert len(pair["source"]["analysis"]) == 3
    assert as_text(pair["alignment"]) == "0-0 1-1 1-2 2-3"
    assert (pair["alignment"]["status"], pair["alignment"]["rejected"]) == ("done", [[2, 0]])
    assert as_text(annotator.get("pairs/1/history/")["results"][-1]) == "2-3"
    assert str(imported.alignments.get().link_set) == "2p3"
    thread.refresh_from_db()
    assert thread.source_words == [1, 2]


def test_only_the_layer_that_lost_something_is_flagged_and_it_can_still_be_saved(admin, annotator):
    admin.finish(1, "1-2 2-1")
    annotator.finish(1, "0-0 1-0 2-1")
    assert reword(admin, 1, 3, ["chatnoir"]).json()["flagged"] == [annotator.layer.name]
    assert "joins two groups" in annotator.get("pairs/1/alignment/")["flag"]
    assert annotator.save(1, "0-0 1-0 1-1 2-3", token_version=2).json()["flag"] == ""


@pytest.mark.parametrize("has_saved", [True, False])
@pytest.mark.parametrize("names_its_tokens", [{"token_version": 1}, {}])
def test_an_edit_in_flight_is_refused(admin, annotator, has_saved, names_its_tokens):
    if has_saved:
        annotator.save(1, "0-0")
    reword(admin, 0, 1, ["l", "e"])
    refusal = annotator.save(1, "3-3", revision=int(has_saved), **names_its_tokens)
    assert (refusal.status_code, refusal.json()["code"]) == (409, "tokens_changed")
    assert reword(admin, 1, 2, ["chien"]).status_code == 409


def test_a_corrected_word_is_found_by_search(admin):
    reword(admin, 2, 3, ["kitten"], side="target")
    assert admin.get("pairs/", q="kitten")["results"][0]["target"] == "the black kitten sleeps"


@pytest.mark.parametrize(
    ("start", "end", "tokens", "cause"),
    [
        (3, 5, ["x"], "among the 4"),
        (0, 1, [], "cannot be empty"),
        (0, 1, ["a\tb"], "cannot hold a tab"),
        (0, 2, ["a", "b"], "Merge the words first"),
    ],
)
def test_a_senseless_edit_names_its_cause(corpus, start, end, tokens, cause):
    assert cause in reword(Member(corpus, "curator"), start, end, tokens).json()["detail"]
