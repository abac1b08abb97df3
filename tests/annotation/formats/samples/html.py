from tests.annotation.formats.samples import Sample

SAMPLE = Sample(None, {"text", "tokens", "links", "possible", "nulls", "labels"})
