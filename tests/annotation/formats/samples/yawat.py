from tests.annotation.formats.samples import Sample

_TEXT = '1\nle thé glacé\niced tea\n2\ndéjà vu\na " b\n3\nma sœur\nmy sister\n'
_LINKS = "1 1:1:unspec 2:0:unspec\n2\n3 0:0:unspec 1:1:unspec\n"

SAMPLE = Sample((_TEXT, None, _LINKS), {"tokens", "links", "nulls", "labels"}, whole_groups=True)
