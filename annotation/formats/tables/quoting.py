"""Lines into cells, where a cell may stand in quotation marks.

Python's csv module is not used: it either refuses a space after a closing mark, or silently drops
the marks of `"Yes" he said` and runs an unclosed one on to the end of the file.
"""

import re
from collections.abc import Iterable, Iterator

from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from annotation.formats.tables.table import NumberedRow, check_width

_OPENING = re.compile(r' *"')
_INSIDE = re.compile(r'(?:[^"]++|"")*+')
_SPACES = re.compile(r" *")
_AROUND_BREAK = re.compile(r"(?<! ) *[\n\t][ \n\t]*")

Lines = Iterator[tuple[int, str]]


def split_rows(
    file: str, lines: Iterable[tuple[int, str]], separator: str
) -> Iterator[NumberedRow]:
    """Every row, even an empty one. A cell keeps its spaces and line breaks."""
    rest = iter(lines)
    for number, line in rest:
        row = _cells(file, number, line, rest, separator) if '"' in line else line.split(separator)
        check_width(file, number, len(row))
        yield number, row


def trimmed(cell: str) -> str:
    """A line break or a tab becomes a space, or it would join two words into one token."""
    return (_AROUND_BREAK.sub(" ", cell) if "\n" in cell or "\t" in cell else cell).strip(" ")


def _cells(file: str, number: int, line: str, rest: Lines, separator: str) -> list[str]:
    cells: list[str] = []
    start = size = 0
    while start <= len(line) and len(cells) <= limits.TABLE_COLUMNS:
        if opening := _OPENING.match(line, start):
            pieces, inside = [], opening.end()
            while (closing := _end_of(_INSIDE, line, inside)) == len(line):
                pieces.append(line[inside:])
                size += len(line) + 1
                following = next(rest, None)
                if following is None or size > limits.LINE_CHARACTERS:
                    raise _unclosed(file, number)
                line, inside = following[1], 0
            end = _end_of(_SPACES, line, closing + 1)
            if line[end : end + 1] in ("", separator):
                cells.append("\n".join([*pieces, line[inside:closing]]).replace('""', '"'))
                start = end + 1
                continue
            # `"Yes" he said` is text. `"Yes, she said "no"` could be cut in several ways.
            if pieces or separator in line[inside:closing] or line[closing - 1] == "\\":
                raise _unclosed(file, number)
        end = line.find(separator, start)
        end = len(line) if end < 0 else end
        cells.append(line[start:end])
        start = end + 1
    return cells


def _end_of(pattern: re.Pattern[str], line: str, start: int) -> int:
    found = pattern.match(line, start)
    return found.end() if found else start


def _unclosed(file: str, line: int) -> FormatError:
    cause = (
        "a cell opens with a quotation mark, but does not end with one. "
        'Put the whole cell in quotation marks, and write each one inside it twice ("")'
    )
    return FormatError(file, line, cause)
