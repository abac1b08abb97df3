"""Plain text: a paragraph on each line, or wrapped lines with a gap or an indent between."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from unicodedata import east_asian_width

from annotation.bitext.documents import Passage
from annotation.formats.documents.wrapping import ENDS_SENTENCE, Unwrapper, looks_like_heading

_MARKDOWN_HEADING = re.compile(r"#{1,6} +")
_WRAPPED_WIDTHS = range(30, 200)


def paragraphs_in(lines: Sequence[str], language: str) -> Iterator[Passage]:
    lines = [line.rstrip() for line in lines]
    if not any(map(all, pairwise(lines))) and _wrapped_at(closed := _single_spaced(lines)):
        lines = closed
    if width := _wrapped_at(lines):
        texts = list(map(Unwrapper(lines, language).joined, _blocks(lines, width)))
    else:
        texts = [line.strip() for line in lines if line]
    is_prose = 2 * sum(map(looks_like_heading, texts)) < len(texts)
    for text in texts:
        mark = _MARKDOWN_HEADING.match(text)
        is_heading = mark or (is_prose and looks_like_heading(text))
        yield Passage(text[mark.end() if mark else 0 :], "heading" if is_heading else "paragraph")


def _single_spaced(lines: Sequence[str]) -> list[str]:
    """For a text with a blank line after every line. Wider gaps part its paragraphs."""
    return [line for before, line in pairwise(["", *lines]) if line or not before]


def _wrapped_at(lines: Sequence[str]) -> int | None:
    """Wrapped lines mostly end in mid-sentence, at about one width or before a small letter."""
    inner = [(line, following) for line, following in pairwise(lines) if line and following]
    if 2 * sum(not ENDS_SENTENCE.search(line) for line, _ in inner) <= len(inner):
        return None
    widths = sorted(_width(line) for line, _ in inner)
    width, middle = widths[len(widths) * 9 // 10], widths[len(widths) // 2]
    is_even = width in _WRAPPED_WIDTHS and middle > 0.75 * width
    has_sentences = any(line.lstrip()[:1].isupper() for line in lines)
    runs_on = has_sentences and 2 * sum(_runs_on(*both) for both in inner) > len(inner)
    return width if is_even or runs_on else None


def _runs_on(line: str, following: str) -> bool:
    return following.lstrip()[:1].islower() and not ENDS_SENTENCE.search(line)


def _blocks(lines: Sequence[str], width: int) -> Iterator[list[str]]:
    block: list[str] = []
    for line, following in pairwise([*lines, ""]):
        if line:
            block.append(line)
        if block and (not following or _ends_paragraph(line, following, width)):
            yield block
            block = []


def _ends_paragraph(line: str, following: str, width: int) -> bool:
    if _indent(following) > _indent(line) and ENDS_SENTENCE.search(line):
        return True
    had_room = _width(line) + len(following.split()[0][:20]) < 0.8 * width
    return had_room and not _runs_on(line, following)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _width(line: str) -> int:
    return len(line) if line.isascii() else sum(1 + (east_asian_width(x) in "WF") for x in line)
