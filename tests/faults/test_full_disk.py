"""The data folder's disk fills up under a running site."""

import sys

import pytest

from tests.faults.disks import small_disk
from tests.faults.stage import Stage
from tests.faults.work import (
    Annotator,
    check_learned_and_aligned,
    saving,
    start_learning_and_aligning,
)
from tests.support.passes import on_sqlite_only
from tests.support.processes import wait_for

pytestmark = [
    on_sqlite_only,
    pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's mounts or limits"),
    pytest.mark.xdist_group("faults of the machine"),
]


@pytest.fixture(scope="module")
def stage_and_disk(tmp_path_factory):
    with Stage(tmp_path_factory.mktemp("disk")) as stage, small_disk(stage) as disk:
        stage.open(corpora=2)
        yield stage, disk


def test_saves_are_refused_clearly_and_everything_carries_on_once_there_is_room(stage_and_disk):
    stage, disk = stage_and_disk
    corpus = stage.new_corpus()
    job = start_learning_and_aligning(stage.api, corpus)
    worker = stage.worker_paused("memory.fragments.learning._read", call=4)

    with saving(stage.api, corpus) as team:
        # A save that was under way gives back its journal's room, so it takes more than one go.
        wait_for(lambda: disk.fill() or all(one.failures for one in team.annotators))
        stage.resume_worker()
        wait_for(lambda: disk.fill() or disk.has_refused_a_job())
        assert stage.api.json("GET", f"corpora/{corpus}/pairs/1/")["number"] == 1
        disk.make_room()

    assert team.failures == {disk.refusal}
    assert stage.api.finished(job)["status"] == "done"
    assert worker.poll() is None
    stage.stop(worker)
    assert not list(disk.folder.glob("broker/*/*.draft"))
    disk.copy_out_database()
    assert stage.query("PRAGMA integrity_check") == [("ok",)]
    check_learned_and_aligned(stage.api, job)


def test_an_upload_that_does_not_fit_leaves_the_room_to_saves(stage_and_disk):
    stage, disk = stage_and_disk
    corpus = stage.new_corpus()
    disk.fill(but_for=1_900_000)
    upload = {"file": ("more.tsv", "un\tone\n" * 300_000)}
    answer = stage.api.request("POST", f"corpora/{corpus}/append/", files=upload)
    assert (answer.status_code, answer.json()["detail"]) == (507, "The server's disk is full.")
    assert not list(disk.folder.glob("files/uploads/*"))
    assert Annotator(stage.api, corpus, 1).save().status_code == 200
    disk.make_room()


@pytest.mark.parametrize("format", ["xml", "naacl"])
def test_an_export_needs_no_room(stage_and_disk, format):
    stage, disk = stage_and_disk
    path = f"corpora/1/export/?format={format}&layer=teacher"
    whole = stage.api.request("GET", path)
    disk.fill()
    try:
        assert (whole.status_code, stage.api.request("GET", path).content) == (200, whole.content)
    finally:
        disk.make_room()
