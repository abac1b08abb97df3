import pytest
from lxml import etree

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.tmx.writer import TranslationUnit, write_units
from tests.annotation.formats.files import linked, notes, texts, tokens, written
from tests.annotation.formats.fixtures import HEADER, LINKS, RECORDS
from tests.annotation.formats.samples.tmx import TEXT
from tests.support.notation import pair


def tmx(*units, source="*all*"):
    """A unit is `en=cat fr=chat`, or a dict. The first is on line 2."""
    body = ""
    for unit in units:
        sides = unit.items() if isinstance(unit, dict) else (one.split("=") for one in unit.split())
        variants = (f'<tuv xml:lang="{tag}"><seg>{text}</seg></tuv>' for tag, text in sides)
        body += f"<tu>{''.join(variants)}</tu>\n"
    return f'<tmx version="1.4"><header srclang="{source}"/><body>\n{body}</body></tmx>'


def chosen(languages):
    return dict(zip(("source_language", "target_language"), languages.split(","), strict=True))


FOUR = tmx("en-US=color en-GB=colour fr=couleur de=Farbe", "en-us=cat FR=chat")
MERGED = tmx("en-US=color fr=couleur", "en-GB=lorry fr=camion", "en=cat fr=chat")


@pytest.mark.parametrize(
    ("content", "choice", "languages", "pairs"),
    [
        (tmx("fr=chat en=cat"), ",", "fr en", "chat:cat"),
        (tmx("fr=chat EN_us=cat", source="en-US"), ",", "en-US fr", "cat:chat"),
        (tmx("fr=chat en-US=cat", source="EN"), ",", "en-US fr", "cat:chat"),
        (tmx("fra=chat eng=cat"), "en,fr", "en fr", "cat:chat"),
        (tmx("fr=chat en=cat", source="fr"), "en,", "en fr", "cat:chat"),
        (tmx("fr=chat en=cat"), ",fr", "en fr", "cat:chat"),
        (tmx("fr=chat en=cat"), "fr-CA,en", "fr-CA en", "chat:cat"),
        (tmx("en=big en=large"), ",", "en en", "big:large"),
        (tmx("en-US=color en=colour fr=couleur"), "en,fr", "en fr", "colour:couleur"),
        (FOUR, "en-US,fr", "en-US fr", "color:couleur cat:chat"),
        (FOUR, "en-gb,en-US", "en-gb en-US", "colour:color"),
        (MERGED, ",", "en fr", "color:couleur lorry:camion cat:chat"),
        (MERGED, "en-GB,fr", "en-GB fr", "lorry:camion"),
    ],
)
def test_languages_come_from_the_file_or_select_from_it(files, content, choice, languages, pairs):
    reading = files.read(content, **chosen(choice))
    assert f"{reading.header.source_language} {reading.header.target_language}" == languages
    assert " ".join(map(":".join, texts(reading))) == pairs
    assert reading.count == len(reading.pairs)


@pytest.mark.parametrize(
    ("content", "choice", "cause"),
    [
        (FOUR, ",", "It has en-US, en-GB, fr, de: name two of them with --languages"),
        (FOUR, "fr,", "more than two languages"),
        (FOUR, "en,fr", "en could be more than one"),
        (tmx("fr=chat en=cat"), "fr,de", "no text in de. It has fr, en"),
        (tmx("fr=chat"), ",", "one language only"),
        (tmx("fr=chat", "en=dog"), ",", "no unit has both"),
        (tmx("fr=chat en=cat"), "fr,fr", "no unit has both"),
        (tmx(), ",", "no sentence with a translation"),
        (tmx("fr=chat =cat"), ",", "line 2: <tuv> needs an xml:lang"),
        (tmx("fr=a en=b</seg><seg>c"), ",", "line 2: <tuv> needs exactly one <seg>"),
        (tmx(*(f"l{n}=a" for n in range(1001))), ",", "line 1002: it is over the limit"),
    ],
    ids=lambda value: value[:30],
)
def test_what_cannot_be_settled_is_refused(files, content, choice, cause):
    assert cause in str(files.refusal(content, **chosen(choice)))


def test_what_is_left_out_is_said(files):
    reading = files.read(FOUR, **chosen("fr,de"))
    assert reading.languages_found == ("en-US", "en-GB", "fr", "de")
    assert "other languages: en-US, en-GB" in notes(reading)
    assert notes(reading).count("1 unit with no translation: line 3") == 1
    assert "Read the file's fr as fr-CA" in notes(files.read(FOUR, **chosen("fr-CA,de")))


@pytest.mark.parametrize(
    ("segment", "text"),
    [
        ('un<bpt i="1">&lt;b></bpt>said<ept i="1">&lt;/b></ept>', "unsaid"),
        ('a <hi>b <ph>&lt;img alt="<sub>c</sub>"></ph>d</hi>', "a b d"),
        ('<it pos="begin">{\\b</it>a<ut>}</ut>', "a"),
        ('one<ph type="lb"/>two<ph>&lt;br/></ph>three', "one two three"),
        ("\n    a\n    b\n  ", "a b"),
        ("<![CDATA[<b>x</b>]]> &amp;lt;", "<b>x</b> &lt;"),
    ],
)
def test_codes_are_dropped_and_text_is_kept(files, segment, text):
    assert texts(files.read(tmx({"en": segment, "fr": "x"}))) == [(text, "x")]


def test_text_is_tokenised_by_the_rules_of_the_files_languages(files):
    reading = files.read(tmx("en=great! zh-CN=很好！"), tokenized=False)
    assert tokens(reading.pairs) == [(("great", "!"), ("很好", "！"))]


def test_links_can_come_beside_it(files):
    assert linked(files.read(TEXT, links=LINKS)) == ["1-1 2-0", None, "0p0 1-1"]


def test_an_export_says_what_it_left_out(files):
    content, losses = written("tmx", HEADER, [*RECORDS, PairRecord(pair("a\x1bb <b>", "=A1"))])
    assert texts(files.read(content))[-1] == ("a␛b <b>", "=A1")
    assert "Left out: imported" in losses
    assert "symbols like ␛ (1 pair)" in losses


def test_a_corpus_of_one_language_reads_back(files):
    content, _ = written("tmx", CorpusHeader("", "en", "en"), [PairRecord(pair("big", "large"))])
    assert texts(files.read(content, **chosen("en,en"))) == [("big", "large")]


def test_any_units_can_be_written_with_properties():
    units = [TranslationUnit("a & b", "x", {"x-score": "<1>"}, "7"), TranslationUnit("c", "")]
    root = etree.XML("".join(write_units("en", "fr", units, [])).encode())
    assert root.xpath("//tu[@tuid=7]/prop[@type='x-score']/text()") == ["<1>"]
    assert [segment.text for segment in root.iter("seg")] == ["a & b", "x", "c", None]
