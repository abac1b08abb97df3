from tests.annotation.formats.fixtures import LINKS, SOURCES, TARGETS
from tests.annotation.formats.samples import Sample


def _book(verses):
    lines = (f"\\v {number} {verse}\n" for number, verse in enumerate(verses, 1))
    return "\\id MRK\n\\c 1\n\\p\n" + "".join(lines)


SAMPLE = Sample((_book(SOURCES), _book(TARGETS), LINKS), {"text"})
