import io
import textwrap

import docx
import pytest
from docx.oxml import parse_xml

from annotation.formats.common import limits
from annotation.formats.common.base import ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.documents.reading import sentences_of
from tests.annotation.formats.files import SHARED, needs_shared, zipped

FIRST = "Dr. Bos opened the well-known shop at nine, as she had on every working day for years."
SECOND = "The bread was still warm, and the whole street could smell it from the very first hour."
LAST = "Nobody came."
STORY = [("The shop", "heading"), (FIRST, "paragraph"), (SECOND, ""), (LAST, "paragraph")]
PAGE = (
    f"<h1>The shop</h1><p>{FIRST}\n <i>The</i>{SECOND[3:]}</p><script>x</script><div>{LAST}</div>"
)


def read(files, content, name="story", language="en", split="sentences"):
    return sentences_of(files.save(name, content), language, ReadOptions(split=split), [])


def word_document():
    document = docx.Document()
    document.add_heading("The shop")
    document.add_paragraph(f"{FIRST} {SECOND}")
    cell = document.add_table(1, 1).cell(0, 0).paragraphs[0]
    space = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    for kind, tag, text in (("del", "delText", "Everybody "), ("ins", "t", LAST)):
        cell._p.append(
            parse_xml(f"<w:{kind} {space}><w:r><w:{tag}>{text}</w:{tag}></w:r></w:{kind}>")
        )
    document.save(saved := io.BytesIO())
    return saved.getvalue()


def pdf(*pages):
    """Each page is its lines: a height, a size and a text."""
    objects = ["<</Type/Catalog/Pages 2 0 R>>", ""]
    for lines in pages:
        stream = "".join(f"BT /F {size} Tf 72 {y} Td ({text}) Tj ET\n" for y, size, text in lines)
        font = "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Courier>>>>>>"
        objects.append(
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]{font}/Contents {len(objects) + 2} 0 R>>"
        )
        objects.append(f"<</Length {len(stream)}>>stream\n{stream}endstream")
    kids = " ".join(f"{3 + 2 * n} 0 R" for n in range(len(pages)))
    objects[1] = f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>"
    body = "".join(f"{n} 0 obj\n{one}\nendobj\n" for n, one in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer<</Root 1 0 R>>\n%%EOF".encode()


KINDS = {
    "text": f"The shop\n{FIRST} {SECOND}\n{LAST}\n",
    "wrapped": f"The shop\n\n{textwrap.fill(f'{FIRST} {SECOND}', 40)}\n\n{LAST}\n".encode("utf-16"),
    "double-spaced": "\n\n\n\n".join(
        "\n\n".join(textwrap.wrap(x, 40)) for x in ("The shop", f"{FIRST} {SECOND}", LAST)
    ),
    "html": f"<!DOCTYPE html><title>Not this</title><nav>Home</nav>{PAGE}",
    "docx": word_document(),
    "odt": zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.text",
            "content.xml": f"<d><body><text><h>The<s/>shop</h><p>{FIRST}<note><p>No.</p></note> <span>{SECOND}</span></p><list><p>{LAST}</p></list></text></body></d>",
        }
    ),
    "epub": zipped(
        {
            "META-INF/container.xml": '<container><rootfile full-path="book/all.opf"/></container>',
            "book/all.opf": '<package><manifest><item id="a" href="a%201.xhtml" media-type="application/xhtml+xml"/></manifest><spine><itemref idref="a"/></spine></package>',
            "book/a 1.xhtml": f'<?xml version="1.0"?><html><head><title/></head><body>{PAGE}</body></html>',
        }
    ),
    "pdf": pdf(
        [
            *((760, 9, "A tale of bread"), (700, 18, "The shop"), (40, 9, "1")),
            (670, 10, "Dr. Bos opened the well-known shop at nine, as she had"),
            (658, 10, "on every working day for years. The bread was still"),
        ],
        [
            *(
                (760, 9, "A tale of bread"),
                (700, 10, "warm, and the whole street could smell it from the ve-"),
            ),
            *((688, 10, "ry first hour."), (676, 10, LAST), (40, 9, "2")),
        ],
    ),
}


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_gives_the_same_sentences_paragraphs_and_headings(files, kind):
    assert read(files, KINDS[kind]) == STORY


