"""Keeping what a person's latest downloads left out, for the Export tab to show."""

import logging
from collections.abc import Iterator

from django.db import DatabaseError

from annotation.models import ExportReport

logger = logging.getLogger(__name__)

REPORTS_KEPT = 10


def reported(stream: Iterator[bytes], report: ExportReport) -> Iterator[bytes]:
    """Save the report once the stream, which fills in its losses, has been read to its end."""
    yield from stream
    theirs = ExportReport.objects.filter(corpus=report.corpus, user=report.user)
    try:
        report.save()
        theirs.filter(pk__in=list(theirs.values_list("pk", flat=True)[REPORTS_KEPT:])).delete()
    except DatabaseError as error:  # On a full disk, the download is what matters.
        logger.warning("Could not keep the report on %s: %s", report.file_name, error)
