from tests.annotation.formats.samples import Sample

SAMPLE = Sample(None, {"links", "possible"})
