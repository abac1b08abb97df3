"""A PDF's paragraphs, worked out from the places and sizes of its lines."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import IO, NamedTuple

from annotation.bitext.documents import Passage
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import counted
from annotation.formats.documents.pdf_lines import Line, pages_in
from annotation.formats.documents.wrapping import ENDS_SENTENCE, Unwrapper

_PAGE_NUMBER = re.compile(r"(?i)\W*(?:(?:page|p\.|seite) )?(?:\d+|[ivx]+)(?: ?(?:/|of) ?\d+)?\W*")
_NOTE_MARK = re.compile(r"\d{1,3}(?!\d)|[*†]")
_MIN_LETTERS_PER_PAGE = 8
_OTHER_SIZE = 1.12
"""Type that is this many times larger or smaller is not the body's."""

Page = list[Line]


class Body(NamedTuple):
    """The measures of the main text."""

    size: float
    leading: float
    width: float

    @classmethod
    def of(cls, pages: Sequence[Page]) -> "Body":
        lines = [line for page in pages for line in page]
        letters = Counter[float]()
        for line in lines:
            letters[round(line.size, 1)] += len(line.text)
        size = letters.most_common(1)[0][0]
        gaps = (above.baseline - below.baseline for x in pages for above, below in pairwise(x))
        rising = sorted(gap for gap in gaps if gap > size / 2) or [size]
        widths = sorted(map(_width, lines))
        return cls(size, min(rising[len(rising) // 4], 3 * size), widths[len(widths) * 3 // 4])

    def is_large(self, line: Line) -> bool:
        return line.size > _OTHER_SIZE * self.size

    def is_small(self, line: Line) -> bool:
        return _OTHER_SIZE * line.size < self.size


def paragraphs_in(stream: IO[bytes], name: str, language: str, notes: list[str]) -> list[Passage]:
    pages = pages_in(stream, name, notes)
    letters = [sum(map(str.isalpha, "".join(line.text for line in page))) for page in pages]
    if sum(letters) < _MIN_LETTERS_PER_PAGE * len(pages) or not pages:
        cause = "it is a scan, with no text layer. Run text recognition (OCR) on it first"
        raise FormatError(name, None, cause)
    if blank := letters.count(0):
        notes.append(f"{name} has {counted(blank, 'page')} with no text, which may be scans.")
    body = Body.of(pages)
    inner = _without_running_heads(pages, body)
    kept = [_without_footnotes(page, body) for page in inner]
    for before, after, what in (
        (pages, inner, "heads or page numbers"),
        (inner, kept, "footnotes"),
    ):
        if dropped := sum(map(len, before)) - sum(map(len, after)):
            notes.append(f"Left out {counted(dropped, 'line')} of {name} as {what}.")
    unwrapper = Unwrapper([line.text for page in kept for line in page], language)
    return [
        Passage(
            unwrapper.joined([line.text for line in block]),
            "heading" if body.is_large(block[0]) else "paragraph",
        )
        for block in _blocks(kept, body)
    ]


def _without_running_heads(pages: list[Page], body: Body) -> list[Page]:
    """Lines at a page's edge that are a number, or that come again but for a number."""

    def wording_and_height(line: Line) -> tuple[str, int]:
        return " ".join(re.sub(r"\d+", " ", line.text).split()), round(line.baseline / 4)

    edges = [{x for x in _at_edges(page, body) if not body.is_large(x)} for page in pages]
    counts = Counter(wording_and_height(line) for lines in edges for line in lines)

    def is_running(line: Line) -> bool:
        is_repeated = counts[wording_and_height(line)] > max(len(pages) // 100, 1)
        return is_repeated or bool(_PAGE_NUMBER.fullmatch(line.text))

    return [
        [line for line in page if not (line in edge and is_running(line))]
        for page, edge in zip(pages, edges, strict=True)
    ]


def _at_edges(page: Page, body: Body) -> Iterator[Line]:
    """Up to two lines at the top and at the bottom, which a gap or small type sets apart."""
    ordered = sorted(page, key=lambda line: line.baseline)
    for lines in (ordered, ordered[::-1]):
        for count, line in enumerate(lines[:2], 1):
            gap = abs(line.baseline - lines[count].baseline) if count < len(lines) else 0
            if len(lines) == 1 or gap > 1.3 * body.leading or body.is_small(line):
                yield from lines[:count]


def _without_footnotes(page: Page, body: Body) -> Page:
    """Small type under all the rest, from its first mark on. The marks in the text go too."""
    lowest = min((line.baseline for line in page if not body.is_small(line)), default=0)
    foot = [line for line in page if line.baseline < lowest]
    marks = {line: mark[0] for line in foot if (mark := _NOTE_MARK.match(line.text))}
    raised = {line.text[start:end] for line in page for start, end in line.superscripts}
    called = [line for line, mark in marks.items() if mark in raised or not mark.isdigit()]
    if not called:
        return page
    top = max(line.baseline for line in called)
    return [_unmarked(line, set(marks.values())) for line in page if line.baseline > top + 1]


def _unmarked(line: Line, marks: set[str]) -> Line:
    text = line.text
    for start, end in reversed(line.superscripts):
        if text[start:end] in marks:
            text = text[:start].rstrip() + text[end:]
    return line._replace(text=text, superscripts=())


def _blocks(pages: Sequence[Page], body: Body) -> Iterator[list[Line]]:
    block: list[Line] = []
    for page in pages:
        for at, line in enumerate(page):
            if block and _opens_paragraph(line, block[-1], at == 0, body):
                yield block
                block = []
            block.append(line)
    if block:
        yield block


def _opens_paragraph(line: Line, before: Line, opens_page: bool, body: Body) -> bool:
    gap = 0 if opens_page else before.baseline - line.baseline
    is_set_apart = (
        max(line.size, before.size) > _OTHER_SIZE * min(line.size, before.size)
        or gap > 1.25 * max(body.leading, 1.2 * line.size)
        or (gap > 0 and _width(before) < min(_width(line), body.width) / 2)
    )
    if is_set_apart and not line.text[:1].islower():
        return True
    is_indented = gap > 0 and line.size / 2 < line.left - before.left < body.width / 2
    first_word = _width(line) * (len(line.text.partition(" ")[0][:20]) + 3) / len(line.text)
    had_room = body.width - _width(before) > first_word + 0.05 * body.width
    return bool(ENDS_SENTENCE.search(before.text)) and (is_indented or had_room)


def _width(line: Line) -> float:
    return line.right - line.left
