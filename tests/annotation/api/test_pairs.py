import pytest

from tests.support.clients import Member
from tests.support.factories import make_corpus
from tests.support.notation import pair


def numbers(member, **query):
    return [row["number"] for row in member.get("pairs/", **query)["results"]]


@pytest.mark.parametrize(
    ("status", "expected"),
    [
        ("", [1, 2, 3]),
        ("todo", [2, 3]),
        ("new", [3]),
        ("draft", [2]),
        ("done", [1]),
        ("skipped", []),
    ],
)
def test_pairs_are_filtered_by_ones_own_status(annotator, status, expected):
    Member(annotator.corpus, "annotator").finish(3, "0-0")
    annotator.finish(1, "0-0")
    annotator.save(2, "0-0")
    assert numbers(annotator, status=status) == expected


@pytest.mark.parametrize(
    ("text", "expected"), [("ÉTÉ", [1]), ("l'été", [1]), ("Summer", [1]), ("%", [2]), ("_", [])]
)
def test_search_ignores_case_in_any_script_and_has_no_wildcards(transactional_db, text, expected):
    corpus = make_corpus([pair("L’été", "The summer"), pair("10 %", "10 %")])
    assert numbers(Member(corpus, "viewer"), q=text) == expected


def test_neighbours_follow_the_filter(annotator):
    annotator.finish(2, "0-0")
    assert annotator.get("pairs/1/")["next"]["number"] == 2
    assert annotator.get("pairs/1/", status="todo")["next"]["number"] == 3
    assert annotator.get("pairs/1/")["previous"] is None


def test_the_list_is_paginated(annotator):
    page = annotator.get("pairs/", page_size=2, page=2)
    assert (page["count"], [row["number"] for row in page["results"]]) == (3, [3])


@pytest.mark.parametrize("number", [0, 4, 10**30])
def test_a_pair_outside_the_corpus_is_not_found(annotator, number):
    assert annotator.api("get", f"pairs/{number}/").status_code == 404


def test_opening_a_pair_takes_few_queries(annotator, django_assert_max_num_queries):
    annotator.finish(2, "0-0")
    with django_assert_max_num_queries(9):
        annotator.get("pairs/2/")
