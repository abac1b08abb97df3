"""PostgreSQL and Redis go away under a running site."""

import signal

import pytest
import requests

from tests.faults.servers import PostgreSQL, Redis
from tests.faults.stage import Stage
from tests.faults.work import (
    LINKS,
    PAIRS,
    Annotator,
    check_learned_and_aligned,
    counts_in,
    saving,
    start_learning_and_aligning,
    taught_by,
)
from tests.support.passes import needs_services
from tests.support.processes import wait_for

pytestmark = [needs_services, pytest.mark.xdist_group("faults of the machine")]


@pytest.fixture(scope="module")
def database():
    with PostgreSQL() as server:
        yield server


@pytest.fixture(scope="module")
def broker():
    with Redis() as server:
        yield server


@pytest.fixture(scope="module")
def whole_stage(tmp_path_factory, database, broker):
    folder = tmp_path_factory.mktemp("services")
    with Stage(folder, DATABASE_URL=database.url, REDIS_URL=broker.url) as stage:
        stage.open(corpora=5)
        yield stage


@pytest.fixture
def stage(whole_stage):
    with whole_stage.scene():
        yield whole_stage


def finish(stage, corpus, numbers):
    for number in numbers:
        assert Annotator(stage.api, corpus, number).save("done", LINKS).status_code == 200


def check_learned_from_saves(stage, corpus, count):
    wait_for(lambda: counts_in(stage, corpus, "admin") == taught_by(PAIRS[:count]))


def test_people_save_while_redis_is_down_and_the_same_worker_then_catches_up(stage, broker):
    corpus, worker = stage.new_corpus(), stage.start_worker()
    finish(stage, corpus, [1])
    check_learned_from_saves(stage, corpus, 1)

    broker.crash()
    finish(stage, corpus, [2, 3])
    job = start_learning_and_aligning(stage.api, corpus)
    broker.start()

    check_learned_and_aligned(stage.api, job)
    check_learned_from_saves(stage, corpus, 3)
    assert worker.poll() is None


def test_flushing_redis_in_the_middle_of_a_job_loses_no_work(stage, broker):
    corpus = stage.new_corpus()
    running = start_learning_and_aligning(stage.api, corpus)
    stage.worker_paused("memory.fragments.learning._read", call=2)
    finish(stage, corpus, [1, 2])
    waiting = stage.api.json("POST", f"corpora/{corpus}/align/", json={"aligner": "cognates"})
    broker.flush()
    stage.resume_worker()

    check_learned_and_aligned(stage.api, running)
    assert stage.api.finished(waiting)["status"] == "done"
    check_learned_from_saves(stage, corpus, 2)


def test_postgresql_crashing_under_saves_and_a_job_loses_nothing(stage, database):
    corpus = stage.new_corpus()
    job = start_learning_and_aligning(stage.api, corpus)
    worker = stage.worker_paused("memory.fragments.learning._record", call=4)
    with saving(stage.api, corpus) as team:
        database.crash()
        stage.resume_worker()
        team.wait_for_failures()
        answer = stage.api.request("GET", "corpora/")
        page = requests.get(stage.url, cookies={"sessionid": "a" * 32}, timeout=60)
        database.start()

    assert team.failures == {503}
    assert (answer.json()["code"], answer.headers["Retry-After"]) == ("database_unavailable", "5")
    assert (page.status_code, "cannot use its database" in page.text) == (503, True)
    check_learned_and_aligned(stage.api, job)
    assert worker.poll() is None


def test_a_redis_that_hangs_is_waited_for_once_and_not_on_every_save(stage, broker):
    corpus, seen = stage.new_corpus(), len(stage.log)
    broker.process.send_signal(signal.SIGSTOP)
    try:
        finish(stage, corpus, range(1, 5))
    finally:
        broker.process.send_signal(signal.SIGCONT)
    assert 1 <= stage.log[seen:].count("Could not queue") < 4
    stage.start_worker()
    check_learned_from_saves(stage, corpus, 4)


def test_a_worker_keeps_its_connection_and_replaces_one_that_was_cut(stage, monkeypatch):
    corpus = stage.new_corpus()
    with monkeypatch.context() as patch:
        patch.setitem(stage.environment, "PGAPPNAME", "worker")
        stage.start_worker()

    def connections_after_learning(number):
        finish(stage, corpus, [number])
        check_learned_from_saves(stage, corpus, number)
        return set(stage.query("SELECT pid FROM pg_stat_activity WHERE application_name='worker'"))

    ((kept,),) = connections_after_learning(1) & connections_after_learning(2)
    stage.query(f"SELECT pg_terminate_backend({kept})")
    assert (kept,) not in connections_after_learning(3)
