"""The cells of one sheet as rows of text."""

from collections.abc import Iterator
from functools import lru_cache

from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from annotation.formats.files.decoding import NUL_CAUSE
from annotation.formats.files.unpacking import check_size
from annotation.formats.tables.table import Date, Failure, Formula, NumberedRow, check_width
from annotation.formats.tables.workbook.contents import Contents, Sheet
from annotation.formats.tables.workbook.numbers import number_text
from annotation.formats.tables.workbook.package import Package
from annotation.formats.tables.workbook.spools import Spool
from annotation.formats.tables.workbook.strings import TextListener

_WAITING_CHARACTERS = 30_000_000
"""In the rows of one block of XML, which are about a thousand."""


def sheet_rows(
    package: Package, contents: Contents, strings: Spool, sheet: Sheet
) -> Iterator[NumberedRow]:
    listener = _Cells(package, contents, strings)
    for _ in package.parse(sheet.part, listener):
        yield from listener.take_rows()


class _Cells(TextListener):
    def __init__(self, package: Package, contents: Contents, strings: Spool) -> None:
        super().__init__(package.name)
        self._rows: list[NumberedRow] = []
        self._packed_bytes = package.packed_bytes
        self._contents = contents
        self._strings = strings
        self._row: list[str] = []
        self._cell: dict[str, str] = {}
        self._formula: str | None = None
        self._line = self._column = self._row_size = self._sheet_size = self._waiting_size = 0

    def take_rows(self) -> list[NumberedRow]:
        rows, self._rows, self._waiting_size = self._rows, [], 0
        return rows

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            self._cell, self._formula = attributes, None
            place = attributes.get("r")
            self._column = _column_number(place.rstrip("0123456789")) if place else self._column + 1
        elif tag in ("v", "f"):
            self.is_gathering = True
        elif tag == "row":
            self._line = int(attributes.get("r", self._line + 1))
            self._row, self._column, self._row_size = [], 0, 0
        else:
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "c":
            if text := self._value(self.take()):
                self._place(text)
        elif tag == "f":
            self._formula = self.take()
        elif tag == "row" and self._row:
            self._rows.append((self._line, self._row))
            # Many cells can share one long text, so a small sheet can stand for a huge table.
            self._sheet_size += self._row_size + len(self._row)
            check_size(self.file, self._sheet_size, self._packed_bytes)
            self._row = []

    def _value(self, stored: str) -> str:
        kind = self._cell.get("t", "n")
        if self._formula and (kind == "e" or (not stored and kind != "str")):
            return Formula(f"={self._formula}")
        if not stored:
            return ""
        text = self._text(kind, stored)
        return text if self._formula is None or isinstance(text, Date) else Formula(text)

    def _text(self, kind: str, stored: str) -> str:
        if kind == "s":
            return self._strings[int(stored)].decode()
        if kind == "n":
            style, formats = int(self._cell.get("s", 0)), self._contents.formats
            code = formats[style] if 0 <= style < len(formats) else ""
            return number_text(stored, code, self._contents.counts_from_1904)
        if kind == "b":
            return "TRUE" if stored in ("1", "true") else "FALSE"
        if kind == "d":
            return Date(stored.removesuffix("T00:00:00"))
        return Failure(stored) if kind == "e" else stored

    def _place(self, text: str) -> None:
        check_width(self.file, self._line, self._column)
        self._row_size += len(text)
        self._waiting_size += len(text)
        if self._waiting_size > _WAITING_CHARACTERS:
            raise FormatError(self.file, self._line, "its rows are far too long to be sentences")
        if self._row_size > limits.LINE_CHARACTERS:
            cause = f"the row is over the limit of {limits.LINE_CHARACTERS:,} characters"
            raise FormatError(self.file, self._line, cause)
        if "\0" in text:
            raise FormatError(self.file, self._line, NUL_CAUSE)
        self._row += [""] * (self._column - len(self._row))
        self._row[self._column - 1] = text


@lru_cache(maxsize=1024)
def _column_number(letters: str) -> int:
    """1 for A, and 27 for AA."""
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        raise ValueError(letters)
    return sum((ord(one) - 64) * 26**place for place, one in enumerate(reversed(letters.upper())))
