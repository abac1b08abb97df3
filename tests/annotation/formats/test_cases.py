"""Small files that are easily misread, each with its right result."""

from pathlib import Path

import pytest

from annotation.formats.common.errors import FormatError
from tests.annotation.formats.files import SHARED, linked, needs_shared, notes, texts

CASES = Path(__file__).parent / "cases"
RAIN, COME = ("It rains.", "Il pleut."), ("Come in.", "Entrez.")
BREAD = "The bread is warm.", "Le pain est chaud."
LID = "Close the lid before use", "Fermez le couvercle avant usage"


def read(files, names, languages="en fr", **options):
    paths = [None if name == "-" else CASES / name for name in names.split()]
    options |= dict(zip(("source_language", "target_language"), languages.split(), strict=True))
    return files.read(*paths, tokenized=False, **options)


@pytest.mark.parametrize(
    ("names", "languages", "count", "held", "note"),
    [
        ("stray-cr.en stray-cr.fr", "en fr", 4, BREAD, "carriage return"),
        ("stray-cr.en stray-cr-one.fr", "en fr", 4, BREAD, "carriage return"),
        (
            "range.en range.fr",
            "en fr",
            2,
            ("He came and sat down.", "Il vint. Il s'assit."),
            "<range>",
        ),
        ("tatoeba-challenge.txt", "en fo", 2, ("It rains.", "Tað regnar."), "3 the source"),
        ("source-is-origin.csv", "en fr", 2, RAIN, "3 metadata"),
        ("src-lang.csv", "en fr", 2, RAIN, "3 the source"),
        ("many-languages.csv", "id en", 2, ("Hari ini hujan.", "It rains today."), "4 the target"),
        ("heading-named-language.tsv", "en yo", 2, ("Come in.", "Wọlé."), "header"),
        ("title-no-header.csv", "en nl", 3, ("It rains.", "Het regent."), "title"),
        ("title-two-cells.csv", "en nl", 3, ("It rains.", "Het regent."), "title"),
        ("quoted-mixed.tsv", "en fr", 2, ("He said yes.", 'Il a dit "oui".'), "Quotation"),
        ("quoted-tab.tsv", "en fr", 3, BREAD, "Quotation"),
        ("memoq-break.mqxliff", "en fr", 3, LID, "codes"),
        ("empty-placeholder.tmx", "en fr", 3, LID, "codes"),
        ("entities.tmx", "en fr", 2, ("Apples Pears", "Pommes Poires"), "codes"),
        ("xliff12.xlf", "en fr", 3, ("Tom&Jerry l’eau", "Tom et Jerry"), "codes"),
        ("xliff2-dataref.xlf", "en fr", 4, ("He came.", "Il vint."), "Left out 2 units"),
        ("tracked.mqxliff", "en fr", 1, ("The red car", "La voiture rouge"), ""),
        ("control-char.tmx", "en fr", 3, ("Line two", "Ligne deux"), "Control characters"),
        ("bad-ns.xlf", "en fr", 1, ("A tree", "Un arbre"), ""),
        ("pairs.jsonl", "en fr", 2, BREAD, ""),
        ("two.en.jsonl two.fr.jsonl", "en fr", 2, COME, ""),
        ("messages.po", "en fr", 1, RAIN, ""),
        (
            "intertext/shop.en.xml intertext/shop.fr.xml intertext/shop.en.fr.xml",
            "en fr",
            2,
            BREAD,
            "",
        ),
        (
            "intertext/shop.fr.xml intertext/shop.en.xml intertext/shop.en.fr.xml",
            "fr en",
            2,
            BREAD[::-1],
            "",
        ),
    ],
)
def test_the_pairs(files, names, languages, count, held, note):
    reading = read(files, names, languages)
    assert (len(reading.pairs), held in texts(reading)) == (count, True), texts(reading)
    assert note in notes(reading)


