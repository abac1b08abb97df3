"""Pairs ordered least confident first."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from annotation.actions.alignments import replace_alignments
from annotation.models import Corpus
from annotation.queries.pair_lists import PairList
from annotation.queries.permissions import access_to
from tests.support.clients import Member
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import links, pair


def rate(layer, *confidences):
    rated = dict(zip(layer.corpus.pairs.order_by("number"), confidences, strict=False))
    replace_alignments(layer, dict.fromkeys(rated, links("0-0")), rated)
    return layer


def rated_layer(corpus, *confidences, name="machine"):
    return rate(make_layer(corpus, name, kind="aligner"), *confidences)


def listed(member, **query):
    return [row["number"] for row in member.get("pairs/", order="confidence", **query)["results"]]


def neighbours(member, number, **query):
    data = member.get(f"pairs/{number}/", order="confidence", **query)
    return tuple(data[way] and data[way]["number"] for way in ("previous", "next"))


def test_the_list_and_the_editor_follow_one_order_through_ties(annotator):
    rated_layer(annotator.corpus, 0.9, 0.2, 0.2)
    assert listed(annotator) == [2, 3, 1]
    assert [neighbours(annotator, n) for n in (2, 3, 1)] == [(None, 3), (2, 1), (3, None)]
    assert "90%" in annotator.page(order="confidence").text


def test_a_pair_just_finished_keeps_its_place_among_those_to_do(annotator):
    rated_layer(annotator.corpus, 0.5, 0.9, 0.1)
    annotator.finish(1, "0-0")
    assert listed(annotator, status="todo") == [3, 2]
    assert neighbours(annotator, 1, status="todo") == (3, 2)


def test_the_layer_written_last_decides(annotator):
    first = rated_layer(annotator.corpus, 0.1, 0.2, 0.3)
    rated_layer(annotator.corpus, 0.3, 0.2, 0.1, name="later")
    assert listed(annotator) == [3, 2, 1]
    rate(first, 0.2, 0.1, 0.3)
    assert listed(annotator) == [2, 1, 3]


def test_pairs_that_the_aligner_did_not_reach_are_said_to_be_left_out(annotator):
    rated_layer(annotator.corpus, 0.9, 0.2)
    assert "not reached 1 pair," in annotator.page(order="confidence").text
    assert neighbours(annotator, 3) == (None, 2)


def test_a_blind_annotator_gets_the_plain_order(annotator):
    rated_layer(annotator.corpus, 0.9, 0.5, 0.1)
    Corpus.objects.update(is_blind=True)
    assert listed(annotator) == [1, 2, 3]
    assert "curators only" in annotator.page(order="confidence").text


@pytest.mark.parametrize("aligner", ["", "cognates", "statistical"])
def test_a_curator_can_have_every_pair_rated(transactional_db, aligner):
    pairs = [pair("Marie Toronto", "Marie Toronto"), pair("il pleut", "rain")]
    corpus = make_corpus(pairs, aligner=aligner, languages=("xx", "yy"))
    annotator, curator = Member(corpus, "annotator"), Member(corpus, "curator")
    assert "Ask a curator" in annotator.page(order="confidence").text
    assert "Rate every pair" in curator.page(order="confidence").text
    assert "Rate again" in curator.submit("suggestions/rate/").text
    rows = annotator.get("pairs/", order="confidence")["results"]
    assert 0 <= rows[0]["confidence"] <= rows[1]["confidence"] <= 1


def test_the_order_costs_the_same_queries_at_any_size_and_no_sorting(transactional_db):
    counts = []
    for size in (3, 60):
        member = Member(make_corpus([pair("a", "b")] * size), "annotator")
        rated_layer(member.corpus, *(1 / (1 + index) for index in range(size)))
        with CaptureQueriesContext(connection) as queries:
            member.page(order="confidence")
            assert neighbours(member, 2) == (3, 1)
        counts.append(len(queries))
    assert counts[0] == counts[1]
    if connection.vendor == "sqlite":
        access = access_to(member.user, member.corpus.pk)
        plan = PairList(access, "todo", order="confidence").pairs().explain()
        assert "alignment_confidence" in plan
        assert "TEMP B-TREE" not in plan
