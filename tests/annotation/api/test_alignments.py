import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connections
from django.test import Client

from tests.support.clients import Member, as_text
from tests.support.factories import make_layer


def test_a_save_comes_back_whole(annotator):
    link = {"source": 1, "target": 2, "sure": False, "label": "<b>", "origin": "accepted"}
    annotator.save(1, "", links=[link], source_nulls=[0], target_nulls=[3], rejected=[[2, 2]])
    assert annotator.get("pairs/1/")["alignment"] == {
        "revision": 1,
        "status": "draft",
        "flag": "",
        "links": [link],
        "source_nulls": [0],
        "target_nulls": [3],
        "null_labels": [],
        "rejected": [[2, 2]],
    }


@pytest.mark.parametrize("stale_revision", [0, 1, 7])
def test_a_stale_save_is_refused_with_what_is_stored(annotator, stale_revision):
    annotator.save(1, "0-0")
    annotator.save(1, "0-0 1-2")
    refusal = annotator.save(1, "3-3", revision=stale_revision)
    assert (refusal.status_code, refusal.json()["code"]) == (409, "stale")
    assert as_text(refusal.json()["current"]) == "0-0 1-2"
    assert annotator.get("pairs/1/alignment/") == refusal.json()["current"]


def test_a_save_sent_twice_counts_once(annotator):
    answers = [annotator.save(1, "0-0", revision=0).json() for _ in range(2)]
    assert [answer["revision"] for answer in answers] == [1, 1]


@pytest.mark.parametrize("earlier_saves", [0, 1])
def test_racing_saves_have_one_winner(annotator, earlier_saves):
    if earlier_saves:
        annotator.save(1, "3-3")
    barrier = threading.Barrier(4)

    def race(target):
        tab = Client()
        tab.cookies = annotator.client.cookies
        body = {"revision": earlier_saves, "status": "draft"}
        body["links"] = [{"source": 0, "target": target}]
        url = f"/api/v1/corpora/{annotator.corpus.pk}/pairs/1/alignment/"
        barrier.wait()
        try:
            return tab.put(url, body, content_type="application/json").status_code
        finally:
            connections.close_all()

    with ThreadPoolExecutor(4) as pool:
        statuses = list(pool.map(race, range(4)))
    assert sorted(statuses) == [200, 409, 409, 409]
    assert as_text(annotator.get("pairs/1/alignment/")) == f"0-{statuses.index(200)}"


@pytest.mark.parametrize(
    ("text", "fields", "cause"),
    [
        ("4-0", {}, "link 4-0 points past the 4 source words"),
        ("0-0", {"target_nulls": [0]}, "target word 0 is both linked and marked"),
        ("", {"rejected": [[0, 9]]}, "rejected link 0-9 is outside"),
        ("0-0 0-1 1-1", {}, "in the group of “le chat”"),
        ("", {"links": [{"source": -1, "target": 0}]}, "links.0.source: Ensure"),
        ("", {"status": "finished"}, "status: "),
    ],
)
def test_a_bad_save_names_its_cause_and_stores_nothing(annotator, text, fields, cause):
    refusal = annotator.save(1, text, **fields)
    assert refusal.status_code == 400
    assert cause in refusal.json()["detail"]
    assert annotator.get("pairs/1/alignment/")["revision"] == 0


def test_free_links_need_not_be_bicliques_and_then_stay_allowed(admin):
    admin.api("patch", "", {"free_links": True})
    assert admin.save(2, "0-0 0-1 1-1").status_code == 200
    assert "see pair 2" in admin.api("patch", "", {"free_links": False}).json()["detail"]


def test_a_save_made_on_other_tokens_is_refused(annotator):
    assert annotator.save(1, "0-0", token_version=2).json()["code"] == "tokens_changed"


def test_history_lists_ones_own_saves_newest_first(annotator):
    Member(annotator.corpus, "annotator").save(1, "3-3")
    annotator.save(1, "0-0")
    annotator.finish(1, "0-0 1-2")
    history = annotator.get("pairs/1/history/")["results"]
    assert [(as_text(x), x["status"]) for x in history] == [("0-0 1-2", "done"), ("0-0", "draft")]


def test_a_person_never_writes_to_an_imported_layer_of_their_name(annotator):
    imported = make_layer(annotator.corpus, annotator.user.username, {1: "3-3"})
    annotator.save(1, "0-0")
    assert str(imported.alignments.get().link_set) == "3-3"
    assert annotator.layer.name == f"{annotator.user.username} (2)"


def test_a_tab_opened_by_one_account_cannot_save_as_another(annotator):
    annotator.client.defaults["HTTP_X_PAGE_USER"] = str(annotator.user.pk + 1)
    assert annotator.save(1, "0-0", revision=0).status_code == 401
    assert not annotator.corpus.layers.exists()
