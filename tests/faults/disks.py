"""Two ways to leave a site's processes with no room to write."""

import errno
import os
import resource
import shutil
import subprocess
from contextlib import contextmanager, suppress
from pathlib import Path


@contextmanager
def small_disk(stage):
    """Put the data folder on a tmpfs, or where mounting is not allowed, limit its files' size."""
    folder = stage.folder / "data"
    folder.mkdir()
    if shutil.which("unshare") and shutil.which("nsenter"):
        script = 'mount -t tmpfs -o size=16m none "$0" && echo mounted && cat'
        command = ["unshare", "--map-root-user", "--mount", "sh", "-c", script, folder]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
            if holder.stdout.readline():
                yield Tmpfs(stage, holder.pid)
                return
    yield SizeLimit(stage)


class Tmpfs:
    """It is in a mount namespace of its own, which ends with the processes that are in it."""

    refusal = 507

    def __init__(self, stage, holder):
        self._stage = stage
        self.folder = Path(f"/proc/{holder}/root{stage.folder}/data")
        enter = ["nsenter", f"--target={holder}", "--user", "--mount", "--preserve-credentials"]
        stage.program = [*enter, f"--wd={stage.folder}", *stage.program]

    def fill(self, but_for=0):
        with (self.folder / "ballast").open("ab", buffering=0) as ballast:
            try:
                while True:
                    ballast.write(bytes(1 << 16))
            except OSError as error:
                if error.errno != errno.ENOSPC:
                    raise
            ballast.truncate(ballast.tell() - but_for)

    def make_room(self):
        (self.folder / "ballast").unlink()

    def has_refused_a_job(self):
        return "failed on attempt" in self._stage.log

    def copy_out_database(self):
        """To where this process has the data folder: SQLite cannot follow a path through /proc."""
        for file in self.folder.glob("db.sqlite3*"):
            shutil.copy(file, self._stage.folder / "data")


class SizeLimit:
    refusal = 503  # To SQLite it is an I/O error like any other.

    def __init__(self, stage):
        self.folder = stage.folder / "data"
        self._stage = stage

    def fill(self, but_for=0):
        self._limit(but_for)

    def make_room(self):
        self._limit(resource.RLIM_INFINITY)

    def has_refused_a_job(self):
        return True  # There is no telling, since the limit holds for the log too.

    def copy_out_database(self):
        pass

    def _limit(self, size):
        groups = {process.pid for process in self._stage.running}
        for pid in (int(name) for name in os.listdir("/proc") if name.isdecimal()):  # noqa: PTH208
            with suppress(ProcessLookupError):
                if os.getpgid(pid) in groups:
                    resource.prlimit(pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))
