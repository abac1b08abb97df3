"""Scoring a layer, by command, route and page."""

import json

import pytest
from django.core.management import CommandError

from tests.annotation.formats.files import SHARED, needs_shared
from tests.support.clients import command
from tests.support.factories import make_layer


@pytest.fixture
def layers(corpus):
    """The machine errs on pair 1, lacks pair 2, and alone has done pair 3."""
    machine = make_layer(corpus, "machine", {1: "0-0 1-1 3-3", 3: "0-0"})
    gold = make_layer(corpus, "gold", {1: "0-0 1-2 3p3", 2: "0-0 3-3"})
    return {"layer": machine.pk, "against": gold.pk}


def figures(capsys, name, *options):
    arguments = ("evaluate", name, "machine", "--against", "gold", "--json", *options)
    return json.loads(command(capsys, *arguments))


def test_a_pair_that_the_layer_lacks_counts_as_missed(corpus, layers, capsys):
    got = figures(capsys, corpus.name)
    assert (got["pairs"], got["pairs_lacking"]) == (2, 1)
    assert (got["precision"], got["recall"], got["aer"]) == pytest.approx((2 / 3, 1 / 4, 4 / 7))


def test_it_can_be_left_out_instead(corpus, layers, capsys):
    got = figures(capsys, corpus.name, "--common-only")
    assert (got["pairs"], got["pairs_lacking"], got["recall"]) == (1, 1, 1 / 2)


def test_drafts_count_on_neither_side(annotator, layers, capsys):
    annotator.save(1, "0-0 1-2")
    name, mine = annotator.corpus.name, annotator.layer.name
    assert annotator.get("layers/evaluate/", layer=mine, against="gold")["recall"] == 0
    with pytest.raises(CommandError, match="no pair marked as done"):
        command(capsys, "evaluate", name, "gold", "--against", mine)


def test_the_route_gives_the_commands_figures_and_the_worst_pairs(annotator, layers, capsys):
    got = annotator.get("layers/evaluate/", layer="machine", against="gold")
    assert got.pop("worst") == [{"number": 1, "wrong": [[1, 1]], "missed": [[1, 2]]}]
    assert got == figures(capsys, annotator.corpus.name)


def test_an_unknown_layer_is_refused_with_the_names_to_choose_from(annotator, layers):
    response = annotator.api("get", "layers/evaluate/", {"layer": "nope", "against": "gold"})
    assert response.status_code == 400
    assert "machine, gold" in response.json()["detail"]


def test_the_page_says_what_it_counted(annotator, layers):
    page = annotator.page("layers/evaluate/", **layers)
    assert "“machine” has not done 1 of them, whose links count as missed." in page.text
    assert "66.7%" in page.text
    assert page.context["worst"][0][2:] == ([("chat", "black")], [("chat", "cat")])


@needs_shared
@pytest.mark.parametrize(
    ("name", "aer"), [("hansards.en-fr", 4.1), ("wpt.ro-en", 20.7), ("kftt.ja-en", 37.4)]
)
def test_awesome_align_scores_as_published(db, capsys, name, aer):
    gold = SHARED / "data" / "gold"
    arguments = ("--languages", "xx", "yy", "--layer", "gold")
    command(capsys, "import_corpus", name, gold / f"{name}.tsv", *arguments)
    command(capsys, "import_links", name, gold / f"{name}.awesome-align.txt", "--layer", "machine")
    assert round(100 * figures(capsys, name)["aer"], 1) == aer
