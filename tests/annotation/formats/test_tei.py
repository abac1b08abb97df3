import pytest

from annotation.bitext.records import PairRecord
from annotation.bitext.sentences import BiSentence, Sentence
from tests.annotation.formats.files import linked, texts, written
from tests.annotation.formats.fixtures import HEADER
from tests.annotation.formats.samples.tei import SAMPLE
from tests.support.notation import pair

TEI = SAMPLE.contents[0]
FIRST_LINK = '<link target="#p1.s2 #p1.t2" type="sure"/>'


def test_the_text_is_repeated_only_where_its_words_cannot_rebuild_it(files):
    typed = BiSentence(
        Sentence("au thé", ("à", "le", "thé")), Sentence("Tea, eh", ("Tea", ",", "eh"))
    )
    content, _ = written("tei", HEADER, [PairRecord(typed)])
    assert content.count(b'<note type="text">') == content.count(b'join="right"') == 1
    assert files.read(content).pairs[0].pair == typed


def test_a_link_may_join_several_words_in_any_order(files):
    content = TEI.replace(FIRST_LINK, '<link target="#p1.t2 #p1.s1 #p1.s2"/>')
    assert linked(files.read(content))[0] == "0-1 1-1 2-0"


def test_reversed_languages_swap_the_links_too(files):
    reading = files.read(TEI, source_language="en", target_language="fr")
    assert (texts(reading)[0], linked(reading)[0]) == (("iced tea", "le thé glacé"), "0-2 1-1")


@pytest.mark.parametrize("name", ["tei", "xces"])
def test_markup_stays_text_and_a_control_character_is_reported(files, name):
    content, losses = written(name, HEADER, [PairRecord(pair("<b>x</b> a\x1bb", "]]> &amp;"))])
    assert texts(files.read(content)) == [("<b>x</b> a␛b", "]]> &amp;")]
    assert (
        losses == "Control characters, which XML forbids, were written as symbols like ␛ (1 pair)."
    )


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (FIRST_LINK, '<link target="#p1.s2 #p2.t1"/>', "“#p2.t1” is no word of this pair"),
        (FIRST_LINK, '<link target="#p1.s1 #p1.s2"/>', "joins words of both sides"),
        (FIRST_LINK, '<link target="#p1.s1 #p1.t2" type="maybe"/>', "sure or possible"),
        ('resp="#layer1"', 'resp="#layer2"', "points to a layer"),
        ('xml:id="p1.s2"', 'xml:id="p1.s1"', "two words have the id"),
        ('<div type="pair" xml:id="p2">', "<div><p/></div><div>", "not a parallel text"),
    ],
)
def test_a_fault_is_refused_with_its_line(files, old, new, cause):
    error = files.refusal(TEI.replace(old, new, 1))
    assert cause in str(error)
    assert error.line == TEI[: TEI.index(old)].count("\n") + 1


def test_other_tei_is_explained(files):
    dictionary = TEI[: TEI.index("<div")] + "<entry/></body></text></TEI>"
    assert "not a parallel text" in str(files.refusal(dictionary))
