import os
import signal
import threading
from argparse import ArgumentParser
from contextlib import suppress
from pathlib import Path
from typing import Any

from celery.signals import task_prerun
from celery.worker import WorkController
from django.db import close_old_connections

from alignapp.celery import app
from alignapp.launcher.supervisor import end_with_supervisor
from alignapp.worker_lock import worker_running
from annotation.jobs.crashes import remove_markers, run_watched
from annotation.jobs.delivery import BULK, INTERACTIVE, QUEUES
from annotation.management.base import UserCommand
from annotation.sweep import sweep_forever
from memory.suggestions.warming import warm_up

# Saves come first, then suggestions, then work that takes every core.
NICENESS = {INTERACTIVE: 10, BULK: 17}


class Command(UserCommand):
    help = "Run one Celery worker. A site needs at least one for each queue."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--queue", choices=QUEUES, required=True)
        parser.add_argument(
            "--heartbeat", metavar="FILE", type=Path, help="touched every 10 s, for a health check"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(number, _stop)
        end_with_supervisor()
        _give_way(NICENESS[options["queue"]])
        with worker_running():
            self._work(options["queue"], options["heartbeat"])

    def _work(self, queue: str, heartbeat: Path | None) -> None:
        threading.Thread(target=sweep_forever, args=[heartbeat], daemon=True).start()
        # As before a request: the database may have restarted since the last task.
        task_prerun.connect(lambda **_: close_old_connections(), weak=False)
        if queue == INTERACTIVE:
            with suppress(Exception):  # It is reported, and the work itself may yet succeed.
                run_watched("warm-up", "Loading the models for suggestions", warm_up)
        # One process a worker: models are loaded once, and a kill leaves no child behind.
        worker = WorkController(app, queues=[queue], pool_cls="solo", concurrency=1)
        worker.start()


def _stop(*signal_and_frame: Any) -> None:
    """All work is repeatable, so stopping at once is safe, and what Ctrl-C should do."""
    remove_markers()
    os._exit(0)


def _give_way(niceness: int) -> None:
    os.nice(niceness)
    # Linux may share the cores out by session first, whatever each process's niceness: sched(7).
    if os.getsid(0) == os.getpid():
        with suppress(OSError):
            Path("/proc/self/autogroup").write_text(str(niceness))
