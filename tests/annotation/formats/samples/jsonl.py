from tests.annotation.formats.samples import Sample

_TEXT = r"""{"source": "le thé glacé", "target": "iced tea", "links": "1-1 2-0"}
{"source": "déjà vu", "target": "a \" b", "links": ""}
{"source": "ma sœur", "target": "my sister", "links": "0p0 1-1"}
"""

_HOLDS = {"text", "tokens", "spaces", "links", "possible", "ref", "analysis", "metadata"}

SAMPLE = Sample((_TEXT, None, None), _HOLDS)
