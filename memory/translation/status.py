"""Whether an origin's examples are there, up to date, or being gathered."""

from dataclasses import dataclass

from annotation.models import Job, JobStatus
from annotation.queries.permissions import Access, Permission
from memory.translation.bases import stored_base
from memory.translation.building import is_current, jobs_for
from memory.translation.origins import Origin


@dataclass
class BaseStatus:
    built: bool
    current: bool
    examples: int
    pairs: int
    job: Job | None
    may_cancel: bool
    error: str


def status_of(origin: Origin, access: Access) -> BaseStatus:
    """A blind member sees no list of jobs, but may follow the one that builds their own base."""
    # In this order, a job that has just ended is never seen without its base.
    job, base = jobs_for(origin).active().first(), stored_base(origin)
    latest = jobs_for(origin).first()
    is_own = job is not None and job.started_by_id == access.user.pk
    return BaseStatus(
        built=base is not None,
        current=base is not None and job is None and is_current(origin),
        examples=len(base.examples) if base else 0,
        pairs=base.examples.pair_count if base else 0,
        job=job,
        may_cancel=is_own or access.can(Permission.RUN_JOBS),
        error=latest.error if latest and latest.status == JobStatus.FAILED else "",
    )
