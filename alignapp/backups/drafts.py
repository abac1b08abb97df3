"""Files that a backup writes on its way. One that a killed backup left goes with the next."""

import fcntl
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

PREFIX, SUFFIX = ".alignapp-", ".part"


@contextmanager
def draft_in(folder: Path) -> Iterator[Path]:
    """A private file, removed at the end unless it has been renamed."""
    with _claim(folder):
        descriptor, name = tempfile.mkstemp(SUFFIX, PREFIX, folder)
        os.close(descriptor)
        try:
            yield Path(name)
        finally:
            Path(name).unlink(missing_ok=True)


@contextmanager
def _claim(folder: Path) -> Iterator[None]:
    """Backups share a lock on the folder. Whoever has it alone knows that all drafts are dead."""
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        with suppress(OSError):
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            for dead in folder.glob(f"{PREFIX}*{SUFFIX}"):
                dead.unlink()
        with suppress(OSError):  # Some network file systems have no locks.
            fcntl.flock(descriptor, fcntl.LOCK_SH)
        yield
    finally:
        os.close(descriptor)
