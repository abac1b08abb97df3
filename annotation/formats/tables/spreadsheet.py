"""Any rows as an XLSX stream, in which text stays text. `tables.opening` reads any table.

Libraries finish a workbook on disk before they give its first byte, so a long download would stall.
"""

import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from math import isfinite

from annotation.formats.common.wording import counted
from annotation.formats.files.packing import Outlet
from annotation.formats.tables.workbook import parts
from annotation.formats.tables.workbook.parts import Column

MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
SHEET_ROWS = 1_048_576
CELL_UNITS = 32_767
"""Excel's limit, which counts an emoji twice, as UTF-16 does."""

_SHEET_BYTES = 1_500_000_000
"""Past 2 GB a part needs ZIP64, which a stream would have to declare for every workbook."""
_CHUNK_BYTES = 1 << 16
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
_UNSAFE = re.compile(r"[&<>\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")

Value = str | int | float | None


def write_xlsx(
    name: str, columns: Sequence[Column], rows: Iterable[Sequence[Value]], losses: list[str]
) -> Iterator[bytes]:
    """A string is never a formula, a date or a number. By the end, `losses` says what changed."""
    outlet, rest = Outlet(), iter(rows)
    row = next(rest, None)
    sheets = cut = 0
    with zipfile.ZipFile(outlet, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        while row is not None or not sheets:
            sheets += 1
            with archive.open(parts.sheet_path(sheets), "w") as sheet:
                headings = _row(1, [column.heading for column in columns], parts.HEADING_STYLE)
                size, number = sheet.write(parts.sheet_start(columns).encode() + headings), 1
                while row is not None and number < SHEET_ROWS and size < _SHEET_BYTES:
                    number += 1
                    cut += sum(isinstance(cell, str) and not fits_a_cell(cell) for cell in row)
                    size += sheet.write(_row(number, row, parts.TEXT_STYLE))
                    if len(outlet.held) >= _CHUNK_BYTES:
                        yield outlet.take()
                    row = next(rest, None)
                sheet.write(parts.SHEET_END.encode())
        for path, content in parts.other_parts(name, sheets).items():
            with archive.open(path, "w") as part:
                part.write(content.encode())
    if sheets > 1:
        losses.append(f"The rows are too many for one sheet, and run on over {sheets}.")
    if cut:
        losses.append(f"Text over {CELL_UNITS:,} characters was cut ({counted(cut, 'cell')}).")
    yield outlet.take()


def fits_a_cell(text: str) -> bool:
    return 2 * len(text) <= CELL_UNITS or len(_units(text)) <= 2 * CELL_UNITS


def _units(text: str) -> bytes:
    return text.encode("utf-16-le", "surrogatepass")


def _row(number: int, values: Sequence[Value], style: int) -> bytes:
    cells = (
        _cell(f"{parts.column_letters(column)}{number}", value, style)
        for column, value in enumerate(values, 1)
        if value is not None and value != ""
    )
    return f'<row r="{number}">{"".join(cells)}</row>'.encode()


def _cell(place: str, value: str | int | float, style: int) -> str:
    if not isinstance(value, str | bool) and isfinite(value):
        return f'<c r="{place}"><v>{value}</v></c>'
    text = str(value)
    if not fits_a_cell(text):
        text = _units(text)[: 2 * (CELL_UNITS - 1)].decode("utf-16-le", "ignore") + "…"
    text = _UNSAFE.sub(lambda found: _ENTITIES.get(found[0]) or f"_x{ord(found[0]):04X}_", text)
    content = f'<is><t xml:space="preserve">{text}</t></is>'
    return f'<c r="{place}" s="{style}" t="inlineStr">{content}</c>'
