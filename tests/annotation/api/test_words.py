import pytest

from annotation.models import Thread
from tests.support.clients import Member, as_text
from tests.support.factories import make_layer


def edit(admin, start, end, tokens, token_version=1, side="source", **options):
    body = {"side": side, "start": start, "end": end, "tokens": tokens, **options}
    return admin.api("post", "pairs/1/words/", body | {"token_version": token_version})


def undo(admin, token_version, **options):
    return admin.api("post", "pairs/1/words/undo/", {"token_version": token_version, **options})


def links_of(member):
    return as_text(member.get("pairs/1/alignment/"))


def test_every_layer_its_history_and_the_discussion_follow_a_merge(admin, annotator):
    annotator.save(1, "3-3", rejected=[[3, 0]])
    annotator.finish(1, "0-0 1-2 2-1 3-3", rejected=[[3, 0]])
    imported = make_layer(admin.corpus, "published", {1: "3p3"})
    thread = Thread.objects.create(pair=admin.corpus.pairs.get(number=1), source_words=[2, 3])

    assert edit(admin, 1, 3, ["chat noir"]).json()["flagged"] == []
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
    assert edit(admin, 1, 3, ["chatnoir"]).json()["flagged"] == [annotator.layer.name]
    assert "joins two groups" in annotator.get("pairs/1/alignment/")["flag"]
    assert annotator.save(1, "0-0 1-0 1-1 2-3", token_version=2).json()["flag"] == ""


@pytest.mark.parametrize("has_saved", [True, False])
@pytest.mark.parametrize("names_its_tokens", [{"token_version": 1}, {}])
def test_an_edit_in_flight_is_refused(admin, annotator, has_saved, names_its_tokens):
    if has_saved:
        annotator.save(1, "0-0")
    edit(admin, 0, 1, ["l", "e"])
    refusal = annotator.save(1, "3-3", revision=int(has_saved), **names_its_tokens)
    assert (refusal.status_code, refusal.json()["code"]) == (409, "tokens_changed")
    assert edit(admin, 1, 2, ["chien"]).status_code == 409


def test_a_corrected_word_is_found_by_search(admin):
    edit(admin, 2, 3, ["kitten"], side="target")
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
    assert cause in edit(Member(corpus, "curator"), start, end, tokens).json()["detail"]


@pytest.mark.parametrize(
    "go_back", [lambda admin: undo(admin, 2), lambda admin: edit(admin, 1, 2, ["chat", "noir"], 2)]
)
def test_undoing_a_merge_or_splitting_it_back_restores_everything(admin, annotator, go_back):
    annotator.finish(1, "0-0 1-2 2-1", rejected=[[1, 1], [2, 3]])
    admin.finish(1, "1-2 2p2")
    imported = make_layer(admin.corpus, "published", {1: "2-1 3p3"})
    thread = Thread.objects.create(pair=admin.corpus.pairs.get(number=1), source_words=[2])
    before = annotator.get("pairs/1/")

    assert edit(admin, 1, 3, ["minou"]).json()["flagged"] == [admin.layer.name]
    answer = go_back(admin).json()

    assert (answer["edits"], answer["relinked"], answer["token_version"]) == ([], [], 3)
    after = annotator.get("pairs/1/")
    assert after["source"] == before["source"]
    assert after["alignment"] == before["alignment"] | {"revision": 3}
    assert (links_of(admin), admin.get("pairs/1/alignment/")["flag"]) == ("1-2 2p2", "")
    assert str(imported.alignments.get().link_set) == "2-1 3p3"
    thread.refresh_from_db()
    assert thread.source_words == [2]
    assert undo(admin, 2).status_code == 409
    assert "no word edit" in undo(admin, 3).json()["detail"]


def test_history_keeps_each_version_on_its_own_words_and_shows_the_edit(admin, annotator):
    annotator.finish(1, "1-2 2-1")
    edit(admin, 1, 3, ["chatnoir"])
    merged, first = annotator.get("pairs/1/history/")["results"]
    assert (merged["token_edit"]["before"], merged["as_saved"]) == (["chat", "noir"], None)
    assert merged["token_edit"]["edited_by"] == admin.user.username
    assert first["as_saved"]["source_tokens"] == ["le", "chat", "noir", "dort"]
    assert (as_text(first["as_saved"]), as_text(first)) == ("1-2 2-1", "1-1 1-2")

    undo(admin, 2)
    undone, merged, first = annotator.get("pairs/1/history/")["results"]
    assert undone["token_edit"]["is_undo"]
    assert as_text(merged["as_saved"]) == "1-1 1-2"
    assert (as_text(first), first["as_saved"]) == ("1-2 2-1", None)


def test_an_undo_keeps_what_was_saved_since(admin, annotator):
    annotator.finish(1, "1-2 2-1")
    admin.finish(1, "1-2 2-1")
    edit(admin, 1, 3, ["chatnoir"])
    annotator.finish(1, "0-0 1-1 1-2", token_version=2)
    admin.finish(1, "1-2", token_version=2)

    careful = {"token_version": 2, "refuse_losses": True}
    assert list(admin.api("post", "pairs/1/words/undo/", careful).json()["losses"]) == [
        admin.layer.name
    ]
    answer = undo(admin, 2).json()
    assert answer["relinked"] == answer["flagged"] == [admin.layer.name]
    assert (links_of(annotator), links_of(admin)) == ("0-0 1-2 2-1", "1-2 2-2")


def test_edits_are_undone_latest_first(admin):
    admin.finish(1, "0-0 1-2 2-1")
    edit(admin, 1, 3, ["chatnoir"])
    edit(admin, 0, 3, ["theblackcat"], 2, side="target")
    assert [one["after"] for one in admin.get("pairs/1/words/")["edits"]] == [
        ["theblackcat"],
        ["chatnoir"],
    ]
    undo(admin, 3)
    undo(admin, 4)
    assert links_of(admin) == "0-0 1-2 2-1"


def test_an_undo_that_loses_later_work_asks_and_can_itself_be_reverted(admin):
    edit(admin, 1, 2, ["ch", "at"])
    admin.finish(1, "1-1 2-2", token_version=2)
    assert undo(admin, 2, refuse_losses=True).status_code == 422
    undo(admin, 2)
    edit(admin, 1, 2, ["ch", "at"], 3)
    assert links_of(admin) == "1-1 2-2"


def test_an_edit_that_loses_information_is_refused_on_request(admin, annotator):
    annotator.finish(1, "1-2 2-1")
    admin.finish(1, "1-1 2-1")
    refusal = edit(admin, 1, 3, ["chatnoir"], refuse_losses=True)
    assert (refusal.status_code, list(refusal.json()["losses"])) == (422, [annotator.layer.name])
    assert (admin.get("pairs/1/words/")["token_version"], links_of(annotator)) == (1, "1-2 2-1")
    assert edit(admin, 1, 2, ["ch", "at"], refuse_losses=True).status_code == 200


def test_neither_a_save_nor_a_split_passes_the_limit_on_links(admin, monkeypatch):
    monkeypatch.setattr("annotation.actions.alignments.PAIR_LINKS", 4)
    admin.finish(1, "0-0 0-1 1-2", rejected=[[3, 3]])
    refusal = admin.save(1, "0-0 0-1 1-2", rejected=[[3, 3]], source_nulls=[2])
    assert "at most 4 links" in refusal.json()["detail"]
    assert "makes 6" in edit(admin, 0, 1, ["l", "e"]).json()["detail"]
    assert links_of(admin) == "0-0 0-1 1-2"
