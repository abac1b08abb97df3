"""The `concordance` command, with no worker."""

import json

import pytest
from django.core.management import CommandError

from memory.models import IndexEntry
from tests.memory.concordance.searching import corpus_of
from tests.support.clients import command
from tests.support.factories import make_layer


@pytest.fixture
def run(db, capsys):
    lines = "a cat | un chat", "two cats | deux chats", "the cat | le chat", "a dog | un chien"
    corpus = corpus_of(*lines, indexed=False)
    make_layer(corpus, "file", {1: "0-0 1-1", 2: "0-0 1-1"})
    return lambda *arguments: command(capsys, "concordance", corpus.name, *arguments)


def test_json_has_the_total_the_translations_and_the_hits(run):
    found = json.loads(run("cat", "--inflected", "--json"))
    (group,) = found["translations"]
    assert (found["total"], group["text"], group["count"]) == (3, "chat", 3)
    assert group["variants"] == [{"text": "chat", "count": 2}, {"text": "chats", "count": 1}]
    assert [
        (x["pair"], x["target_positions"], x["layer"], x["spotter"]) for x in found["hits"]
    ] == [
        (1, [1], "file", None),
        (2, [1], "file", None),
        (3, [1], None, "contiguous-viterbi"),
    ]


def test_text_brackets_the_query_and_its_translation(run):
    assert run("Two cats", "--layer", "file").split("\n") == [
        *("1 hit", "", "Translations", "      1  deux chats", ""),
        *("Pair 2 (file)", "  [two cats]", "  [deux chats]", ""),
    ]
    assert run("bird", "--layer", "file") == "0 hits\n"


def test_the_total_counts_past_the_limit(run):
    found = json.loads(run("cat", "--layer", "file", "--limit", "1", "--json"))
    assert (found["total"], len(found["hits"]), found["capped"]) == (2, 1, True)


def test_a_damaged_index_can_be_built_again(run):
    assert run("cat", "--layer", "file").startswith("2 hits")
    IndexEntry.objects.all().delete()
    assert run("cat", "--layer", "file", "--reindex").startswith("2 hits")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([" "], "no words"),
        (["cat", "--layer", "gold"], "The layers: file"),
        (["cat", "--spotter", "best"], "Choose from length-ratio"),
        (["cat", "--spotter", "mcss", "--layer", "file"], "one of the two"),
        (["cat", "--side", "left"], "Choose from both"),
        (["cat", "--limit", "0"], "1 or more"),
    ],
)
def test_a_mistake_is_named(run, arguments, message):
    with pytest.raises(CommandError, match=message):
        run(*arguments)
