import pytest

from annotation.models import Assignment
from tests.support.clients import Member, as_json, as_text, form_on
from tests.support.factories import make_corpus
from tests.support.notation import links


@pytest.fixture
def curator(corpus):
    return Member(corpus, "curator", "curator")


@pytest.fixture
def team(corpus):
    """They agree on pair 1, differ on pair 2, and only one has done pair 3."""
    one, two = Member(corpus, "annotator", "one"), Member(corpus, "annotator", "two")
    for member, second in ((one, "0-0 1-1"), (two, "0-0 1-2")):
        member.finish(1, "0-0 1-2")
        member.finish(2, second)
    one.finish(3, "0-0")
    return one, two


def gold(curator, number):
    return curator.get(f"pairs/{number}/gold/alignment/")


def merge(curator, rule):
    curator.api("post", "gold/merge/", {"layers": ["one", "two"], "rule": rule})
    return [(gold(curator, n)["status"], as_text(gold(curator, n))) for n in (1, 2, 3)]


def settle(curator, number, text, status="done"):
    body = {"revision": gold(curator, number)["revision"], "status": status}
    answer = curator.api("put", f"pairs/{number}/gold/alignment/", body | as_json(links(text)))
    assert answer.status_code == 200


def test_a_comparison_gives_what_is_agreed_and_who_holds_each_difference(curator, team):
    curator.save(2, "3-3")
    comparison = curator.get("pairs/2/comparison/")
    assert [(x["name"], x["compared"]) for x in comparison["layers"]] == [
        ("one", True),
        ("two", True),
        ("curator", False),
    ]
    assert as_text(comparison["agreed"]) == "0-0"
    (dispute,) = comparison["disputes"]
    readings = [(as_text(x), x["holders"]) for x in dispute["readings"]]
    assert readings == [("1-1", ["one"]), ("1-2", ["two"])]


def test_a_bulk_merge_settles_agreement_and_leaves_a_tie_disputed(curator, team):
    assert merge(curator, "majority") == [("done", "0-0 1-2"), ("draft", "0-0"), (None, "")]
    assert "Settled: 1. Still disputed" in curator.page("gold/").text
    assert curator.page("gold/continue/").context["number"] == 2
    assert merge(curator, "union")[1] == ("done", "0-0 1p1 1p2")


@pytest.mark.parametrize("status", ["draft", "done", "skipped"])
def test_a_bulk_merge_never_overwrites_a_curator(curator, team, status):
    merge(curator, "unanimity")
    settle(curator, 2, "2-1", status)
    assert merge(curator, "union")[1] == (status, "2-1")
    assert curator.get("pairs/2/gold/history/")["results"][0]["saved_by"] == "curator"


def test_a_merge_that_a_curator_confirmed_is_their_decision(curator, team):
    merge(curator, "union")
    settle(curator, 2, "0-0 1p1 1p2")
    assert merge(curator, "unanimity")[1] == ("done", "0-0 1p1 1p2")


def test_so_is_a_merge_whose_flag_they_cleared(curator, team):
    merge(curator, "unanimity")
    team[1].finish(1, "0-0")
    curator.api("delete", "pairs/1/gold/flag/")
    assert merge(curator, "unanimity")[0] == ("done", "0-0 1-2")


def test_a_pair_is_not_up_for_settling_while_someone_assigned_is_still_due(curator, team):
    Assignment.objects.create(user=team[1].user, pair=curator.corpus.pairs.get(number=3))
    assert curator.get("pairs/", gold=True, status="unsettled")["count"] == 2
    team[1].save(3, "", "skipped")
    assert curator.get("pairs/", gold=True, status="unsettled")["count"] == 3


def test_a_gold_merged_from_a_models_labels_says_so(curator, team):
    curator.corpus.layers.filter(name="two").update(model_labelled=True)
    merge(curator, "union")
    assert curator.corpus.layers.get(kind="gold").model_labelled


def test_the_gold_is_flagged_when_an_alignment_under_it_changes(curator, team):
    settle(curator, 1, "0-0 1-2")
    settle(curator, 2, "0-0 1-1")
    team[1].save(2, "0-0")
    assert gold(curator, 1)["flag"] == ""
    assert "“two” changed" in gold(curator, 2)["flag"]
    assert as_text(gold(curator, 2)) == "0-0 1-1"
    assert curator.get("pairs/", gold=True, status="flagged")["count"] == 1
    curator.api("delete", "pairs/2/gold/flag/")
    assert gold(curator, 2)["flag"] == ""


def test_a_merge_says_how_many_settled_pairs_it_would_reopen_and_spares_confirmed_ones(admin):
    one, two = (Member(admin.corpus, "annotator", name) for name in ("one", "two"))
    for number in (1, 2, 3):
        one.finish(number, "0-0 1-1")
        two.finish(number, "0-0 1-1" if number == 3 else "0-0 1-2")
    asked = {"layers": ["one", "two"], "rule": "union"}
    admin.api("post", "gold/merge/", asked)
    admin.api("delete", "pairs/1/gold/flag/")

    def statuses():
        return [admin.get(f"pairs/{number}/gold/alignment/")["status"] for number in (1, 2, 3)]

    refusal = admin.api("post", "gold/merge/", asked | {"rule": "unanimity", "max_reopened": 0})
    assert (refusal.status_code, refusal.json()["reopened"]) == (409, 1)
    form = {"layers": [one.layer.pk, two.layer.pk], "rule": "unanimity", "least": 2}
    assert "would reopen 1 pair " in admin.submit("gold/", **form).text
    assert statuses() == ["done"] * 3
    admin.submit("gold/", **form, max_reopened=1)
    assert statuses() == ["done", "draft", "done"]


def test_someone_who_works_alone_can_merge_with_the_form_as_it_comes(transactional_db):
    alone = Member(make_corpus(), "admin")
    alone.finish(1, "0-0")
    alone.submit("gold/", **form_on(alone.page("gold/"), "least"))
    assert alone.get("pairs/1/gold/alignment/")["status"] == "done"