@pytest.mark.parametrize("kind", ["docx", "odt", "epub", "pdf"])
def test_a_damaged_document_is_refused_by_name(files, kind):
    for content in (KINDS[kind][:60], KINDS[kind][:90] + bytes(40) + KINDS[kind][130:]):
        with pytest.raises(FormatError, match=r"^story: "):
            read(files, content)


@pytest.mark.parametrize(
    "content",
    [
        "1\n00:00:01,000 --> 00:00:02,000\n<i>It rains</i> and\n\n2\n00:00:02,100 --> 00:00:03,000\nrains.\n- Come in.\n",
        "WEBVTT\n\nfirst\n00:01.000 --> 00:02.000 line:0\n<v Bos>It rains and\n\nNOTE unsaid\n\nsecond\n00:02.100 --> 00:03.000\nrains.\n- Come in.\n",
    ],
)
def test_subtitles_give_the_spoken_sentences(files, content):
    assert [one.text for one in read(files, content)] == ["It rains and rains.", "Come in."]
    assert read(files, content, split="lines")[0].text == "It rains and"


@pytest.mark.parametrize(
    ("content", "sentences"),
    [
        (
            "It was dark and the\nrain fell.\n\nWe went\nin.",
            ["It was dark and the rain fell.", "We went in."],
        ),
        ('<meta charset="iso-8859-2"><p>Zażółć.'.encode("iso-8859-2"), ["Zażółć."]),
        ("<body><p>今日は\n晴れです。", ["今日は晴れです。"]),
        (
            '<body>Menu<main>One<sup><a href="#n">1</a></sup><p style="display: none">No</main>Foot',
            ["One"],
        ),
        ("<body>" + "<div>" * 300 + "Deep.", ["Deep."]),
        ("WEBVTT\n\n00:01.000 --> 00:02.000\n[music]\nNOTE this.\n", ["[music]", "NOTE this."]),
    ],
)
def test_awkward_documents_give_their_text_and_no_more(files, content, sentences):
    assert [one.text for one in read(files, content)] == sentences


def test_html_too_deep_to_be_read_whole_is_refused(files):
    with pytest.raises(FormatError, match="cannot be read as HTML"):
        read(files, "<body>Start." + "<div>" * 3000 + "End.")


def test_a_double_spaced_pdf_loses_its_running_heads_and_footnotes(files):
    head = (728, 8, "A tale of bread")
    mark = "Dr. Bos opened the shop) Tj /F 6 Tf (1) Tj /F 10 Tf ( at nine, as she had on"
    pages = (
        [
            head,
            (700, 10, mark),
            (672, 10, "every working day that there had ever been in"),
            (60, 8, "1 A bakery."),
        ],
        [head, (700, 10, "the last ten years.")],
    )
    assert [one.text for one in read(files, pdf(*pages))] == [
        "Dr. Bos opened the shop at nine, as she had on every working day that there had ever been"
        " in the last ten years."
    ]


def test_lines_keep_their_numbers(files):
    assert [x.text for x in read(files, "One. Two.\n\nThree\n", split="lines")] == [
        "One. Two.",
        "",
        "Three",
    ]


def test_a_scan_is_refused(files):
    with pytest.raises(FormatError, match="it is a scan"):
        read(files, pdf([], [(40, 9, "2")]))


@pytest.mark.parametrize(
    ("limit", "size"),
    [("DOCUMENT_SENTENCES", 4), ("PDF_PAGES", 2), ("DOCUMENT_BYTES", len(KINDS["pdf"]))],
)
def test_a_limit_may_be_reached_but_not_passed(files, monkeypatch, limit, size):
    monkeypatch.setattr(limits, limit, size)
    assert read(files, KINDS["pdf"]) == STORY
    monkeypatch.setattr(limits, limit, size - 1)
    with pytest.raises(FormatError, match="limit of"):
        read(files, KINDS["pdf"])


@needs_shared
def test_a_real_story_reads_alike_from_each_kind(files):
    paths = [SHARED / f"samples/documents/story.fr.{x}" for x in ("txt", "docx", "pdf")]
    text, word, printed = (read(files, path, language="fr") for path in paths)
    assert text == word == printed
