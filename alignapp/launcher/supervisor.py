"""Keeps the web server and the workers running, and stops them together."""

import logging
import os
import signal
import subprocess
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from annotation.errors import UserError

logger = logging.getLogger(__name__)

SECONDS_TO_STOP = 5
MAX_QUICK_DEATHS = 5
SECONDS_BETWEEN_RETRIES = 10
PIPE_VARIABLE = "_ALIGNAPP_SUPERVISOR_PIPE"


@dataclass
class Service:
    name: str
    command: list[str]
    environment: dict[str, str]
    descriptors: tuple[int, ...] = ()
    is_essential: bool = False
    """Whether the site should stop if this cannot run. People can save without a worker."""
    process: subprocess.Popen[bytes] | None = None
    deaths: list[float] = field(default_factory=list)
    start_at: float = 0

    def keep_running(self, pipe: int) -> None:
        now = time.monotonic()
        if self.process and self.process.poll() is not None:
            logger.warning("The %s stopped (%s).", self.name, self.process.returncode)
            self.process = None
            self.deaths = [*(death for death in self.deaths if now - death < 60), now]
            if len(self.deaths) > MAX_QUICK_DEATHS:
                if self.is_essential:
                    raise UserError(f"The {self.name} keeps stopping. Its messages are above.")
                self.start_at = now + SECONDS_BETWEEN_RETRIES
        if self.process is None and now >= self.start_at:
            environment = self.environment | {PIPE_VARIABLE: str(pipe)}
            self.process = subprocess.Popen(
                self.command, env=environment, pass_fds=(pipe, *self.descriptors)
            )


def supervise(services: Sequence[Service], on_started: Callable[[], None]) -> None:
    """Run until Ctrl-C or a termination signal, starting again whatever dies."""
    stopping = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: stopping.set())
    # Nothing is ever written to it. The system closes our end however this process ends.
    pipe, _ = os.pipe()
    try:
        for service in services:
            service.keep_running(pipe)
        on_started()
        while not stopping.wait(0.5):
            for service in services:
                service.keep_running(pipe)
    finally:
        _stop([service.process for service in services if service.process])


def end_with_supervisor() -> None:
    """For a child: even a supervisor that is killed outright leaves no orphan."""

    def wait(pipe: int) -> None:
        os.read(pipe, 1)
        os.kill(os.getpid(), signal.SIGTERM)
        time.sleep(SECONDS_TO_STOP)
        os._exit(1)

    if pipe := os.environ.pop(PIPE_VARIABLE, None):
        threading.Thread(target=wait, args=[int(pipe)], daemon=True).start()


def _stop(processes: list[subprocess.Popen[bytes]]) -> None:
    for process in processes:
        process.terminate()
    deadline = time.monotonic() + SECONDS_TO_STOP
    for process in processes:
        try:
            process.wait(max(0, deadline - time.monotonic()))
        except subprocess.TimeoutExpired:
            process.kill()  # Its batch of work is leased, and will be done again.
            process.wait()
