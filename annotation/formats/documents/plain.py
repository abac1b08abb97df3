"""Plain text: a paragraph on each line, or wrapped lines with a gap or an indent between."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from unicodedata import east_asian_width

from annotation.bitext.documents import Passage
from annotation.formats.documents.wrapping import ENDS_SENTENCE, Unwrapper, looks_like_heading

_MARKDOWN_HEADING = re.compile(r"#{1,6} +")
_WRAPPED_WIDTHS = range(30, 135)


def paragraphs_in(lines: Sequence[str], language: str) -> Iterator[Passage]:
    lines = [line.rstrip() for line in lines]
    if width := _wrapped_at(lines):
        texts = list(map(Unwrapper(lines, language).joined, _blocks(lines, width)))
    else:
        texts = [line.strip() for line in lines if line]
    is_prose = 2 * sum(map(looks_like_heading, texts)) < len(texts)
    for text in texts:
        mark = _MARKDOWN_HEADING.match(text)
        is_heading = mark or (is_prose and looks_like_heading(text))
        yield Passage(text[mark.end() if mark else 0 :], "heading" if is_heading else "paragraph")


def _wrapped_at(lines: Sequence[str]) -> int | None:
    """Wrapped lines are of about one width, and mostly end in mid-sentence."""
    inner = [line for line, following in pairwise(lines) if line and following]
    if not inner:
        return None
    widths = sorted(map(_width, inner))
    width, middle = widths[len(widths) * 9 // 10], widths[len(widths) // 2]
    run_on = sum(not ENDS_SENTENCE.search(line) for line in inner)
    is_wrapped = width in _WRAPPED_WIDTHS and middle > 0.75 * width and 2 * run_on > len(inner)
    return width if is_wrapped else None


def _blocks(lines: Sequence[str], width: int) -> Iterator[list[str]]:
    block: list[str] = []
    for line, following in pairwise([*lines, ""]):
        block += [line] * bool(line)
        is_indented = _indent(following) > _indent(line)
        had_room = following and _width(line) + len(following.split()[0][:20]) < 0.8 * width
        if block and (not following or had_room or (is_indented and ENDS_SENTENCE.search(line))):
            yield block
            block = []


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _width(line: str) -> int:
    return len(line) if line.isascii() else sum(1 + (east_asian_width(x) in "WF") for x in line)
