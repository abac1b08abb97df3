"""Background work that fails, or kills its worker, reaches the page of faults."""

import multiprocessing
import os

import pytest
from django.core.cache import cache
from django.db import connections

from annotation.jobs import crashes
from annotation.models import Fault
from annotation.sweep import sweep
from memory import tasks
from tests.support.clients import Member


def in_a_worker(work):
    connections.close_all()
    process = multiprocessing.get_context("fork").Process(target=work)
    process.start()
    process.join()


def test_a_pair_that_kills_workers_is_paused_and_others_go_on(annotator, monkeypatch):
    operator, pair = (
        Member(annotator.corpus, None, is_superuser=True),
        annotator.corpus.pairs.first(),
    )
    with monkeypatch.context() as patch:
        patch.setattr(tasks, "refresh_suggestions", lambda *_: os._exit(9))
        for _ in range(crashes.MAX_CRASHES):
            in_a_worker(lambda: tasks.suggest(annotator.user.pk, pair.pk, ""))
            sweep()
    paused = annotator.suggestions(1)
    assert (paused["state"], "paused" in paused["notes"][0]) == ("ready", True)
    assert "paused" not in str(annotator.suggestions(2)["notes"])
    assert "Suggesting links for pair 1" in operator.client.get("/faults/").text

    operator.client.post("/faults/", {"key": Fault.objects.get().key})
    annotator.save(1, "0-0")
    cache.clear()
    assert "paused" not in str(annotator.suggestions(1)["notes"])


def test_neither_running_work_nor_a_worker_told_to_stop_is_a_crash(transactional_db):
    crashes.run_watched("key", "Work", crashes.report_crashes)
    in_a_worker(
        lambda: crashes.run_watched("key", "Work", lambda: crashes.remove_markers() or os._exit(0))
    )
    crashes.report_crashes()
    assert not Fault.objects.exists()


def test_a_failure_is_counted_until_the_work_succeeds(transactional_db):
    for _ in range(2):
        with pytest.raises(ZeroDivisionError):
            crashes.run_watched("key", "Dividing", lambda: 1 / 0)
    assert [(x.count, x.message) for x in Fault.objects.all()] == [
        (2, "Dividing failed. ZeroDivisionError: division by zero")
    ]
    crashes.run_watched("key", "Dividing", int)
    assert not Fault.objects.exists()
