"""Our own processes are killed, race, and are told things twice."""

import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest

from alignapp.backups.archive import Archive
from tests.faults.stage import Stage, inside
from tests.faults.work import (
    PAIRS,
    check_learned_and_aligned,
    counts_in,
    saving,
    start_learning_and_aligning,
    taught_by,
)
from tests.support.clients import as_text
from tests.support.passes import on_sqlite_only
from tests.support.processes import wait_for

pytestmark = pytest.mark.xdist_group("faults of processes")


@pytest.fixture(scope="module")
def whole_stage(tmp_path_factory):
    with Stage(tmp_path_factory.mktemp("processes")) as stage:
        stage.open(corpora=6, processes=2)
        yield stage


@pytest.fixture
def stage(whole_stage):
    with whole_stage.scene():
        yield whole_stage


def test_killing_the_web_server_during_saves_loses_none(stage):
    with saving(stage.api, stage.new_corpus()) as team:
        stage.kill(stage.web)
        team.wait_for_failures()
        stage.start_web()
    assert team.failures == {None}


def test_saves_that_race_through_two_processes_have_one_winner(stage):
    path = f"corpora/{stage.new_corpus()}/pairs/1/alignment/"
    cells = [(i, j) for i in range(3) for j in range(3)]
    barrier = threading.Barrier(8)

    def race(revision, cell):
        link = {"source": cell[0], "target": cell[1]}
        body = {"revision": revision, "status": "done", "links": [link]}
        barrier.wait()
        return stage.api.request("PUT", path, json=body).status_code

    stored = cells[0]
    for revision in range(4):  # In the first round, they also race to make the layer.
        rivals = [cell for cell in cells if cell != stored]
        with ThreadPoolExecutor(8) as pool:
            statuses = list(pool.map(race, [revision] * 8, rivals))
        assert Counter(statuses) == {200: 1, 409: 7}
        stored = rivals[statuses.index(200)]
        now = stage.api.json("GET", path)
        assert (now["revision"], as_text(now)) == (revision + 1, "{}-{}".format(*stored))


def test_a_backup_taken_during_saves_is_of_one_moment(stage):
    corpus = stage.new_corpus()
    with saving(stage.api, corpus) as team:
        before = [len(one.acknowledged) for one in team.annotators]
        stage.run("backup", "site.backup")
    assert not team.failures

    tables = {}
    with (stage.folder / "site.backup").open("rb") as file:
        for heading, lines in Archive(file, "").sections():
            rows = [row for line in lines for row in line]
            if "table" in heading:
                named = (dict(zip(heading["columns"], row, strict=True)) for row in rows)
                tables[heading["table"]] = list(named)
    layers = tables["annotation.layer"]
    [layer] = [x["id"] for x in layers if x["corpus_id"] == corpus and x["owner_id"]]
    saved = [x for x in tables["annotation.alignment"] if x["layer_id"] == layer]
    saved.sort(key=lambda alignment: alignment["pair_id"])
    history = Counter(revision["alignment_id"] for revision in tables["annotation.revision"])
    for alignment, least in zip(saved, before, strict=True):
        assert history[alignment["id"]] == alignment["revision"] >= least


def test_a_job_whose_worker_is_killed_is_finished_by_the_next(stage):
    corpus = stage.new_corpus()
    job = start_learning_and_aligning(stage.api, corpus)
    # Three batches are committed, and the fourth is half written.
    stage.kill(stage.worker_paused("memory.fragments.learning._record", call=4))
    assert counts_in(stage, corpus, "teacher") == taught_by(PAIRS[:30])
    stage.start_worker()
    check_learned_and_aligned(stage.api, job)


@on_sqlite_only
def test_an_import_whose_worker_is_killed_stores_each_pair_once(stage):
    corpus = stage.new_corpus()
    text = "".join(f"s{n}\tt{n}\n" for n in range(1200))
    sent = {"data": {"tokenized": True}, "files": {"file": ("more.tsv", text)}}
    job = stage.api.json("POST", f"corpora/{corpus}/append/", **sent)
    stage.kill(stage.worker_paused("annotation.db.bulk_pairs.PairBatch.insert", call=2))
    assert stage.api.json("GET", f"corpora/{corpus}/")["pair_count"] == len(PAIRS)

    stage.start_worker()
    assert stage.api.finished(job)["status"] == "done"
    texts = f"SELECT source_text FROM annotation_pair WHERE corpus_id = {corpus} ORDER BY number"
    assert stage.query(texts)[len(PAIRS) :] == [(f"s{n}",) for n in range(1200)]
    stage.query("UPDATE annotation_job SET status = 'cancelled' WHERE kind = 'statistics'")


def test_tasks_delivered_twice_to_two_workers_count_once(stage):
    corpus = stage.new_corpus()
    job = start_learning_and_aligning(stage.api, corpus)
    [(layer,)] = stage.query(
        f"SELECT id FROM annotation_layer WHERE corpus_id = {corpus} AND name = 'teacher'"
    )
    ids = [
        pk for (pk,) in stage.query(f"SELECT id FROM annotation_pair WHERE corpus_id = {corpus}")
    ]
    advance, learn = ["annotation.tasks.advance_job", job["id"]], ["memory.tasks.learn", layer, ids]
    stage.environment["ALIGNAPP_LOG_LEVEL"] = "INFO"
    seen = len(stage.log)
    stage.start_worker()
    stage.start_worker()
    del stage.environment["ALIGNAPP_LOG_LEVEL"]
    stage.run(*inside("send", [learn, learn, advance, advance]))

    def training_examples_ended():
        lines = stage.log[seen:].splitlines()
        return sum("memory.tasks.learn[" in line and "succeeded" in line for line in lines)

    wait_for(lambda: training_examples_ended() >= 2)
    check_learned_and_aligned(stage.api, job)
