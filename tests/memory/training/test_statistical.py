import subprocess
import sys

import pytest
from django.db.models import F

from annotation.actions.alignments import replace_rows
from annotation.jobs.control import cancel_job
from annotation.jobs.runner import advance
from memory.methods.aligners.confidence import pair_confidence
from memory.methods.aligners.registry import ALIGNERS
from memory.methods.interface import Query
from memory.suggestions import bulk
from memory.suggestions.resources import Setup
from memory.training.statistical import ensure_statistics, start_statistics, statistics_for
from tests.memory.methods.statistical.phrasebook import PAIRS
from tests.support.clients import command
from tests.support.factories import make_corpus
from tests.support.notation import pair


@pytest.fixture
def corpus(transactional_db):
    return make_corpus([*PAIRS, pair('un "loup" \\ 好', 'a "wolf" \\'), pair("loup", "")])


def edit_a_word(corpus):
    corpus.pairs.filter(number=1).update(
        source_tokens=["renard", "dort"], token_version=F("token_version") + 1
    )


def test_a_model_is_trained_once_and_again_after_an_edit(corpus):
    assert statistics_for(corpus) is None
    ensure_statistics(corpus)
    first = statistics_for(corpus)
    ensure_statistics(corpus)
    edit_a_word(corpus)
    assert statistics_for(corpus) is first
    ensure_statistics(corpus)
    assert "renard" in statistics_for(corpus).source.words


def test_training_is_started_unless_it_is_waiting_or_done(corpus, broker_down):
    job = start_statistics(corpus)
    assert start_statistics(corpus) is None
    advance(job.pk)
    assert statistics_for(corpus) is not None
    assert start_statistics(corpus) is None
    edit_a_word(corpus)
    assert start_statistics(corpus) is not None


def test_align_stores_what_the_aligner_proposes(corpus, capsys, monkeypatch):
    monkeypatch.setattr(ALIGNERS["statistical"], "pairs_per_batch", 30)
    command(capsys, "align", corpus.name, "--aligner", "statistical")
    stored = corpus.layers.get(name="statistical").alignments.order_by("pair__number")
    assert len(stored) == corpus.pair_count
    assert str(stored[1].link_set) == "0-0 1-2 2-1 3-3"
    aligner = Setup("statistical", corpus, []).load()
    for alignment in stored:
        asked = alignment.pair.bisentence
        (proposal,) = aligner.align([Query(asked, bicliques=False)])
        expected = [(*link[:-1], pytest.approx(link[-1], abs=0.0011)) for link in proposal.links]
        assert list(alignment.link_set) == expected
        assert alignment.confidence == pytest.approx(pair_confidence(asked, proposal), abs=0.0011)
    job = corpus.jobs.get(kind="align")
    assert job.done == job.total


def test_aligning_again_makes_a_new_revision_and_skips_a_pair_edited_meanwhile(corpus, capsys):
    command(capsys, "align", corpus.name, "--aligner", "statistical")
    layer = corpus.layers.get(name="statistical")
    layer.alignments.update(links=[], flag="Its words were edited.")
    rows, _ = bulk.token_rows(Setup("statistical", corpus).load(), corpus, 1, 2)
    edit_a_word(corpus)
    replace_rows(layer, rows)
    edited, other = layer.alignments.order_by("pair__number")[:2]
    assert (edited.revision, edited.links) == (1, [])
    assert (other.revision, other.flag, str(other.link_set)) == (2, "", "0-0 1-2 2-1 3-3")


def test_cancelling_an_alignment_stops_its_training(corpus, monkeypatch):
    monkeypatch.setattr("memory.training.statistical.SECONDS_BETWEEN_REPORTS", 0)
    job = bulk.start_alignment(corpus, "statistical", in_foreground=True)
    advance(job.pk, lambda done, total: cancel_job(job))
    assert statistics_for(corpus) is None


def test_the_site_starts_without_numba():
    script = (
        "import django, sys; django.setup(); import alignapp.urls; print('numba' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"
