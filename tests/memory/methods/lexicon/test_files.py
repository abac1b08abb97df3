import pytest
from lxml import etree

from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import FormatError
from memory.methods.lexicon import reading
from memory.methods.lexicon.entries import MAX_TERM_LENGTH, Entry
from memory.methods.lexicon.writing import FORMATS, Export
from tests.annotation.formats.files import SHARED, needs_shared

CAT, DOG = Entry("chat", "cat"), Entry("chien", "dog")
TEI = """<?xml version="1.0"?><!DOCTYPE TEI SYSTEM "freedict-P5.dtd">
<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt>
<title>{title} FreeDict Dictionary</title></titleStmt></fileDesc></teiHeader><text><body>
<entry><form><orth>goose</orth><form type="infl"><orth>geese</orth></form></form>
  <gramGrp><pos>n.</pos></gramGrp>
  <sense><cit type="trans"><quote>oie, jars (mâle, adulte) </quote></cit>
    <cit type="example"><quote>a goose</quote><cit type="trans"><quote>une oie</quote></cit></cit>
  </sense>
  <re><form><orth>goose bumps</orth></form>
    <sense><cit type="trans"><pos>n</pos><quote>chair de poule</quote></cit></sense></re></entry>
<entry><form><orth>ready, steady, go</orth></form>
  <sense><cit type="trans"><quote>partez</quote></cit></sense></entry>
</body></text></TEI>"""


def read_path(path, languages=("fr", "en"), direction="", notes=None, **options):
    options = ReadOptions(source_language=languages[0], target_language=languages[1], **options)
    file, words = InputFile(path, path.name), ({"chat", "chien"}, {"cat", "dog"})
    return reading.read_lexicon(file, options, [] if notes is None else notes, direction, words)


@pytest.fixture
def read(tmp_path):
    def read(content, name="words.csv", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_path(tmp_path / name, **options)

    return read


@pytest.mark.parametrize(
    "content",
    [
        "chat,cat\nchien,dog\n",
        "chat, cat\nchien, dog\n",
        "cat;chat\r\ndog;chien\r\n",
        "chat\tcat\nchien\tdog\nChat\tcat\n".encode("utf-16"),
        "English,Français\ncat,chat\ndog,chien\n",
        "source,target\ncat,chat\ndog,chien\n",
        "My words\n\nHeadword,Translation\nchat,cat\nchien,dog\n",
        "Note,English term,French term\nx,cat,chat\ny,dog,chien\n",
        "de,en,fr\nKatze,cat,chat\nHund,dog,chien\n",
        "Source,Target\nEnglish,French\ncat,chat\ndog,chien\n",
        "Details,,Values\nfr,en,Note\nchat,cat,a\nchien,dog,b\n",
        "1,chat,cat\n2,chien,dog\n",
        "chat (m.),cat\nsouris,\nchien,dog [animal]\n",
    ],
)
def test_a_glossary_is_read_as_people_write_it(read, content):
    assert read(content) == [CAT, DOG]


def test_a_cell_may_list_translations_but_a_number_keeps_its_comma(read):
    notes = []
    found = read('chat,"cat, tom; puss"\n"3,5",3.5\nchien,\n', notes=notes)
    assert [entry.target for entry in found] == ["cat", "tom", "puss", "3.5"]
    assert "Left out for want of a term or its translation: line 3." in notes


def test_tags_and_probabilities_are_read_by_their_headings(read):
    found = read("en;fr;Part of speech;Probability\ncat;chat;n.;0,47\n")
    assert found == [Entry("chat", "cat", 4, "", "NOUN")]


def test_choices_overrule_what_is_detected(read):
    found = read("a,chat,cat\nb,chien,dog\n", columns=("2", "3"), direction="reverse")
    assert found == [CAT.swapped(), DOG.swapped()]


def test_freedict_gives_translations_but_no_examples_or_inflections(read):
    assert read(TEI.format(title="English-French"), "words.tei") == [
        Entry("oie", "goose", None, "", "NOUN"),
        Entry("jars", "goose", None, "", "NOUN"),
        Entry("chair de poule", "goose bumps", None, "NOUN", ""),
        Entry("partez", "ready, steady, go"),
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("chat\nchien\n", "no comma"),
        ("fr,en\n", "no entry"),
        ("word,count\nchat,1\nchien,2\n", "--columns"),
        ("fr,en,class\nchat,cat,11\n", "line 2: the class “11”"),
        ("fr,en,probability\nchat,cat,nan\n", "line 2: the probability"),
        (TEI.format(title="English-Dutch"), "it is for en and nl.*--direction"),
        (TEI.format(title="English-French")[:-30], "damaged or cut short"),
        ("<TEI><text><body><p>A novel</p></body></text></TEI>", "no entry"),
        ('<?xml version="1.0"?><tmx/>', "not a TEI dictionary"),
    ],
)
def test_a_refusal_names_its_cause(read, content, cause):
    with pytest.raises(FormatError, match=cause):
        read(content)


def test_limits_hold_at_the_limit_and_one_above(read, monkeypatch):
    longest = "a" * MAX_TERM_LENGTH
    monkeypatch.setattr(reading, "MAX_ENTRIES", 2)
    assert read(f"chat,{longest}\nchien,{longest}a\n") == [Entry("chat", longest)]
    with pytest.raises(FormatError, match="limit of 2 entries"):
        read("chat,cat\nchien,dog\noie,goose\n")


AWKWARD = [
    Entry("=SUM(A1)", "<b>a</b> & b", 3, "NOUN", "ADP"),
    Entry('"oui", dit-il', "yes; so", None),
    Entry("ne … pas", "007", 10),
]


def written(format):
    export = Export("A & B", ("fr-CA", "en"), [(entry, "Gold") for entry in AWKWARD])
    return b"".join(FORMATS[format].write(export))


@pytest.mark.parametrize("format", ["tsv", "xlsx"])
def test_an_exported_table_is_read_back_as_it_was(read, format):
    assert read(written(format), f"words.{format}") == AWKWARD


def test_tbx_has_a_concept_for_each_entry():
    root = etree.fromstring(written("tbx"))
    assert root.findtext("martifHeader/fileDesc/titleStmt/title") == "A & B"
    concepts = root.xpath("/martif[@type='TBX']/text/body/termEntry")
    assert [tuple(one.xpath("langSet/tig/term/text()")) for one in concepts] == [
        entry[:2] for entry in AWKWARD
    ]
    assert concepts[0].xpath("langSet/@xml:lang") == ["fr-CA", "en"]
    assert concepts[0].xpath(".//termNote[@type='partOfSpeech']/text()") == ["noun", "other"]


@needs_shared
def test_a_real_dictionary_is_turned_round_for_the_corpus():
    found = read_path(SHARED / "samples" / "freedict" / "wol-fra.tei", ("fr", "wo"))
    assert {entry.source for entry in found if entry.target == "alal"} == {"bien", "fortune"}
