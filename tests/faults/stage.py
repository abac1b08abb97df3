"""A site whose web server and workers are started, and stopped, one by one."""

import signal
from contextlib import contextmanager

from tests.support.processes import CHECKOUT, Api, Site, wait_for


class Stage(Site):
    def __init__(self, folder, **environment):
        settings = {"ALIGNAPP_LEASE_SECONDS": "3", "ALIGNAPP_API_LIMIT": "0"}
        super().__init__(folder, PYTHONPATH=str(CHECKOUT), **settings, **environment)
        self._workers = []
        self._sign = self.folder / "paused"

    def open(self, corpora, processes=1):
        self.api = Api(self, self.run(*inside("fill", corpora)).stdout.strip())
        self._unused = iter(range(1, corpora + 1))
        self._serve = ("serve", "--port", "0", "--processes", str(processes))
        self.start_web()

    def start_web(self):
        self.web = self.start(*self._serve)

    def kill(self, process):
        assert self.stop(process, signal.SIGKILL) == -signal.SIGKILL, self.log

    def new_corpus(self):
        """The id of one that no test has used."""
        return next(self._unused)

    def start_worker(self):
        self._workers.append(self.spawn(*inside("work")))
        return self._workers[-1]

    def worker_paused(self, function, call):
        """A bulk worker caught in the middle of its work, at the same place in every run."""
        self._workers.append(self.spawn(*inside("work_and_pause", function, call, str(self._sign))))
        wait_for(self._sign.exists)
        return self._workers[-1]

    def resume_worker(self):
        self._sign.unlink()

    @contextmanager
    def scene(self):
        """One test's share of the site. Its workers end with it."""
        try:
            yield self
        finally:
            while self._workers:
                self.stop(self._workers.pop(), signal.SIGKILL)
            self._sign.unlink(missing_ok=True)


def inside(function, *arguments):
    script = f"from tests.faults import inside; inside.{function}(*{arguments!r})"
    return "shell", "--no-imports", "-c", script
