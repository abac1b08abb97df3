from tests.annotation.formats.fixtures import LINKS, SOURCES, TARGETS
from tests.annotation.formats.samples import Sample
from tests.annotation.formats.workbooks import workbook

_BOOK = workbook(zip(SOURCES, TARGETS, LINKS.splitlines(), strict=True))

SAMPLE = Sample((_BOOK, None, None), {"tokens", "links", "possible", "ref"})
