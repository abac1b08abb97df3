"""Starting and ending jobs."""

import logging
from collections.abc import Sequence
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction

from annotation.faults import report_fault
from annotation.jobs.delivery import deliver
from annotation.jobs.kinds import KINDS, JobKind
from annotation.models import Batch, Corpus, Job, JobStatus

logger = logging.getLogger(__name__)

# Each message keeps one worker busy on the job, batch after batch.
MAX_WORKERS_PER_JOB = 8


@transaction.atomic
def start_job(
    kind: type[JobKind],
    title: str,
    batches: Sequence[Batch],
    *,
    corpus: Corpus | None = None,
    user: User | None = None,
    params: dict[str, Any] | None = None,
    in_foreground: bool = False,
) -> Job:
    job = Job.objects.create(
        kind=kind.name,
        title=title,
        corpus=corpus,
        started_by=user,
        params=params or {},
        in_foreground=in_foreground,
        total=sum(batch.size for batch in batches),
    )
    batches = batches or [Batch()]
    for batch in batches:
        batch.job = job
    Batch.objects.bulk_create(batches)
    wake_workers(job, len(batches))
    return job


def wake_workers(job: Job, count: int = 1) -> None:
    if not job.in_foreground:
        for _ in range(min(count, MAX_WORKERS_PER_JOB)):
            deliver(
                "annotation.tasks.advance_job", job.pk, queue=KINDS.get(job.kind, JobKind).queue
            )


def cancel_job(job: Job) -> None:
    if Job.objects.active().filter(pk=job.pk).update(status=JobStatus.CANCELLED):
        wake_workers(job)  # To clear up.


def fail_job(job: Job, reason: str) -> None:
    failed = Job.objects.active().filter(pk=job.pk).update(status=JobStatus.FAILED, error=reason)
    if failed and not job.in_foreground:  # A command prints the reason itself.
        logger.warning("Job %s failed: %s. %s", job.pk, job.title, reason)
        if job.started_by_id is None:  # The site started it, so nobody is watching.
            where = f" in “{job.corpus}”" if job.corpus else ""
            report_fault(f"job:{job.kind}", f"“{job.title}” failed{where}. {reason}")
