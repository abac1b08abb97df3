"""Keeps the web server and the workers running, and stops them together."""

import logging
import signal
import subprocess
import threading
import time
from collections.abc import Callable, Mapping
from typing import Any

from annotation.errors import UserError

logger = logging.getLogger(__name__)

Start = Callable[[], subprocess.Popen[Any]]

SECONDS_TO_STOP = 5
MOST_QUICK_DEATHS = 5


def supervise(services: Mapping[str, Start], on_started: Callable[[], None]) -> None:
    """Run until Ctrl-C or a termination signal, starting again whatever dies."""
    stopping = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: stopping.set())

    processes: dict[str, subprocess.Popen[Any]] = {}
    deaths: dict[str, list[float]] = {name: [] for name in services}
    try:
        for name, start in services.items():
            processes[name] = start()
        on_started()
        while not stopping.wait(0.5):
            for name, process in processes.items():
                if process.poll() is None:
                    continue
                now = time.monotonic()
                deaths[name] = [*(death for death in deaths[name] if now - death < 60), now]
                if len(deaths[name]) > MOST_QUICK_DEATHS:
                    raise UserError(f"The {name} keeps stopping. Its messages are above.")
                logger.warning("The %s stopped (%s). Starting it again.", name, process.returncode)
                processes[name] = services[name]()
    finally:
        _stop(list(processes.values()))


def _stop(processes: list[subprocess.Popen[Any]]) -> None:
    for process in processes:
        process.terminate()
    deadline = time.monotonic() + SECONDS_TO_STOP
    for process in processes:
        try:
            process.wait(max(0, deadline - time.monotonic()))
        except subprocess.TimeoutExpired:
            process.kill()  # Its chunk of work is leased, and will be done again.
            process.wait()
