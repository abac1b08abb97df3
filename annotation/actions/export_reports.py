"""Keeping what a person's latest downloads left out, for the Export tab to show."""

from collections.abc import Iterator

from annotation.models import ExportReport

REPORTS_KEPT = 10


def reported(stream: Iterator[bytes], report: ExportReport) -> Iterator[bytes]:
    """Save the report once the stream, which fills in its losses, has been read to its end."""
    yield from stream
    report.save()
    theirs = ExportReport.objects.filter(corpus=report.corpus, user=report.user)
    theirs.filter(pk__in=list(theirs.values_list("pk", flat=True)[REPORTS_KEPT:])).delete()
