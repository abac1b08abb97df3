"""Cells between tabs. A quotation mark is text, unless the whole file is quoted."""

import re
from collections.abc import Iterator
from contextlib import suppress

from annotation.formats.common.errors import FormatError
from annotation.formats.files.decoding import TextFile
from annotation.formats.tables.quoting import split_rows, trimmed

_QUOTED_CELL = re.compile(r'"(?:[^"]|"")*+"')


def is_quoted(file: TextFile) -> bool:
    """Whether the file quotes its cells as a spreadsheet does."""
    lines = quoted_lines = needless = bare_commas = with_commas = 0
    has_doubled = False
    for _, line in file.filled_lines():
        lines += 1
        if '"' not in line:
            bare_commas += "," in line
            continue
        quoted_cells = 0
        for cell in (cell.strip(" ") for cell in line.split("\t")):
            if '"' not in cell:
                bare_commas += "," in cell
                continue
            if not _QUOTED_CELL.fullmatch(cell):
                return cell.startswith('"') and _has_cells_of_several_lines(file)
            if cell[1] == cell[-2] == " ":
                return False
            quoted_cells += 1
            has_doubled |= '""' in cell[1:-1]
            with_commas += "," in cell
            needless += "," not in cell
        quoted_lines += quoted_cells >= 2
    # Excel quotes exactly the cells that hold a comma; other programs quote every cell of text.
    quotes_commas = with_commas > 2 and not needless and not bare_commas
    return has_doubled or quotes_commas or quoted_lines == lines > 1


def unquoted_cells(file: TextFile, line: str, cells: list[str], width: int) -> list[str]:
    """In a file that is not quoted throughout, only the cells that show that they had to be."""
    if len(cells) > width:
        with suppress(FormatError):
            (_, row), *_ = split_rows(file.name, [(0, line)], "\t")
            if len(row) == width:
                return list(map(trimmed, row))
    return [cell[1:-1].replace('""', '"') if _has_doubled_marks(cell) else cell for cell in cells]


def _has_doubled_marks(cell: str) -> bool:
    return '""' in cell[1:-1] and cell[1] != " " and _QUOTED_CELL.fullmatch(cell) is not None


def _has_cells_of_several_lines(file: TextFile) -> bool:
    """Speech may run over several sentences too, but then its marks enclose tabs or part rows."""
    widths: set[int] = set()
    found = False
    try:
        for row in _filled_rows(file):
            widths.add(len(row))
            found |= any("\n" in cell for cell in row)
            if len(widths) > 1 or any("\t" in cell for cell in row):
                return False
    except FormatError:
        return False
    return found and (widths == {2} or any("\t" not in line for _, line in file.filled_lines()))


def _filled_rows(file: TextFile) -> Iterator[list[str]]:
    return (row for _, row in split_rows(file.name, file.lines(), "\t") if len(row) > 1)
