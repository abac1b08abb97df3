from tests.annotation.formats.samples import Sample

_TEXT = 'le thé glacé,iced tea,1-1 2-0\ndéjà vu,"a "" b",\nma sœur,my sister,0p0 1-1\n'

SAMPLE = Sample((_TEXT, None, None), set())
