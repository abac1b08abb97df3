from tests.annotation.formats.samples import Sample

_TEXT = 'le thé glacé\ticed tea\t1-1 2-0\ndéjà vu\ta " b\t\nma sœur\tmy sister\t0p0 1-1\n'

SAMPLE = Sample((_TEXT, None, None), {"tokens", "links", "possible"})
