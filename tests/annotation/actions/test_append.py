"""Pairs and layers that come from a file appear whole or not at all."""

from datetime import timedelta
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command
from django.utils.timezone import now

from annotation.actions.importing import sources
from annotation.actions.importing.append import AppendUnderWay, append_pairs, start_append
from annotation.actions.importing.layer import start_links_import
from annotation.actions.token_edits import edit_tokens
from annotation.bitext.token_edits import TokenEdit
from annotation.errors import UserError
from annotation.formats.common.base import ReadOptions
from annotation.jobs.control import cancel_job
from annotation.jobs.runner import advance
from annotation.models import Alignment, Batch, Corpus, Job, Layer, Pair
from annotation.sweep import sweep
from tests.support.clients import command
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import pair

MORE = "un chat\ta cat\t0-0 1-1\nun chien\ta dog\t\nun rat\ta rat\t1p1\n"
LINKS = "0-0\n1-2\n0-0 2-3\n"


class Killed(BaseException):
    """No handler of ours catches it, and nothing is cleared up, as with `kill -9`."""


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch, transactional_db):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sources, "PAIRS_PER_TRANSACTION", 1)
    Path("more.tsv").write_text(MORE)
    Path("links").write_text(LINKS)


@pytest.fixture
def corpus(transactional_db):
    """In languages that have no pipeline to load."""
    return make_corpus(name="pets", languages=("oc", "sco"))


@pytest.fixture(autouse=True)
def no_statistics(monkeypatch):
    """They take seconds to compile. tests/memory/test_appended.py has them."""
    monkeypatch.setattr("memory.listeners.start_statistics", lambda corpus: None)


def start(kind, corpus, layer="peer"):
    options = ReadOptions(layer=layer)
    if kind == "append":
        return start_append(corpus, {"file": Path("more.tsv")}, options)
    return start_links_import(corpus, {"file": Path("links")}, options)


def run(job, at_third_pair):
    """Two batches are stored by the time that the third is reported."""
    advance(job.pk, lambda done, total: done == 3 and at_third_pair())
    job.refresh_from_db()


def kill(job):
    def die():
        raise Killed

    with pytest.raises(Killed):
        run(job, die)
    Job.objects.update(touched_at=now() - timedelta(minutes=1))


def seen_by(member):
    paths = ["", "pairs/", "pairs/4/", "pairs/3/", "layers/", "threads/", "pairs/1/comparison/"]
    paths += ["pairs/?status=unsettled&gold=true", "pairs/?q=un", "export/"]
    answers = [member.api("get", path).getvalue() for path in paths]
    return answers, member.page("layers/").context["layers"]


def stored():
    return [model.objects.count() for model in (Corpus, Pair, Layer, Alignment)]


def test_pairs_go_to_the_end_and_their_links_to_a_new_or_an_existing_layer(corpus, capsys):
    make_layer(corpus, "peer", {1: "0-0"})
    said = command(capsys, "import_corpus", "pets", "more.tsv", "--append", "--layer", "peer")
    assert said == "Added 3 pairs to “pets”.\n"
    command(capsys, "import_corpus", "pets", "more.tsv", "--append")

    def links(layer):
        return command(capsys, "export_corpus", "pets", "--format", "pharaoh", "--layer", layer)

    assert links("peer") == "0-0\n\n\n0-0 1-1\n\n1p1\n\n\n\n"
    assert links("imported") == "\n" * 6 + "0-0 1-1\n\n1p1\n"
    assert stored() == [1, 9, 2, 5]


@pytest.mark.parametrize(
    ("kind", "layer"), [("append", "peer"), ("append", "new"), ("links", "new")]
)
def test_nobody_sees_half_and_a_kill_leaves_nothing(admin, kind, layer):
    make_layer(admin.corpus, "peer", {3: "0-0"})
    before, rows = seen_by(admin), stored()
    kill(start(kind, admin.corpus, layer))
    assert stored() != rows
    assert seen_by(admin) == before
    sweep()
    assert stored() == rows


