"""Handing tasks to Celery. A message may be lost, or come twice: every task allows for both."""

import logging
from typing import Any

from celery import signature
from django.db import transaction
from kombu.exceptions import OperationalError

logger = logging.getLogger(__name__)

# Each queue has workers of its own, so that a person never waits behind bulk work.
INTERACTIVE = "interactive"
BULK = "bulk"
QUEUES = (INTERACTIVE, BULK)


def deliver(task_name: str, *args: Any, queue: str) -> None:
    """Queue a task once the current transaction commits."""

    def send() -> None:
        try:
            signature(task_name, args).apply_async(queue=queue)
        except (OperationalError, OSError) as error:
            logger.warning("Could not queue %s, which the sweep will retry: %s", task_name, error)

    transaction.on_commit(send)
