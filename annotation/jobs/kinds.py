"""The interface and the registry of the kinds of job."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar

from annotation.errors import UserError
from annotation.jobs.delivery import BULK
from annotation.models import Batch, Corpus, Job

Report = Callable[[int, int], object]
"""Takes the pairs done and the total. Raises JobStopped when the job should go no further."""


class JobStopped(Exception):
    """The job was cancelled, or its batch has passed to another worker."""


class JobKind(ABC):
    name: ClassVar[str]
    queue: ClassVar[str] = BULK

    def __init__(self, job: Job) -> None:
        self.job = job

    def __init_subclass__(cls) -> None:
        KINDS[cls.name] = cls

    @property
    def corpus(self) -> Corpus:
        if self.job.corpus is None:
            raise UserError("The job's corpus has been deleted.")
        return self.job.corpus

    @abstractmethod
    def run(self, batch: Batch, report: Report) -> None:
        """Do one batch. It may have been done before, in whole or in part.

        A batch that spans pairs counts as progress by itself. A long one calls `report`.
        """

    def are_others_waiting(self) -> bool:
        """Whether other jobs need a worker, so that this one should keep its batches short."""
        return Job.objects.active().filter(in_foreground=False).exclude(pk=self.job.pk).exists()

    def finish(self) -> None:  # noqa: B027
        """Called once, in the transaction that marks the job done."""

    def abandon(self) -> None:  # noqa: B027
        """Clear up after a failure or a cancellation."""


KINDS: dict[str, type[JobKind]] = {}


def batches_over(last_number: int, size: int, stage: int = 0, start: int = 1) -> list[Batch]:
    return [
        Batch(stage=stage, first=first, last=min(first + size - 1, last_number))
        for first in range(start, last_number + 1, size)
    ]
