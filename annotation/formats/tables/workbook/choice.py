"""Which sheet of a workbook holds the table."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

from annotation.formats.common.base import InputFile, ReadOptions, TableLayout
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.common.wording import quoted
from annotation.formats.files.unpacking import check_size
from annotation.formats.tables.header import read_header
from annotation.formats.tables.table import NumberedRow, Table
from annotation.formats.tables.top import TITLE_ROWS
from annotation.formats.tables.workbook.contents import Sheet, read_contents
from annotation.formats.tables.workbook.package import open_package
from annotation.formats.tables.workbook.sheet import sheet_rows
from annotation.formats.tables.workbook.spools import SpooledRows
from annotation.formats.tables.workbook.strings import read_strings

_NAMED_SHEETS = 10
_CHOOSE_SHEET = Remedy("sheet", "add --sheet with the name or number of one", "choose the sheet")


def workbook_table(file: InputFile, options: ReadOptions, notes: list[str]) -> Table:
    with open_package(file) as package:
        contents = read_contents(package)
        rows_of = partial(
            sheet_rows, package, contents, read_strings(package, contents.strings_part)
        )
        layout = TableLayout(sheets=tuple(sheet.name for sheet in contents.sheets))
        try:
            if options.sheet:
                sheet = _named(file.name, contents.sheets, str(options.sheet))
            else:
                sheet = _evident(file.name, contents.sheets, rows_of, options)
            layout = replace(layout, sheet=sheet.name)
            rows = SpooledRows(rows_of(sheet))
            check_size(file.name, rows.cells, package.packed_bytes)
        except FormatError as error:
            error.table = layout
            raise
    if others := [other for other in contents.sheets if other != sheet]:
        notes.append(f"The sheet {quoted(sheet.name)} was read. Left out: {_listed(others)}.")
    return Table(rows, layout)


def _named(file: str, sheets: list[Sheet], choice: str) -> Sheet:
    by_name = {str(number): sheet for number, sheet in enumerate(sheets, 1)}
    by_name |= {sheet.name.strip().casefold(): sheet for sheet in sheets}
    if sheet := by_name.get(choice.strip().casefold()):
        return sheet
    cause = f"it has no sheet {quoted(choice)}, only {_listed(sheets)}"
    raise FormatError(file, None, cause, _CHOOSE_SHEET)


def _evident(
    file: str,
    sheets: list[Sheet],
    rows_of: Callable[[Sheet], Iterator[NumberedRow]],
    options: ReadOptions,
) -> Sheet:
    def promise(sheet: Sheet) -> tuple[bool, ...]:
        rows = [row for _, row in islice(rows_of(sheet), 2 * TITLE_ROWS)]
        has_pairs = any(sum(map(bool, row)) > 1 for row in rows)
        has_header = any(read_header(row, options) for row in rows[:-1])
        return has_pairs, not sheet.is_hidden, has_header, bool(rows)

    if len(sheets) == 1:
        return sheets[0]
    promises = list(map(promise, sheets))
    highest = max(promises)
    best = [sheet for sheet, one in zip(sheets, promises, strict=True) if one == highest]
    if len(best) > 1 and highest[0]:
        cause = f"more than one sheet holds a table ({_listed(best)})"
        raise FormatError(file, None, cause, _CHOOSE_SHEET)
    return best[0]


def _listed(sheets: list[Sheet]) -> str:
    rest = len(sheets) - _NAMED_SHEETS
    named = ", ".join(quoted(sheet.name) for sheet in sheets[:_NAMED_SHEETS])
    return f"{named} and {rest:,} more" if rest > 0 else named
