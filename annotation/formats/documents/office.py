"""DOCX and ODT: the body as it reads with tracked changes accepted, and without its notes."""

import zipfile
from collections.abc import Iterator
from typing import IO

from lxml import etree

from annotation.bitext.documents import Passage
from annotation.formats.documents.markup import Vocabulary, paragraphs_under
from annotation.formats.markup.elements import Element, name_of

_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_NOT_IN_DOCX = {"del", "moveFrom", "pPr", "rt", "drawing", "pict", "Fallback"}
_NOT_IN_ODT = {"note", "annotation", "tracked-changes", "table-of-content", "frame", "ruby-text"}


def parsed(content: bytes) -> Element:
    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
    return etree.fromstring(content, parser)


def docx_paragraphs(stream: IO[bytes], name: str, notes: list[str]) -> Iterator[Passage]:
    import docx

    document = docx.Document(stream)
    styles = {style.style_id: (style.name or "").lower() for style in document.styles}
    # As plain XML, since python-docx leaves tracked insertions out of a paragraph's text.
    body = parsed(etree.tostring(document.element.body))

    def setting(element: Element, path: str) -> str | None:
        found = element.find(path, {"w": _WORD})
        return None if found is None else str(found.get(f"{{{_WORD}}}val", "1"))

    def style_of(paragraph: Element) -> str:
        return styles.get(setting(paragraph, "w:pPr/w:pStyle") or "", "")

    def is_left_out(tag: str, element: Element) -> bool:
        is_hidden = tag == "r" and setting(element, "w:rPr/w:vanish") in ("1", "true")
        is_contents = tag == "p" and style_of(element).startswith("toc ")
        return is_hidden or is_contents or tag in _NOT_IN_DOCX

    def is_heading(tag: str, element: Element) -> bool:
        is_outlined = setting(element, "w:pPr/w:outlineLvl") not in (None, "9")
        return is_outlined or style_of(element).startswith(("heading", "title", "subtitle"))

    for element in body.iter():
        element.text, element.tail = element.text if name_of(element) == "t" else None, None
    _note_asides(body, ("footnoteReference", "endnoteReference", "txbxContent"), name, notes)
    characters = {"tab": " ", "br": " ", "cr": " ", "noBreakHyphen": "-"}
    return paragraphs_under(body, Vocabulary({"p"}, characters, is_left_out, is_heading))


def _note_asides(body: Element, tags: tuple[str, ...], name: str, notes: list[str]) -> None:
    if any(name_of(element) in tags for element in body.iter()):
        notes.append(f"The footnotes and text boxes of {name} were left out.")


def odt_paragraphs(package: zipfile.ZipFile, name: str, notes: list[str]) -> Iterator[Passage]:
    body = parsed(package.read("content.xml")).find("{*}body")
    _note_asides(body, ("note", "text-box"), name, notes)
    return paragraphs_under(
        body,
        Vocabulary(
            {"p", "h"},
            dict.fromkeys(("s", "tab", "line-break"), " "),
            lambda tag, element: tag in _NOT_IN_ODT,
            lambda tag, element: tag == "h",
        ),
    )