def test_the_next_append_clears_up_after_a_killed_one_with_no_worker(corpus, capsys):
    kill(start("append", corpus))
    command(capsys, "import_corpus", "pets", "more.tsv", "--append")
    assert stored() == [1, 6, 1, 2]


@pytest.mark.parametrize("kind", ["append", "links"])
def test_a_second_attempt_starts_afresh(corpus, kind):
    job = start(kind, corpus)
    kill(job)
    advance(job.pk)
    assert stored() == ([1, 6, 1, 2] if kind == "append" else [1, 3, 1, 3])


def test_appends_take_turns(corpus):
    job = start("append", corpus)
    with pytest.raises(AppendUnderWay):
        append_pairs(corpus, [pair("a", "x")])
    cancel_job(job)
    added = append_pairs(corpus, [pair("a", "x"), pair("b c", "y")])
    assert [(one.number, one.bisentence) for one in added] == [
        (4, pair("a", "x")),
        (5, pair("b c", "y")),
    ]
    assert Corpus.objects.get().pair_count == corpus.pair_count == 5
    assert not Batch.objects.exists()


@pytest.mark.parametrize("text", ["a " * 5001, "a\0"])
def test_a_pair_that_no_import_would_take_is_not_appended(corpus, text):
    with pytest.raises(UserError):
        append_pairs(corpus, [pair("a", "x"), pair(text, "x")])
    assert Pair.objects.count() == 3


def test_a_layer_name_taken_meanwhile_fails_the_job_whole(corpus):
    job = start("links", corpus)
    run(job, lambda: make_layer(corpus, "peer"))
    assert "already has a layer named “peer”" in job.error
    assert stored() == [1, 3, 1, 0]


def test_links_follow_words_that_are_edited_during_their_import(admin):
    def merge_first_words():
        for one in admin.corpus.pairs.filter(number__gt=1):
            edit_tokens(one, TokenEdit("source", 0, 2, ("merged",)), 1, admin.user)

    job = start("links", admin.corpus)
    run(job, merge_first_words)
    assert [str(one.link_set) for one in Alignment.objects.order_by("pair")] == ["0-0", "0-2"]
    assert "words of 1 pair were edited" in job.notes[-1]


def test_our_xml_never_adds_to_a_persons_layer(admin, capsys):
    admin.finish(1, "0-0")
    admin.api("post", "pairs/1/threads/", {"text": "Is this right?"})
    command(capsys, "export_corpus", "pets", "--format", "xml", "--comments", "--output", "x")
    before = seen_by(admin)
    kill(start_append(admin.corpus, {"file": Path("x")}, ReadOptions()))
    assert seen_by(admin) == before

    command(capsys, "import_corpus", "pets", "x", "--append")
    copy = Layer.objects.get(name=f"{admin.user} (imported)", kind="imported", owner=None)
    assert [one.pair.number for one in copy.alignments.all()] == [4]
    assert (admin.layer.alignments.count(), admin.get("threads/")["count"]) == (1, 2)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("cats more.tsv", "no corpus named “cats”"),
        ("pets more.tsv --languages sco oc", "“pets” is oc to sco, not sco to oc"),
        ("pets reversed.xml", "its languages are sco, oc, but “pets” is oc to sco"),
        ("pets headed.tsv", "de"),
        ("pets more.tsv --layer machine", "“machine” was not imported"),
        ("pets late.tsv", "late.tsv, line 3"),
    ],
)
def test_what_does_not_belong_is_refused(corpus, capsys, arguments, message):
    make_layer(corpus, "machine", kind="aligner")
    make_corpus(name="reversed", languages=("sco", "oc"))
    command(capsys, "export_corpus", "reversed", "--format", "xml", "--output", "reversed.xml")
    Path("headed.tsv").write_text("de\tnl\nein Hund\teen hond\n")
    Path("late.tsv").write_text("a\tx\t0-0\nb\ty\t0-0\n" + "c " * 5001 + "\tz\t0-0\n")
    rows = stored()
    with pytest.raises(CommandError, match=f"{message}.* Nothing was imported"):
        call_command("import_corpus", *arguments.split(), "--append")
    assert stored() == rows
