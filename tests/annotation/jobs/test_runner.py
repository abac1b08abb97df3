from datetime import timedelta

import pytest
from django.utils import timezone

from annotation.errors import UserError
from annotation.jobs.control import cancel_job, start_job
from annotation.jobs.kinds import JobKind, batches_over
from annotation.jobs.leases import take_batch
from annotation.jobs.runner import advance
from annotation.models import Batch, Job
from annotation.sweep import sweep


class Recorder(JobKind):
    name = "recorder"
    log = []
    faults = []

    def run(self, batch, report):
        if self.faults:
            raise self.faults.pop()
        self.log.append((batch.stage, batch.first))

    def finish(self):
        self.log.append("finish")

    def abandon(self):
        self.log.append("abandon")


@pytest.fixture(autouse=True)
def log(transactional_db, monkeypatch):
    monkeypatch.setattr(Recorder, "log", [])
    monkeypatch.setattr(Recorder, "faults", [])
    return Recorder.log


def start(batches=None, **options):
    return latest(start_job(Recorder, "Record", batches or batches_over(5, 2), **options))


def latest(job):
    return Job.objects.get(pk=job.pk)


def let_a_minute_pass():
    before = timezone.now() - timedelta(minutes=1)
    Job.objects.update(touched_at=before)
    Batch.objects.exclude(leased_until=None).update(leased_until=before)


def test_each_batch_runs_once_however_many_messages_come(log):
    job = start()
    advance(job.pk)
    assert log == [(0, 1), (0, 3), (0, 5), "finish"]
    assert (job.status, job.done, job.total) == ("done", 5, 5)


def test_a_stage_waits_for_the_one_before(broker_down):
    job = start([Batch(stage=1), Batch(stage=0)])
    assert take_batch(job).stage == 0
    assert take_batch(job) is None


def test_the_sweep_delivers_a_job_whose_messages_were_lost(broker_down):
    job = start()
    broker_down.undo()
    assert job.status == "queued"
    let_a_minute_pass()
    sweep()
    assert latest(job).status == "done"


@pytest.mark.parametrize(("deaths", "status"), [(2, "done"), (3, "failed")])
def test_a_dead_workers_batch_is_done_again_up_to_a_cap(broker_down, deaths, status):
    job = start()
    for _ in range(deaths):
        take_batch(job)
        let_a_minute_pass()
    broker_down.undo()
    sweep()
    assert latest(job).status == status


def test_a_passing_fault_is_retried():
    Recorder.faults += [OSError("disk")] * 2
    assert start().status == "done"


@pytest.mark.parametrize(
    ("faults", "reason"), [([OSError("disk")] * 3, "OSError: disk"), ([UserError("No.")], "No.")]
)
def test_a_failed_job_keeps_its_reason_and_clears_up(log, faults, reason):
    Recorder.faults += faults
    job = start()
    assert (job.status, job.error, log) == ("failed", reason, ["abandon"])


def test_a_cancelled_job_stops_where_it_is(log, broker_down):
    job = start()
    advance(job.pk)
    broker_down.undo()
    cancel_job(job)
    assert (latest(job).status, latest(job).done, log) == ("cancelled", 2, [(0, 1), "abandon"])


def test_a_killed_commands_job_is_cleared_up_and_not_run(log):
    job = start(in_foreground=True)
    let_a_minute_pass()
    sweep()
    assert (latest(job).status, log) == ("failed", ["abandon"])
