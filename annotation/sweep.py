"""The sweep finds work whose message was lost, or whose worker died, and delivers it again."""

import logging
import time
from pathlib import Path

from django.db import connections
from django.utils import timezone

from annotation import events
from annotation.actions.importing.uploads import discard_old_uploads
from annotation.actions.purging import purge_expired_corpora
from annotation.faults import clear_fault, report_failure
from annotation.jobs.control import wake_workers
from annotation.jobs.crashes import report_crashes
from annotation.jobs.leases import LEASE
from annotation.jobs.runner import give_up
from annotation.models import Batch, Job

logger = logging.getLogger(__name__)

SECONDS_BETWEEN_SWEEPS = LEASE.total_seconds() / 2


def sweep() -> None:
    report_crashes()
    now = timezone.now()
    unfinished = Job.objects.filter(pk__in=Batch.objects.values("job"))
    for job in unfinished.filter(touched_at__lt=now - LEASE):
        # Every worker sweeps, and this lets only one of them act.
        if not Job.objects.filter(pk=job.pk, touched_at=job.touched_at).update(touched_at=now):
            continue
        if job.in_foreground:
            give_up(job)
        else:
            wake_workers(job)
    discard_old_uploads()
    purge_expired_corpora()
    events.sweeping.send(sender=None)


def sweep_forever(heartbeat: Path | None) -> None:
    while True:
        try:
            sweep()
            clear_fault("sweep")
            if heartbeat:
                heartbeat.touch()
        except Exception as error:
            logger.exception("The sweep failed, and will run again")
            report_failure("sweep", "Looking for lost background work", error)
        finally:
            connections.close_all()
        time.sleep(SECONDS_BETWEEN_SWEEPS)
