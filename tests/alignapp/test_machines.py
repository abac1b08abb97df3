"""Two workers on one job, each with a data folder of its own, as on two machines."""

import pytest

from tests.faults.stage import Stage
from tests.faults.work import PAIRS
from tests.support.passes import needs_services
from tests.support.processes import wait_for

pytestmark = [needs_services, pytest.mark.xdist_group("machines")]


@pytest.fixture(scope="module")
def whole_stage(tmp_path_factory):
    folder = tmp_path_factory.mktemp("machines")
    with Stage(folder, ALIGNAPP_SHARED_DIR=str(folder / "shared")) as stage:
        stage.open(corpora=2)
        yield stage


@pytest.fixture
def stage(whole_stage):
    with whole_stage.scene():
        yield whole_stage


def move_to(stage, machine, shared):
    stage.environment["ALIGNAPP_DATA_DIR"] = str(stage.folder / machine)
    stage.environment["ALIGNAPP_SHARED_DIR"] = str(stage.folder / shared)


@pytest.fixture
def job(stage):
    """The first machine has trained the model, and is stopped inside the first of two batches."""
    job = stage.api.json(
        "POST", f"corpora/{stage.new_corpus()}/align/", json={"aligner": "adaptive"}
    )
    move_to(stage, "first", "shared")
    stage.worker_paused("memory.suggestions.bulk.replace_alignments", call=1)
    return job


def aligned(stage, job):
    """Whether they are still staged, or already the corpus's."""
    return stage.query(
        "SELECT revision, links <> '[]' FROM annotation_alignment "
        "WHERE layer_id IN (SELECT id FROM annotation_layer WHERE name = 'adaptive') "
        f"AND pair_id IN (SELECT id FROM annotation_pair WHERE corpus_id = {job['corpus']})"
    )


def test_a_second_machine_does_the_rest_with_the_model_that_the_first_trained(stage, job):
    assert len(aligned(stage, job)) == 100
    move_to(stage, "second", "shared")
    stage.start_worker()
    wait_for(lambda: len(aligned(stage, job)) == len(PAIRS))
    stage.resume_worker()
    assert stage.api.finished(job)["status"] == "done"
    assert aligned(stage, job) == [(1, True)] * len(PAIRS)


def test_a_machine_that_cannot_see_the_model_says_so_and_guesses_nothing(stage, job):
    move_to(stage, "second", "its-own")
    stage.start_worker()
    assert "lacks the statistics" in stage.api.finished(job)["error"]
    stage.resume_worker()
    wait_for(lambda: not aligned(stage, job))
