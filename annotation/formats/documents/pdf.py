"""A PDF's text layer. It has lines with their places, from which paragraphs are worked out."""

import re
import threading
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import pairwise
from statistics import median
from typing import IO, Any, NamedTuple

from annotation.bitext.documents import Passage
from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import counted
from annotation.formats.documents.wrapping import ENDS_SENTENCE, Unwrapper

_PDFIUM = threading.Lock()  # The library is not thread-safe.
_PAGE_NUMBER = re.compile(r"(?i)\W*(?:(?:page|p\.|seite) )?(?:\d+|[ivx]+)(?: ?(?:/|of) ?\d+)?\W*")
_LINE = re.compile(r"[^\s\x02][^\r\n\x02]*\x02?")
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "\x02": "-"})
_MIN_LETTERS_PER_PAGE = 8
_LARGER = 1.12


class Line(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float


def paragraphs_in(stream: IO[bytes], name: str, language: str, notes: list[str]) -> list[Passage]:
    pages = _pages(stream, name)
    letters = [sum(map(str.isalpha, "".join(line.text for line in page))) for page in pages]
    if sum(letters) < _MIN_LETTERS_PER_PAGE * len(pages) or not pages:
        cause = "it is a scan, with no text layer. Run text recognition (OCR) on it first"
        raise FormatError(name, None, cause)
    if blank := letters.count(0):
        notes.append(f"{name} has {counted(blank, 'page')} with no text, which may be scans.")
    size = median(line.size for page in pages for line in page)
    gaps = [x.baseline - y.baseline for page in pages for x, y in pairwise(page)]
    rising = sorted(gap for gap in gaps if gap > size / 2) or [size]
    leading = min(rising[len(rising) // 4], 2.5 * size)
    bodies = _without_running_heads(pages, size, leading)
    if dropped := sum(map(len, pages)) - sum(map(len, bodies)):
        notes.append(f"Left out {counted(dropped, 'line')} of {name} as heads or page numbers.")
    unwrapper = Unwrapper([line.text for page in bodies for line in page], language)
    return [
        Passage(
            unwrapper.joined([line.text for line in block]),
            "heading" if block[0].size > _LARGER * size else "paragraph",
        )
        for block in _blocks(bodies, leading)
    ]


def _pages(stream: IO[bytes], name: str) -> list[list[Line]]:
    import pypdfium2

    try:
        with _PDFIUM, closing(pypdfium2.PdfDocument(stream.read())) as document:
            if len(document) > limits.PDF_PAGES:
                raise FormatError(name, None, f"it is over the limit of {limits.PDF_PAGES:,} pages")
            return [_lines(document[number]) for number in range(len(document))]
    except pypdfium2.PdfiumError as error:
        has_password = "password" in str(error).lower()
        cause = "has a password. Save a copy without one" if has_password else "is damaged"
        raise FormatError(name, None, f"the PDF {cause}") from None


def _lines(page: Any) -> list[Line]:
    from pypdfium2.raw import FPDFText_GetUnicode

    with closing(page), closing(page.get_textpage()) as layer:
        # By character, so that indexes hold. PDFium gives 2 for a hyphen that ends a line.
        codes = (FPDFText_GetUnicode(layer, at) for at in range(layer.count_chars()))
        text = "".join(chr(code) if 0 < code < 0x110000 else " " for code in codes)
        lines = []
        for found in _LINE.finditer(text):
            first, last = found.start(), found.start() + len(found[0].rstrip()) - 1
            boxes = [layer.get_charbox(at, loose=True) for at in (first, (first + last) // 2, last)]
            lefts, bottoms, rights, tops = zip(*boxes, strict=True)
            size = median(top - bottom for top, bottom in zip(tops, bottoms, strict=True))
            words = found[0].encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            place = min(lefts), max(rights), median(bottoms), size
            lines.append(Line(words.translate(_LIGATURES).strip(), *place))
        return lines


def _without_running_heads(
    pages: list[list[Line]], size: float, leading: float
) -> list[list[Line]]:
    """Lines at a page's edge that stand apart, and are a number or come again but for a number."""

    def wording(line: Line) -> tuple[str, bool]:
        return " ".join(re.sub(r"\d+", " ", line.text).split()), line.size > _LARGER * size

    def at_edges(page: list[Line]) -> Iterator[Line]:
        ordered = sorted(page, key=lambda line: line.baseline)
        for lines in (ordered, ordered[::-1]):
            gaps = [abs(x.baseline - y.baseline) > 1.3 * leading for x, y in pairwise(lines[:4])]
            yield from lines[: max((at + 1 for at, gap in enumerate(gaps[:2]) if gap), default=0)]

    edges = [set(at_edges(page)) if len(page) > 1 else set(page) for page in pages]
    counts = Counter((wording(x), round(x.baseline / 4)) for lines in edges for x in lines)

    def is_furniture(line: Line) -> bool:
        is_repeated = counts[wording(line), round(line.baseline / 4)] > max(len(pages) // 100, 1)
        return not wording(line)[1] and (is_repeated or bool(_PAGE_NUMBER.fullmatch(line.text)))

    return [
        [line for line in page if not (line in edge and is_furniture(line))]
        for page, edge in zip(pages, edges, strict=True)
    ]


def _blocks(pages: Sequence[list[Line]], leading: float) -> Iterator[list[Line]]:
    widths = sorted(line.right - line.left for page in pages for line in page)
    block: list[Line] = []
    for page in pages:
        for line in page:
            if block and _opens(
                line, block[-1], line is page[0], leading, widths[len(widths) * 3 // 4]
            ):
                yield block
                block = []
            block.append(line)
    if block:
        yield block


def _opens(line: Line, before: Line, is_first: bool, leading: float, width: float) -> bool:
    if max(line.size, before.size) > _LARGER * min(line.size, before.size):
        return not line.text[:1].islower()
    gap, has_ended = before.baseline - line.baseline, bool(ENDS_SENTENCE.search(before.text))
    is_below = not is_first and gap > 0
    if is_below and gap > 1.25 * max(leading, line.size) and not line.text[:1].islower():
        return True
    is_indented = is_below and line.size / 2 < line.left - before.left < width / 2
    room = width - (before.right - before.left)
    word = (line.right - line.left) * (len(line.text.split()[0][:20]) + 3) / len(line.text)
    return has_ended and (is_indented or room > word + 0.05 * width)
