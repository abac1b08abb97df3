from tests.annotation.formats.fixtures import LINKS, SOURCES, TARGETS, conllu
from tests.annotation.formats.samples import Sample

SAMPLE = Sample((conllu(*SOURCES), conllu(*TARGETS), LINKS), {"tokens", "links", "possible"})
