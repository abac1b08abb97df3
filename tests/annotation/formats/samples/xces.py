from tests.annotation.formats.fixtures import SOURCES, TARGETS
from tests.annotation.formats.samples import Sample

ALIGNMENT = """\
<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE cesAlign PUBLIC "-//CES//DTD XML cesAlign//EN" "">
<cesAlign version="1.0">
<linkGrp targType="s" fromDoc="a.xml" toDoc="b.xml">
<link xtargets="1;1">
<wordLink xtargets="w1.2;w1.2"/>
<wordLink xtargets="w1.3;w1.1" certainty="regular"/>
</link>
<link xtargets="2 ; 2"/>
<link xtargets="3;3">
<wordLink xtargets="w3.1;w3.1" certainty="fuzzy"/>
<wordLink xtargets="w3.2;w3.2"/>
</link>
</linkGrp>
</cesAlign>
"""


def document(sentences):
    lines = [
        f'<s id="{n}">'
        + "".join(f'<w id="w{n}.{i}">{word}</w>' for i, word in enumerate(text.split(" "), 1))
        + "</s>\n"
        for n, text in enumerate(sentences, 1)
    ]
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<document>\n{"".join(lines)}</document>\n'


SAMPLE = Sample(
    (document(SOURCES), document(TARGETS), ALIGNMENT),
    {"tokens", "spaces", "analysis", "ref", "links", "possible", "nulls"},
)
