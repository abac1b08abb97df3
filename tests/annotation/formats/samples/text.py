from tests.annotation.formats.fixtures import LINKS, SOURCES, TARGETS
from tests.annotation.formats.samples import Sample

SAMPLE = Sample(
    ("\n".join(SOURCES) + "\n", "\n".join(TARGETS) + "\n", LINKS), {"tokens", "links", "possible"}
)
