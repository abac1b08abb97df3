from tests.annotation.formats.fixtures import LINKS
from tests.annotation.formats.samples import Sample

_TEXT = 'le thé glacé ||| iced tea\ndéjà vu ||| a " b\nma sœur ||| my sister\n'

SAMPLE = Sample((_TEXT, None, LINKS), {"tokens"})
