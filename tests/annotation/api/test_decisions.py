"""One verdict on many occurrences. The pairs are those of `tests.support.factories`."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connections
from django.test import Client

from annotation import events
from annotation.models import Alignment, Corpus, Decision, Membership
from annotation.queries.decision_plans import MAX_OCCURRENCES
from tests.support.clients import Member, as_text
from tests.support.factories import make_corpus, make_layer


def post(member, path, data=None):
    return member.client.post(f"/api/v1/decisions/{path}", data, content_type="application/json")


def at(member, number, source=(), target=(), **fields):
    corpus = member.corpus.pk
    return {"corpus": corpus, "number": number, "source": source, "target": target, **fields}


def decide(member, verdict, *occurrences, path=""):
    response = post(member, path, {"verdict": verdict, "occurrences": occurrences})
    assert response.status_code == 200, response.content
    return response.json()


def undo(member, outcome):
    return post(member, f"{outcome['decision']}/undo/").json()


def stored(member, number):
    alignment = member.get(f"pairs/{number}/alignment/")
    return as_text(alignment), alignment["status"], alignment["revision"]


def reasons(outcome):
    return {skip["pair"]["number"]: skip["reason"] for skip in outcome["skipped"]}


def test_a_decision_is_a_save_in_each_pair_and_undo_is_another(annotator):
    annotator.save(1, "0-0", source_nulls=[3], rejected=[[3, 3], [1, 1]])
    before = annotator.get("pairs/1/alignment/")
    outcome = decide(annotator, "sure", at(annotator, 1, [3], [3]), at(annotator, 3, [2], [1, 3]))
    assert stored(annotator, 1) == ("0-0 3-3", "draft", 2)
    assert stored(annotator, 3) == ("2-1 2-3", "draft", 1)
    latest = annotator.get("pairs/1/history/")["results"][0]
    assert (latest["source_nulls"], latest["rejected"]) == ([], [[1, 1]])
    assert latest["saved_by"] == annotator.user.username
    assert annotator.save(1, "0-0 1-2", revision=1).status_code == 409
    [listed] = annotator.client.get("/api/v1/decisions/").json()["results"]
    assert (listed["words"], listed["pairs"]) == ("dort ↔ sleeps", 2)

    assert undo(annotator, outcome)["decision"] is None
    assert annotator.get("pairs/1/alignment/") == before | {"revision": 3}
    assert stored(annotator, 3) == ("", None, 0)
    assert post(annotator, f"{outcome['decision']}/undo/").status_code == 404


@pytest.mark.parametrize(
    ("status", "verdict", "source", "target", "after", "differences"),
    [
        ("done", "sure", [3], [3], ("1-2 2-1 3-3", "done"), ["linked dort sleeps"]),
        ("skipped", "possible", [1], [2], ("1p2 2-1", "skipped"), ["made_possible chat cat"]),
        (
            *("done", "possible", [1], [3], ("1p3 2-1", "draft")),
            ["linked_possible chat sleeps", "unlinked chat cat", "loose  cat"],
        ),
        (
            *("draft", "untranslated", [0, 2], [], ("1-2", "draft")),
            ["untranslated le … noir ", "unlinked noir black", "loose  black"],
        ),
    ],
)
def test_the_preview_says_what_is_then_saved(
    annotator, status, verdict, source, target, after, differences
):
    annotator.save(1, "1-2 2-1", status)
    [change] = decide(annotator, verdict, at(annotator, 1, source, target), path="preview/")
    assert [" ".join(one.values()) for one in change["differences"]] == differences
    assert (change["status"], stored(annotator, 1)) == (after[1], ("1-2 2-1", status, 1))
    decide(annotator, verdict, at(annotator, 1, source, target, revision=change["revision"]))
    assert stored(annotator, 1) == (*after, 2)


def test_free_links_are_added_beside_the_old_ones(annotator):
    Corpus.objects.update(free_links=True)
    annotator.save(1, "1-1 2-1")
    decide(annotator, "sure", at(annotator, 1, [1], [2]))
    assert stored(annotator, 1)[0] == "1-1 1-2 2-1"


def test_pairs_that_moved_on_or_need_nothing_are_skipped_with_the_reason(annotator):
    annotator.save(1, "0-0")
    outcome = decide(
        annotator,
        "sure",
        at(annotator, 1, [1], [2], revision=0),
        at(annotator, 2, [9], [9], token_version=0),
        at(annotator, 3, [1]),
    )
    assert (outcome["decision"], Alignment.objects.count()) == (None, 1)
    assert reasons(outcome) == {
        1: "It has been saved since the preview.",
        2: "Its words have been edited since.",
        3: "It has no translation to link to.",
    }
    assert reasons(decide(annotator, "sure", at(annotator, 1, [0], [0]))) == {
        1: "It is so already."
    }


def test_undo_leaves_later_edits_and_reworded_pairs_alone(admin):
    outcome = decide(admin, "sure", *(at(admin, number, [0], [0]) for number in (1, 2, 3)))
    admin.save(1, "0-0 1-2")
    split = {"side": "source", "start": 0, "end": 1, "tokens": ["l", "e"], "token_version": 1}
    admin.api("post", "pairs/2/words/", split)
    assert reasons(undo(admin, outcome)) == {
        1: "It has been changed since.",
        2: "Its words have been edited since.",
    }
    assert [stored(admin, number)[0] for number in (1, 2, 3)] == ["0-0 1-2", "0-0 1-0", ""]


def test_two_decisions_come_off_a_layer_from_a_file_leaving_its_odd_group_and_flag(annotator):
    odd = "1-1 1-2 2-1"
    make_layer(annotator.corpus, "mine", {1: odd}, kind="person", owner=annotator.user)
    Alignment.objects.update(flag="Look again.")
    first = decide(annotator, "sure", at(annotator, 1, [1], [2]))
    second = decide(annotator, "untranslated", at(annotator, 1, [3]))
    assert list(reasons(undo(annotator, first))) == [1]
    assert reasons(undo(annotator, second)) == reasons(undo(annotator, first)) == {}
    assert stored(annotator, 1) == (odd, "done", 5)
    assert Alignment.objects.get().flag == "Look again."
    assert not Decision.objects.exists()


def test_changing_finished_work_is_announced_and_flags_the_gold(admin):
    admin.finish(1, "0-0")
    gold = make_layer(admin.corpus, "gold", {1: "0-0"}, kind="gold")
    heard = []

    def listen(pair_ids, **signal):
        heard.extend(pair_ids)

    events.finished_work_changed.connect(listen)  # Held weakly, so it ends with the test.
    undo(admin, decide(admin, "sure", at(admin, 1, [3], [3]), at(admin, 2, [3], [3])))
    assert heard == [admin.corpus.pairs.get(number=1).pk] * 2
    assert "changed after the gold was made" in gold.alignments.get().flag


def test_a_decision_sent_three_times_at_once_is_made_once(annotator):
    annotator.save(3, "0-0")
    body = {"verdict": "sure", "occurrences": [at(annotator, n, [1], [2]) for n in (1, 2, 3)]}
    barrier = threading.Barrier(3)

    def race(_):
        tab = Client()
        tab.cookies = annotator.client.cookies
        barrier.wait()
        try:
            return len(tab.post("/api/v1/decisions/", body, "application/json").json()["changed"])
        finally:
            connections.close_all()

    with ThreadPoolExecutor(3) as pool:
        assert sorted(pool.map(race, range(3))) == [0, 0, 3]
    assert Decision.objects.count() == 1


def test_only_annotators_decide_and_only_the_author_undoes(annotator):
    elsewhere = make_corpus()
    body = {"verdict": "sure", "occurrences": [at(annotator, 1, [0], [0])]}
    for path in ("", "preview/"):
        assert post(Member(annotator.corpus, "viewer"), path, body).status_code == 403
        assert post(Member(elsewhere, "admin"), path, body).status_code == 404
    path = f"{post(annotator, '', body).json()['decision']}/undo/"
    assert post(Member(annotator.corpus, "admin"), path).status_code == 404
    Membership.objects.update(role="viewer")
    assert post(annotator, path).status_code == 403
    assert annotator.client.get("/api/v1/decisions/").json()["count"] == 0
    assert stored(annotator, 1)[0] == "0-0"


def test_one_bad_occurrence_saves_nothing(annotator):
    good = at(annotator, 1, [0], [0])
    for occurrences, message in [
        ([], "Tick at least one occurrence."),
        ([good] * (MAX_OCCURRENCES + 1), "at most 200 occurrences"),
        ([good, at(annotator, 4, [0], [0])], "has no pair 4."),
        ([good, at(annotator, 2, [0], [4])], "Pair 2: word 4 is past the 4 target words."),
        ([good, at(annotator, 2)], "Pair 2: an occurrence names no word."),
    ]:
        response = post(annotator, "", {"verdict": "sure", "occurrences": occurrences})
        assert (response.status_code, message in response.json()["detail"]) == (400, True)
    assert not Alignment.objects.exists()
    assert len(decide(annotator, "sure", *[good] * MAX_OCCURRENCES)["changed"]) == 1
