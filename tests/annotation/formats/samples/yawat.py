from tests.annotation.formats.samples import Sample

_TEXT = '0\nle thé glacé\niced tea\n1\ndéjà vu\na " b\n2\nma sœur\nmy sister\n'
_LINKS = "0 1:1:unspec 2:0:unspec\n1\n2 0:0:unspec 1:1:unspec\n"

SAMPLE = Sample((_TEXT, None, _LINKS), {"tokens", "links", "nulls", "labels"}, whole_groups=True)
