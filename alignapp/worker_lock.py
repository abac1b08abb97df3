"""Keeps a restore and the site's workers apart.

A worker in the middle of a job would go on writing to ids that had come to mean other rows.
"""

import fcntl
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from django.conf import settings

from annotation.errors import UserError


@contextmanager
def worker_running() -> Iterator[None]:
    """It waits for a restore that is under way."""
    with _lock_file() as file:
        fcntl.flock(file, fcntl.LOCK_SH)
        yield


@contextmanager
def no_worker_running() -> Iterator[None]:
    with _lock_file() as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise UserError("This site is running, or being restored. Stop it first.") from None
        yield


def _lock_file() -> IO[str]:
    return (settings.SHARED_DIR / "workers.lock").open("a+")
