"""The verses of a USFM file as running text, with no headings, notes or markers."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree.ElementTree import Element

import regex

from annotation.bitext.tokenizer import UNSPACED
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile

_BOOK = re.compile(r"^(?=[ \t]*\\id )", re.MULTILINE)
_NUMBERS = re.compile(r"(\d{1,3})[a-z]?(?:\W{1,3}(\d{1,3})[a-z]?)?")
# Paragraphs that are not scripture: titles, headings, introductions and remarks.
_APART = re.compile(r"(?:h|toca?|mte?|ms|mr|s|sr|sp|sd|r|cl|cd|cp|qa|rem|sts|lit|usfm|i[a-z]*)\d?")
_ASIDES = {"note", "figure", "sidebar", "book"}
_ASIDE_STYLES = {"va", "vp", "ca", "rq", "fm"}
_NEEDS_SPACE = regex.compile(rf"(?V1)[[\p{{L}}\p{{M}},.;:!?·]--[{UNSPACED}]]")


class Quotation(NamedTuple):
    """A word of the other side, as a `\\zaln` milestone names it."""

    word: str
    occurrence: str


class MarkedWord(NamedTuple):
    start: int
    end: int
    translates: tuple[Quotation, ...]


@dataclass
class Verse:
    book: str
    chapter: str
    first: int
    last: int
    """Later than `first` in a bridge, such as 4-5."""
    line: int
    text: str = ""
    words: list[MarkedWord] = field(default_factory=list)
    """Those that `\\w` marks."""

    def add(self, text: str | None) -> None:
        spaced = re.sub(r"[ \t\n]+", " ", text or "")
        self.text += spaced.lstrip(" ") if self.text[-1:] in " " else spaced


def verses_of(file: TextFile) -> list[Verse]:
    from usfmtc import USX

    verses: list[Verse] = []
    line = 1
    for book in _BOOK.split(file.whole()):
        if book.strip():
            try:
                root = USX.fromUsfm(io.StringIO(book)).getroot()
            except Exception:  # The parser has no error class of its own.
                raise FormatError(file.name, line, "the USFM from here on is damaged") from None
            verses += _Walk(file.name, line).through(root)
        line += book.count("\n")
    return verses


class _Walk:
    def __init__(self, file: str, first_line: int) -> None:
        self._file, self._first_line = file, first_line
        self._book = self._chapter = ""
        self._verse: Verse | None = None
        self._quoted: list[Quotation] = []

    def through(self, parent: Element, is_apart: bool = False) -> Iterator[Verse]:
        for element in parent:
            style = element.get("style", "")
            self._note_place(element)
            if element.tag == "verse" and element.get("number"):
                self._verse = self._new_verse(element)
                is_apart = False
                yield self._verse
            elif element.tag not in _ASIDES and style not in _ASIDE_STYLES:
                is_heading = element.tag == "para" and bool(_APART.fullmatch(style))
                yield from self._inside(element, is_apart or is_heading)
            if self._verse and not is_apart:
                self._verse.add(element.tail)

    def _inside(self, element: Element, is_apart: bool) -> Iterator[Verse]:
        verse, is_word = None if is_apart else self._verse, element.get("style") == "w"
        # Aligned files put each word on its own line, or with nothing at all before it.
        if verse and (
            element.tag in ("para", "cell", "optbreak")
            or (is_word and _NEEDS_SPACE.match(verse.text[-1:]))
        ):
            verse.add(" ")
        start = len(verse.text) if verse else 0
        if verse:
            verse.add(element.text)
        yield from self.through(element, is_apart)
        if verse and is_word:
            verse.words.append(MarkedWord(start, len(verse.text), tuple(self._quoted)))

    def _note_place(self, element: Element) -> None:
        if element.tag == "book":
            self._book = element.get("code", "").upper()
        elif element.tag == "chapter" and element.get("number"):
            self._chapter, self._verse = element.get("number", "").lstrip("0"), None
        elif element.get("style") == "zaln-s":
            word = element.get("x-content") or element.get("x-ugnt", "")
            self._quoted.append(Quotation(word, element.get("x-occurrence", "1")))
        elif element.get("style") == "zaln-e" and self._quoted:
            self._quoted.pop()

    def _new_verse(self, element: Element) -> Verse:
        line = self._first_line + getattr(getattr(element, "pos", None), "l", 0)
        numbers = _NUMBERS.fullmatch(element.get("number", ""))
        if not numbers:
            cause = f"{quoted(element.get('number', ''))} is not the number of a verse"
            raise FormatError(self._file, line, cause)
        self._quoted.clear()
        first = int(numbers[1])
        return Verse(self._book, self._chapter, first, max(first, int(numbers[2] or 0)), line)
