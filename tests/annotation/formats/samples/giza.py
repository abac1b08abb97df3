from tests.annotation.formats.samples import Sample

_TEXT = """\
# Sentence pair (1) source length 3 target length 2 alignment score : 0.0021
iced tea
NULL ({ }) le ({ }) thé ({ 2 }) glacé ({ 1 })
# Sentence pair (2) source length 2 target length 3 alignment score : 1.5e-07
a " b
NULL ({ }) déjà ({ }) vu ({ })
# Sentence pair (3) source length 2 target length 2 alignment score : 0.04
my sister
NULL ({ }) ma ({ 1 }) sœur ({ 2 })
"""

SAMPLE = Sample((_TEXT, None, None), {"tokens", "links"})
