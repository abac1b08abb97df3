"""Running a job one chunk at a time. Workers and commands both come through `advance`."""

import logging
from collections.abc import Callable

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from annotation.db.table_statistics import PAIRS_WORTH_TELLING, refresh_table_statistics
from annotation.errors import UserError
from annotation.jobs.control import fail_job, wake_workers
from annotation.jobs.kinds import KINDS, JobStopped
from annotation.jobs.leases import if_still_held, renewing, take_chunk
from annotation.models import Chunk, Job, JobStatus
from annotation.outages import outage_behind

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 3


def advance(job_id: int, on_report: Callable[[int, int], None] | None = None) -> None:
    """Run one chunk of the job if one is free, and ask for the next to be run."""
    job = Job.objects.filter(pk=job_id).first()
    if job is None:
        return
    if job.is_active and (chunk := take_chunk(job)):
        try:
            _attempt(job, chunk, on_report)
        finally:
            if_still_held(chunk).update(leased_until=None)
        job.refresh_from_db()
        if job.is_active and (following := job.chunks.first()):
            wake_workers(job, job.chunks.count() if following.stage > chunk.stage else 1)
    clear_up_if_stopped(job)


def clear_up_if_stopped(job: Job) -> None:
    """Undo a failed or cancelled job, once no worker is still inside it."""
    stopped = job.status in (JobStatus.FAILED, JobStatus.CANCELLED) and job.chunks.exists()
    if stopped and not job.chunks.filter(leased_until__gt=timezone.now()).exists():
        KINDS[job.kind](job).abandon()
        job.chunks.all().delete()


def _attempt(job: Job, chunk: Chunk, on_report: Callable[[int, int], None] | None) -> None:
    if chunk.attempts > MOST_ATTEMPTS:
        fail_job(job, f"A worker stopped {MOST_ATTEMPTS} times on this job. Is it short of memory?")
        return
    active = Job.objects.active().filter(pk=job.pk)
    active.update(status=JobStatus.RUNNING, touched_at=timezone.now())

    def report(done: int, total: int) -> None:
        if not (if_still_held(chunk).exists() and active.update(done=done, total=total)):
            raise JobStopped
        if on_report:
            on_report(done, total)

    try:
        with renewing(chunk):
            KINDS[job.kind](job).run(chunk, report)
        _complete(job, chunk)
    except JobStopped:
        logger.info("Job %s was stopped in the middle of a chunk", job.pk)
    except UserError as error:
        fail_job(job, str(error) if job.in_foreground else error.for_page())
    except Exception as error:
        logger.exception("Job %s failed on attempt %s", job.pk, chunk.attempts)
        if chunk.attempts == MOST_ATTEMPTS:
            outage = outage_behind(error)
            fail_job(job, outage.cause if outage else f"{type(error).__name__}: {error}")


@transaction.atomic
def _complete(job: Job, chunk: Chunk) -> None:
    active = Job.objects.active().filter(pk=job.pk)
    # Writing the job's row first makes the workers on its last chunks take turns.
    if not active.update(touched_at=timezone.now()) or not if_still_held(chunk).delete()[0]:
        return
    active.update(done=F("done") + chunk.size)
    if not job.chunks.exists():
        job.refresh_from_db()
        if job.done >= PAIRS_WORTH_TELLING:
            transaction.on_commit(refresh_table_statistics, robust=True)
        KINDS[job.kind](job).finish()
        active.update(status=JobStatus.DONE)
        logger.info("Job %s is done: %s", job.pk, job.title)
