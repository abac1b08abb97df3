"""Running a job one batch at a time. Workers and commands both come through `advance`."""

import logging
from collections.abc import Callable

from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from annotation.db.table_statistics import PAIRS_WORTH_TELLING, refresh_table_statistics
from annotation.errors import UserError
from annotation.jobs.control import fail_job, wake_workers
from annotation.jobs.kinds import KINDS, JobStopped
from annotation.jobs.leases import LEASE, if_still_held, renewing, take_batch
from annotation.models import Batch, Job, JobStatus
from annotation.outages import outage_behind

logger = logging.getLogger(__name__)

MAX_ATTEMPTS = 3


def advance(job_id: int, on_report: Callable[[int, int], None] | None = None) -> None:
    """Run one batch of the job if one is free, and ask for the next to be run."""
    job = Job.objects.filter(pk=job_id).first()
    if job is None:
        return
    if job.is_active and (batch := take_batch(job)):
        try:
            _attempt(job, batch, on_report)
        finally:
            if_still_held(batch).update(leased_until=None)
        job.refresh_from_db()
        if job.is_active and (following := job.batches.first()):
            wake_workers(job, job.batches.count() if following.stage > batch.stage else 1)
    clear_up_if_stopped(job)


def clear_up_if_stopped(job: Job) -> None:
    """Undo a failed or cancelled job, once no worker is still inside it."""
    stopped = job.status in (JobStatus.FAILED, JobStatus.CANCELLED) and job.batches.exists()
    if stopped and not job.batches.filter(leased_until__gt=timezone.now()).exists():
        KINDS[job.kind](job).abandon()
        job.batches.all().delete()


def clear_up_after(jobs: QuerySet[Job]) -> None:
    """For those who wait on these jobs. With commands alone, there is no worker to sweep."""
    for job in jobs:
        if job.in_foreground and job.touched_at < timezone.now() - LEASE:
            give_up(job)
        else:
            clear_up_if_stopped(job)


def give_up(job: Job) -> None:
    fail_job(job, "The command that ran this job was interrupted.")
    job.refresh_from_db()
    clear_up_if_stopped(job)


def _attempt(job: Job, batch: Batch, on_report: Callable[[int, int], None] | None) -> None:
    if batch.attempts > MAX_ATTEMPTS:
        fail_job(job, f"A worker stopped {MAX_ATTEMPTS} times on this job. Is it short of memory?")
        return
    active = Job.objects.active().filter(pk=job.pk)
    active.update(status=JobStatus.RUNNING, touched_at=timezone.now())

    def report(done: int, total: int) -> None:
        if not (if_still_held(batch).exists() and active.update(done=done, total=total)):
            raise JobStopped
        if on_report:
            on_report(done, total)

    try:
        with renewing(batch):
            KINDS[job.kind](job).run(batch, report)
        _complete(job, batch)
    except JobStopped:
        logger.info("Job %s was stopped in the middle of a batch", job.pk)
    except UserError as error:
        fail_job(job, str(error) if job.in_foreground else error.for_page())
    except Exception as error:
        logger.exception("Job %s failed on attempt %s", job.pk, batch.attempts)
        if batch.attempts == MAX_ATTEMPTS:
            outage = outage_behind(error)
            fail_job(job, outage.cause if outage else f"{type(error).__name__}: {error}")


@transaction.atomic
def _complete(job: Job, batch: Batch) -> None:
    active = Job.objects.active().filter(pk=job.pk)
    # Writing the job's row first makes the workers on its last batches take turns.
    if not active.update(touched_at=timezone.now()) or not if_still_held(batch).delete()[0]:
        return
    active.update(done=F("done") + batch.size)
    if not job.batches.exists():
        job.refresh_from_db()
        if job.done >= PAIRS_WORTH_TELLING:
            transaction.on_commit(refresh_table_statistics, robust=True)
        KINDS[job.kind](job).finish()
        active.update(status=JobStatus.DONE)
        logger.info("Job %s is done: %s", job.pk, job.title)
