from tests.annotation.formats.samples import Sample

_SOURCE = "<s snum=01> le thé glacé </s>\n<s snum=02> déjà vu </s>\n<s snum=07> ma sœur </s>\n"
_TARGET = '<s snum=01> iced tea </s>\n<s snum=02> a " b </s>\n<s snum=07> my sister </s>\n'
_LINKS = "1 2 2 S\n1 3 1\n7 1 1 P\n7 2 2 S\n"

SAMPLE = Sample((_SOURCE, _TARGET, _LINKS), {"tokens", "links", "possible", "nulls", "confidences"})
