"""The lines of a PDF's text layer, with their places, as PDFium finds them."""

import ctypes
import math
import threading
import unicodedata
from contextlib import closing
from statistics import median
from typing import IO, Any, NamedTuple

import regex

from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import counted

_PDFIUM = threading.Lock()  # The library is not thread-safe.
# PDFium gives U+0002 for a hyphen that ends a line, and 0 for a glyph that stands for nothing.
_LINE = regex.compile(r"[^\s\x02][^\r\n\x02]*\x02?")
_UNKNOWN = "\ufffd"
_GLYPH_FORMS = regex.compile(r"[\u2f00-\u2fd5\ufb00-\ufdef\ufe70-\ufefc]+")
"""Radicals, ligatures and Arabic's joining forms, which fonts give in place of the letters."""
_RIGHT_TO_LEFT_WORD = regex.compile(r"[\p{bc=R}\p{bc=AL}][\p{bc=R}\p{bc=AL}\p{M}]+")
_MAY_BE_RAISED = regex.compile(r"(?<=[^\d\s] ?)\d{1,3}(?!\d)")
_RAISED_SIZE = 0.9


class Line(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float
    superscripts: tuple[tuple[int, int], ...] = ()
    """The spans of numbers in smaller type."""


def pages_in(stream: IO[bytes], name: str, notes: list[str]) -> list[list[Line]]:
    import pypdfium2

    pages = []
    try:
        with _PDFIUM, closing(pypdfium2.PdfDocument(stream.read())) as document:
            if len(document) > limits.PDF_PAGES:
                raise FormatError(name, None, f"it is over the limit of {limits.PDF_PAGES:,} pages")
            for number in range(len(document)):
                with closing(document[number]) as page, closing(page.get_textpage()) as layer:
                    pages.append(_TextLayer(layer).lines())
    except pypdfium2.PdfiumError as error:
        has_password = "password" in str(error).lower()
        cause = "has a password. Save a copy without one" if has_password else "is damaged"
        raise FormatError(name, None, f"the PDF {cause}") from None
    if unknown := sum(line.text.count(_UNKNOWN) for page in pages for line in page):
        count = counted(unknown, "character")
        notes.append(f"The fonts of {name} do not identify {count}, shown as {_UNKNOWN}.")
    return pages


class _TextLayer:
    def __init__(self, layer: Any) -> None:
        from pypdfium2 import raw

        self._layer, self._raw = layer, raw
        # By character, so that an index into the text is one into the layer.
        codes = (raw.FPDFText_GetUnicode(layer, at) for at in range(layer.count_chars()))
        self._text = "".join(chr(code) if 0 < code < 0x110000 else _UNKNOWN for code in codes)

    def lines(self) -> list[Line]:
        spans = ((x.start(), x.start() + len(x[0].rstrip())) for x in _LINE.finditer(self._text))
        return [self._line(start, end) for start, end in spans]

    def _line(self, start: int, end: int) -> Line:
        inked = [at for at in range(start, end) if not self._text[at].isspace()]
        samples = inked[0], inked[len(inked) // 2], inked[-1]
        lefts, rights = zip(*map(self._extent, samples), strict=True)
        size = median(map(self._size, samples))
        text, superscripts, characters = "", [], self._characters(start, end, size)
        place = start
        for number in _MAY_BE_RAISED.finditer(self._text, start, end):
            if self._size(number.start()) < _RAISED_SIZE * size:
                text += _plain(characters[place - start : number.start() - start])
                superscripts.append((len(text), len(text) + len(number[0])))
                place = number.start()
        text += _plain(characters[place - start :])
        baseline = median(map(self._baseline, samples))
        return Line(text, min(lefts), max(rights), baseline, size, tuple(superscripts))

    def _characters(self, start: int, end: int, size: float) -> list[str]:
        """PDFium leaves some Arabic words backwards, which their places show."""
        characters = list(self._text[start:end])
        for word in _RIGHT_TO_LEFT_WORD.finditer(self._text, start, end):
            if self._extent(word.start())[0] < self._extent(word.end() - 1)[0] - size / 10:
                characters[word.start() - start : word.end() - start] = word[0][::-1]
        return characters

    def _extent(self, at: int) -> tuple[float, float]:
        left, _, right, _ = self._layer.get_charbox(at, loose=True)
        return left, right

    def _size(self, at: int) -> float:
        matrix = self._raw.FS_MATRIX()
        self._raw.FPDFText_GetMatrix(self._layer, at, matrix)
        nominal: float = self._raw.FPDFText_GetFontSize(self._layer, at)
        return abs(nominal) * math.hypot(matrix.c, matrix.d)

    def _baseline(self, at: int) -> float:
        x, y = ctypes.c_double(), ctypes.c_double()
        self._raw.FPDFText_GetCharOrigin(self._layer, at, x, y)
        return y.value


def _plain(characters: list[str]) -> str:
    text = "".join(characters).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    text = _GLYPH_FORMS.sub(lambda forms: unicodedata.normalize("NFKC", forms[0]), text)
    return text.replace("\x02", "-")
