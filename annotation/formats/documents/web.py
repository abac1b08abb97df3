"""HTML, and EPUB, which is a zip of HTML files with their order."""

import codecs
import posixpath
import re
import zipfile
from collections.abc import Iterator
from urllib.parse import unquote

from lxml import etree

from annotation.bitext.documents import Passage
from annotation.formats.documents.markup import Vocabulary, paragraphs_under
from annotation.formats.documents.office import parsed
from annotation.formats.files.encoding import DECLARED_ENCODING
from annotation.formats.markup.elements import Element

_HEADINGS = {f"h{level}" for level in range(1, 7)}
_NOT_TEXT = {
    *("head", "script", "style", "template", "noscript", "svg"),
    *("nav", "select", "button", "rt", "rp"),
}
_NOT_SHOWN = re.compile(r"(?i)display\s*:\s*none")
_ASIDES = re.compile(r"\b(?:noteref|footnotes?|endnotes?|rearnotes?|pagebreak|navigation)\b")
_SELF_CLOSED = re.compile(r"<(title|script|style|textarea|iframe)\b[^<>]*/>")


def _is_left_out(name: str, element: Element) -> bool:
    role = f"{element.get('epub:type', '')} {element.get('role', '')}"
    is_hidden = element.get("hidden") is not None or _NOT_SHOWN.search(element.get("style", ""))
    is_note_mark = name == "sup" and element.find("a[@href]") is not None
    return name in _NOT_TEXT or is_note_mark or bool(is_hidden or _ASIDES.search(role))


_HTML = Vocabulary(
    {
        *("p", "div", "li", "dt", "dd", "td", "th", "caption", "figcaption", "blockquote", "pre"),
        *("section", "article", "header", "footer", "aside", "address", "hr", "summary"),
        *_HEADINGS,
    },
    {"br": " "},
    _is_left_out,
    lambda name, element: name in _HEADINGS,
)


def html_paragraphs(text: str) -> Iterator[Passage]:
    # XHTML may close these in their start tag, after which an HTML parser would skip the rest.
    text = re.sub(r"(?i)(?:<br\s*/?>\s*){2,}", "<hr>", _SELF_CLOSED.sub("", text))
    parser = etree.HTMLParser(
        encoding="utf-8", remove_comments=True, remove_pis=True, huge_tree=True
    )
    if text.strip() and (root := etree.fromstring(text.encode(), parser)) is not None:
        if parser.error_log.filter_from_fatals():  # It would give the text up to there.
            raise etree.LxmlError(parser.error_log.last_error)
        mains = root.findall(".//main")
        yield from paragraphs_under(mains[0] if len(mains) == 1 else root, _HTML)


def epub_paragraphs(book: zipfile.ZipFile) -> Iterator[Passage]:
    path = parsed(book.read("META-INF/container.xml")).find(".//{*}rootfile").get("full-path")
    package = parsed(book.read(path))
    items = {item.get("id"): item for item in package.iterfind(".//{*}manifest/{*}item")}
    for reference in package.iterfind(".//{*}itemref"):
        item = items[reference.get("idref")]
        if reference.get("linear") != "no" and "html" in item.get("media-type", ""):
            name = posixpath.join(posixpath.dirname(path), unquote(item.get("href")))
            yield from html_paragraphs(_decoded(book.read(posixpath.normpath(name))))


def _decoded(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        if declared := DECLARED_ENCODING.match(content):
            return content.decode(declared[1].decode())
        raise
