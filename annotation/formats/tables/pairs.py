"""From the cells of a table to a corpus, or to a layer. Knows nothing of the kind of file."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from typing import TypeVar

from annotation.formats.common.base import Reading, Size
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.common.matching import matched
from annotation.formats.common.slots import FoundLinks
from annotation.formats.common.wording import quoted
from annotation.formats.format import Upload
from annotation.formats.links.notation import LinkLine, as_possible, read_link_lines
from annotation.formats.ranges import with_ranges_joined
from annotation.formats.rows import Row, Rows, read_rows
from annotation.formats.tables.columns import (
    CHOOSE_COLUMNS,
    Columns,
    find_columns,
    metadata_columns,
    note_columns,
)
from annotation.formats.tables.languages import (
    header_languages,
    in_chosen_direction,
    with_languages,
)
from annotation.formats.tables.profiles import is_date, profile_columns
from annotation.formats.tables.table import NumberedRow, Table, cell_at
from annotation.formats.tables.top import Top, note_top, read_top

_SHOWN_ROWS = 6
_SHOWN_CHARACTERS = 200

_CHOOSE_START = Remedy("start_row", "give --start-row an earlier line", "choose an earlier row")

T = TypeVar("T")


def read_table(upload: Upload, table: Table) -> Reading:
    reader = _Reader(upload, table)
    with reader.showing_layout():
        top = reader.top()
        columns, rows = reader.rows(top)
        reading = read_rows(with_languages(upload, top.headings, columns), rows)
    reading.pairs = reader.lazily(reading.pairs)
    reading.table = reader.layout
    reading.languages_found = header_languages(top.headings, upload.options)
    return reading


def read_table_links(upload: Upload, table: Table, sizes: Sequence[Size]) -> FoundLinks:
    name, reader = upload.file.name, _Reader(upload, table)

    def lines() -> Iterator[LinkLine]:
        return matched(name, ((one.line, one.size, one) for one in rows.link_lines()), sizes)

    with reader.showing_layout():
        _, rows = reader.rows(reader.top())
        if not rows.have_links:
            raise FormatError(name, None, "it has no column of links", CHOOSE_COLUMNS)
        return read_link_lines(name, lines, upload.options, upload.notes)


class _Reader:
    """Keeps the layout as far as it is known, so that an error at any step can show it."""

    def __init__(self, upload: Upload, table: Table) -> None:
        self._name = upload.file.name
        self._upload = upload
        self._table = table
        self.layout = table.layout

    @contextmanager
    def showing_layout(self) -> Iterator[None]:
        try:
            yield
        except FormatError as error:
            error.table = self.layout
            raise

    def lazily(self, items: Iterator[T]) -> Iterator[T]:
        with self.showing_layout():
            yield from items

    def top(self) -> Top:
        options = self._upload.options
        if self._table.has_keys:
            top = read_top(self._table, replace(options, has_header=True, start_row=1))
        else:
            top = read_top(self._table, options)
            note_top(top, options, self._upload.notes)
        if options.start_row and not top.below:
            cause = f"there is no row from line {options.start_row:,} on"
            raise FormatError(self._name, None, cause, _CHOOSE_START)
        shown = [row for _, row in [*filter(None, [top.header]), *top.below][:_SHOWN_ROWS]]
        width = max(map(len, shown), default=0)
        rows = tuple(tuple(_cut(cell_at(row, at)) for at in range(width)) for row in shown)
        self.layout = replace(
            self.layout, has_header=bool(top.header), rows=rows, roles=("",) * width
        )
        return top

    def rows(self, top: Top) -> tuple[Columns, Rows]:
        def body() -> Iterator[NumberedRow]:
            return islice(self._table.rows(), top.height, None)

        options = self._upload.options
        profiles, usual = profile_columns(body())
        # A sheet cannot tell a missing column from empty cells.
        if self.layout.sheet and not top.header and sum(bool(one.filled) for one in profiles) == 1:
            cause = "it has text in only one column, and a pair needs a source and a target"
            raise FormatError(self._name, None, cause)
        width = max(usual, len(top.headings))
        columns = find_columns(self._name, options, top.headings, profiles, width)
        columns = in_chosen_direction(top.headings, columns, options)
        note_columns(columns, profiles, self._upload.notes)
        # Cells beyond a header are more likely the halves of a sentence with a comma in it.
        if top.header and self.layout.separator not in ("tab", None):
            width = len(top.headings)
        width = max(width, *(column + 1 for column in columns if column is not None))
        shown = max(width, len(self.layout.roles))
        rows = tuple(row + ("",) * (shown - len(row)) for row in self.layout.rows)
        self.layout = replace(self.layout, roles=columns.roles(shown), rows=rows)
        kept = metadata_columns(columns, top.headings, profiles).items()
        needed = max(columns.source, columns.target) + 1

        def each() -> Iterator[Row]:
            for line, row in body():
                if len(row) < needed or any(row[width:]):
                    raise FormatError(self._name, line, self._raggedness(row, width))
                ref, links = cell_at(row, columns.ref), cell_at(row, columns.links)
                if links and is_date(links):
                    cause = (
                        f"the links are the date {quoted(links)}, as a spreadsheet turns a link "
                        "such as 1-2 into one. Format the column as text and enter the link again"
                    )
                    raise FormatError(self._name, line, cause)
                if possible := cell_at(row, columns.possible):
                    links = f"{links} {as_possible(possible)}"
                others = tuple((name, str(row[at])) for at, name in kept if cell_at(row, at))
                source, target = str(row[columns.source]), str(row[columns.target])
                yield Row(line, source, target, str(ref), links, others)

        may_have_links = (columns.links, columns.possible) != (None, None)
        has_links = may_have_links and any(row.links for row in each())
        tokenized = self._table.tokenized.issuperset(columns[:2])
        if has_links or self._upload.links_file:
            return columns, Rows(each, has_links, tokenized)
        return columns, Rows(
            lambda: with_ranges_joined(each(), self._upload.file), False, tokenized
        )

    def _raggedness(self, row: list[str], width: int) -> str:
        separator = self.layout.separator
        if len(row) < width:
            cause = f"{quoted(' '.join(row))} lacks a column: a pair needs a source and a target"
            return f"{cause}, with a {separator} between them" if separator else cause
        cause = f"the row has {len(row)} columns, where others have {width}"
        if separator == "tab":
            return f"{cause}. Look for a stray tab"
        return f"{cause}. A cell with a {separator} in it must stand in quotation marks"


def _cut(cell: str) -> str:
    return f"{cell[:_SHOWN_CHARACTERS]}…" if len(cell) > _SHOWN_CHARACTERS else str(cell)
