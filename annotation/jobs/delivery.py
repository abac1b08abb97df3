"""Handing tasks to Celery. A message may be lost, or come twice: every task allows for both."""

import logging
import time
from typing import Any

import redis
from celery import signature
from django.db import transaction
from kombu.exceptions import OperationalError

logger = logging.getLogger(__name__)

# Each queue has workers of its own, so that a person never waits behind bulk work.
INTERACTIVE = "interactive"
BULK = "bulk"
QUEUES = (INTERACTIVE, BULK)

# A broker that hangs, unlike one that refuses, would make each save wait out the timeout.
SECONDS_LEFT_ALONE = 10
_left_alone_until = 0.0


def deliver(task_name: str, *args: Any, queue: str, expires: float | None = None) -> None:
    """Queue a task once the current transaction commits. It is dropped if it waits `expires` s."""

    def send() -> None:
        global _left_alone_until
        if time.monotonic() < _left_alone_until:
            return
        try:
            signature(task_name, args, options={"expires": expires}).apply_async(queue=queue)
        except (OperationalError, OSError) as error:
            logger.warning("Could not queue %s, which the sweep will retry: %s", task_name, error)
            if isinstance(error.__cause__, redis.TimeoutError):
                _left_alone_until = time.monotonic() + SECONDS_LEFT_ALONE

    transaction.on_commit(send)