@pytest.mark.parametrize(
    ("names", "first"),
    [
        ("verse.en verse.fr", "MRK 1:1"),
        ("book.en.usfm book.fr.usfm", "MRK 1:1"),
        ("verse-column.tsv", "GEN 1:1"),
    ],
)
def test_a_verses_reference_is_its_identifier(files, names, first):
    reading = read(files, names)
    assert (reading.pairs[0].pair.ref, RAIN in texts(reading)) == (first, True)


@pytest.mark.parametrize(
    ("names", "cause"),
    [
        ("id-and-target-only.csv", "identifiers and one language"),
        ("fuzzy.xlf", "3 units left out as untranslated"),
        ("news.en.sgm news.fr.sgm", "SGML"),
        ("film.en.srt film.fr.srt", "subtitles.*import_documents"),
    ],
)
def test_the_refusals(files, names, cause):
    with pytest.raises(FormatError, match=cause):
        read(files, names)


@pytest.mark.parametrize(
    ("name", "language", "expected"),
    [
        ("chinese", "zh", "我们|今天|去|"),
        ("khmer", "km", "ខ្ញុំ|ទៅ|ផ្សារ|"),
        ("tibetan", "bo", "གི་|ཡིན|།"),
        ("gujarati", "gu", "ગયો|."),
        ("armenian", "hy", "է|։"),
        ("final-stop", "nl", "aan|Tom|.|Ze|pakte|mijn|hand|.|Vraag|het|aan|dr.|Bos"),
        ("maqaf", "hbo", "|־|"),
        ("apostrophe", "to", "'Oku|'i|ai"),
        ("maltese", "mt", "|ta'|"),
    ],
)
def test_the_tokens(files, name, language, expected):
    reading = read(files, f"tok-{name}.tsv", f"en {language}")
    assert expected in "|".join(x for one in reading.pairs for x in one.pair.target.tokens)


def test_the_links(files):
    assert linked(read(files, "filler-column.tsv", "en en"))[0] == "0-0 1-1 2p2 2-3 3-4"
    assert linked(read(files, "links-colon.pairs.txt - links-colon.txt"))[1] == "0-0 1-2 2-1"


def test_sides_that_look_reversed_get_a_warning(files):
    table = "Le chat est dans la maison et il dort.\tThe cat is in the house and it sleeps.\n" * 5
    assert "reversed" in notes(files.read(table, source_language="en", target_language="fr"))
    assert "reversed" not in notes(files.read(table, source_language="fr", target_language="en"))


def test_bridged_and_missing_verses_are_paired_by_their_references(files):
    source = "\\id MRK\n\\c 1\n\\p\n\\v 1 One.\n\\v 2 Two.\\f + \\ft A note.\\f*\n\\v 3 Three.\n\\v 4 Four.\n"
    target = "\\id MRK\n\\c 1\n\\s Titre\n\\p\n\\v 1-2 Un et deux.\n\\v 4 Quatre.\n"
    reading = files.read(source, target)
    found = {one.pair.ref: both for one, both in zip(reading.pairs, texts(reading), strict=True)}
    assert found["MRK 1:1-2"] == ("One. Two.", "Un et deux.")
    assert found["MRK 1:4"] == ("Four.", "Quatre.")


@needs_shared
def test_usfm_milestones_become_links(files):
    folder = SHARED / "samples/usfm"
    reading = files.read(
        folder / "57-TIT.greek.usfm", folder / "57-TIT.partial.usfm", tokenized=False
    )
    first = reading.pairs[0]
    words = {
        (first.pair.source.tokens[x.source], first.pair.target.tokens[x.target])
        for x in first.alignments["imported"].links
    }
    assert ("Παῦλος", "Paul") in words


@needs_shared
def test_a_real_intertext_alignment(files):
    paths = (SHARED / f"samples/intertext/dev-anno.001_{x}.xml" for x in ("zh", "en", "zh.001_en"))
    reading = files.read(*paths, tokenized=False)
    assert (reading.count, reading.pairs[0].placement.is_confirmed) == (270, True)
    assert texts(reading)[3] == (
        "我是想研究一下她的结构，这也是在她的许可之下。",
        "I did want to study her anatomy, but that was with her permission, too.",
    )
