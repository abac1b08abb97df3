"""A worker holds a chunk on a short lease, which it renews for as long as it lives."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.conf import settings
from django.db import DatabaseError, connections
from django.db.models import QuerySet
from django.utils import timezone

from annotation.models import Chunk, Job

logger = logging.getLogger(__name__)

LEASE: timedelta = settings.JOB_LEASE


def take_chunk(job: Job) -> Chunk | None:
    """Lease the next free chunk of the job's current stage."""
    while first := job.chunks.first():
        now = timezone.now()
        free = job.chunks.filter(stage=first.stage).exclude(leased_until__gt=now)
        chunk = free.first()
        if chunk is None:
            break
        if if_still_held(chunk).update(attempts=chunk.attempts + 1, leased_until=now + LEASE):
            chunk.attempts += 1
            return chunk
    return None


def if_still_held(chunk: Chunk) -> QuerySet[Chunk]:
    """The chunk's row, unless someone has leased it since: each lease adds an attempt."""
    return Chunk.objects.filter(pk=chunk.pk, attempts=chunk.attempts)


@contextmanager
def renewing(chunk: Chunk) -> Iterator[None]:
    ended = threading.Event()

    def renew() -> None:
        while not ended.wait(LEASE.total_seconds() / 4):
            try:
                if_still_held(chunk).update(leased_until=timezone.now() + LEASE)
                Job.objects.filter(pk=chunk.job_id).update(touched_at=timezone.now())
            except DatabaseError as error:
                logger.warning("Could not renew the lease on job %s: %s", chunk.job_id, error)
            finally:
                connections.close_all()

    thread = threading.Thread(target=renew, daemon=True)
    thread.start()
    try:
        yield
    finally:
        ended.set()
        thread.join()
