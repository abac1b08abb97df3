"""A worker holds a batch on a short lease, which it renews for as long as it lives."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.conf import settings
from django.db import DatabaseError, connections
from django.db.models import QuerySet
from django.utils import timezone

from annotation.models import Batch, Job

logger = logging.getLogger(__name__)

LEASE: timedelta = settings.JOB_LEASE


def take_batch(job: Job) -> Batch | None:
    """Lease the next free batch of the job's current stage."""
    while first := job.batches.first():
        now = timezone.now()
        free = job.batches.filter(stage=first.stage).exclude(leased_until__gt=now)
        batch = free.first()
        if batch is None:
            break
        if if_still_held(batch).update(attempts=batch.attempts + 1, leased_until=now + LEASE):
            batch.attempts += 1
            return batch
    return None


def if_still_held(batch: Batch) -> QuerySet[Batch]:
    """The batch's row, unless someone has leased it since: each lease adds an attempt."""
    return Batch.objects.filter(pk=batch.pk, attempts=batch.attempts)


@contextmanager
def renewing(batch: Batch) -> Iterator[None]:
    ended = threading.Event()

    def renew() -> None:
        while not ended.wait(LEASE.total_seconds() / 4):
            try:
                if_still_held(batch).update(leased_until=timezone.now() + LEASE)
                Job.objects.filter(pk=batch.job_id).update(touched_at=timezone.now())
            except DatabaseError as error:
                logger.warning("Could not renew the lease on job %s: %s", batch.job_id, error)
            finally:
                connections.close_all()

    thread = threading.Thread(target=renew, daemon=True)
    thread.start()
    try:
        yield
    finally:
        ended.set()
        thread.join()
