"""Telling site admins of failures in the background, which otherwise reach only the log."""

import logging

from django.db import DatabaseError
from django.db.models import F
from django.utils import timezone

from annotation.models import Fault
from annotation.outages import first_line_of, outage_behind

logger = logging.getLogger(__name__)


def report_fault(key: str, message: str) -> None:
    """Reports with one key are one fault, shown with its latest message and a count."""
    logger.error("%s", message)
    try:
        Fault.objects.get_or_create(key=key)
        fault = Fault.objects.filter(key=key)
        fault.update(message=message, count=F("count") + 1, last_at=timezone.now())
    except DatabaseError as error:  # It may be the very thing that failed.
        logger.warning("Could not record that fault: %s", error)


def report_failure(key: str, work: str, error: BaseException) -> None:
    outage = outage_behind(error)
    cause = outage.cause if outage else f"{type(error).__name__}: {first_line_of(error)}"
    report_fault(key, f"{work} failed. {cause}")


def clear_fault(key: str) -> None:
    fault = Fault.objects.filter(key=key)
    if fault.exists():  # Even a deletion of no rows would take SQLite's write lock.
        fault.delete()
