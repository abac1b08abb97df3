"""Tasks outside jobs: their failures reach a page, and one that kills workers is paused.

A task that runs holds a lock on a marker file. A marker with no lock was left by a dead worker.
"""

import fcntl
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from datetime import timedelta
from pathlib import Path

from django.conf import settings
from django.utils import timezone

from annotation.faults import clear_fault, report_failure, report_fault
from annotation.models import Fault

MAX_CRASHES = 2
"""The first may be bad luck, such as a power cut."""
PAUSE = timedelta(days=1)

_own_markers: set[Path] = set()


def run_watched(key: str, description: str, work: Callable[[], object]) -> bool:
    """False if the work with this key is paused. `description` goes before "failed"."""
    crash_key = f"crash:{key}"
    faults = {fault.key: fault for fault in Fault.objects.filter(key__in=(key, crash_key))}
    crashes = faults.get(crash_key)
    if crashes and crashes.count >= MAX_CRASHES and crashes.last_at > timezone.now() - PAUSE:
        return False
    try:
        with _marked(f"{crash_key}\n{description}"):
            work()
    except Exception as error:
        report_failure(key, description, error)
        raise
    for mended in faults:
        clear_fault(mended)
    return True


@contextmanager
def _marked(text: str) -> Iterator[None]:
    path = _folder() / uuid.uuid4().hex
    with ExitStack() as stack:
        with suppress(OSError):  # A full disk must not stop the work too.
            path.parent.mkdir(exist_ok=True)
            marker = stack.enter_context(path.open("xb", buffering=0))
            stack.callback(remove_markers, {path})
            _own_markers.add(path)
            fcntl.flock(marker, fcntl.LOCK_EX)
            marker.write(text.encode())
        yield


def remove_markers(paths: set[Path] = _own_markers) -> None:
    """A worker that is told to stop removes all its own, since that is no crash."""
    for path in list(paths):
        path.unlink(missing_ok=True)
        _own_markers.discard(path)


def report_crashes() -> None:
    for path in _folder().glob("*"):
        with suppress(BlockingIOError, FileNotFoundError), path.open("rb") as marker:
            fcntl.flock(marker, fcntl.LOCK_EX | fcntl.LOCK_NB)
            key, _, description = marker.read().decode(errors="replace").partition("\n")
            path.unlink()
            if description:
                report_fault(
                    key,
                    f"{description} stopped its worker. Is the server short of memory? After "
                    f"{MAX_CRASHES} times it is paused for a day, or until you dismiss this.",
                )


def _folder() -> Path:
    return settings.DATA_DIR / "running"
