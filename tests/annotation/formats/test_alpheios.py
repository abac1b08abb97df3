import pytest

from tests.annotation.formats.files import linked, texts
from tests.annotation.formats.samples.alpheios import TEXT
from tests.support.notation import links

THREE = """<aligned-text xmlns="http://alpheios.net/namespaces/aligned-text/2.0"><bead n="7">
<wds n="a" xml:lang="greek">
<w n="1"><text>ὁ</text></w>
<w n="2"><text>λόγος</text><refs wref="b" nrefs="1"/><refs wref="c" nrefs="2"/></w>
</wds>
<wds n="b" xml:lang="lat"><w n="1"><text>verbum</text></w></wds>
<wds n="c" xml:lang="eng">
<w n="1"><text>the</text><refs wref="a" nrefs="1"/></w>
<w n="2"><text>word</text><comment>or reason</comment></w>
</wds>
</bead></aligned-text>"""


def test_two_of_three_languages_are_chosen_with_the_links_between_them(files):
    assert "It has grc, la, en: name two" in str(files.refusal(THREE))
    reading = files.read(THREE, source_language="en", target_language="grc")
    assert (texts(reading), linked(reading)) == ([("the word", "ὁ λόγος")], ["0-0 1-1"])
    assert linked(files.read(THREE, source_language="grc", target_language="la")) == ["1-0"]


def test_a_layer_follows_the_direction_of_its_corpus(files):
    found = files.layer(TEXT, [(2, 3), (3, 2), (2, 2)], source_language="en", target_language="fr")
    assert found == [links("0-2 1-1"), None, links("0-0 1-1")]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('wref="c" nrefs="2"', 'wref="c" nrefs="9"', "line 4: <refs> points to the word “9”"),
        ('wref="c"', 'wref="z"', "line 4: <refs> points to the words “z”"),
        ('<w n="2"><text>word', '<w n="1"><text>word', "line 9: two words are numbered “1”"),
        ("<text>ὁ</text>", "ὁ", "line 3: <w> needs a <text>"),
    ],
)
def test_a_fault_is_refused_with_its_line(files, old, new, cause):
    error = files.refusal(THREE.replace(old, new), source_language="grc", target_language="en")
    assert cause in str(error)
