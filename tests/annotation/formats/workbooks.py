"""Workbooks as XlsxWriter saves them, which is as Excel does, and ways to tamper with one."""

import io
import zipfile
from datetime import datetime
from typing import NamedTuple

import xlsxwriter

SHEET = "xl/worksheets/sheet1.xml"
STRINGS = "xl/sharedStrings.xml"


class Styled(NamedTuple):
    value: object
    number_format: str | int


class Calculated(NamedTuple):
    formula: str
    result: object


def workbook(rows=None, hidden=(), options=None, **sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, **(options or {})}) as book:
        book.set_properties({"created": datetime(2025, 1, 1)})
        for name, table in (sheets or {"Sheet1": rows}).items():
            sheet = book.add_worksheet(name)
            if name in hidden:
                sheet.hide()
            for row, cells in enumerate(table):
                for column, cell in enumerate(cells):
                    if isinstance(cell, Calculated):
                        sheet.write_formula(row, column, cell.formula, None, cell.result)
                    elif isinstance(cell, Styled):
                        style = book.add_format({"num_format": cell.number_format})
                        sheet.write(row, column, cell.value, style)
                    else:
                        sheet.write(row, column, cell)
    return content.getvalue()


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def packed(parts, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def edited(content, part, old, new):
    parts = parts_of(content)
    assert old.encode() in parts[part]
    return packed(parts | {part: parts[part].replace(old.encode(), new.encode(), 1)})
