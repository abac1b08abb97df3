"""The rows of a table that come before its pairs: titles, and a header."""

import re
from collections.abc import Sequence
from itertools import islice, takewhile
from typing import NamedTuple

from annotation.formats.common.base import ReadOptions
from annotation.formats.common.identifiers import looks_like_identifier
from annotation.formats.common.wording import quoted
from annotation.formats.links.notation import looks_like_links
from annotation.formats.tables.header import meanings, read_header
from annotation.formats.tables.table import NumberedRow, Table, cell_at

TITLE_ROWS = 10

_ROWS_BELOW = 20
_HEADING = re.compile(r"[^\W\d](?:[^\W\d]|[ ()/-]){0,29}|#")
_HEADING_WORDS = 3
_NAMES_TEXT = re.compile(r"(?i)text|sentence|source|src|target|tgt|translation")


class Top(NamedTuple):
    titles: list[NumberedRow]
    header: NumberedRow | None
    below: list[NumberedRow]
    """The first few rows of pairs."""

    @property
    def headings(self) -> list[str]:
        return self.header[1] if self.header else []

    @property
    def height(self) -> int:
        return len(self.titles) + bool(self.header)


def read_top(table: Table, options: ReadOptions) -> Top:
    if options.start_row:
        return _top_above(options.start_row, table, options)
    rows = list(islice(table.rows(), TITLE_ROWS + _ROWS_BELOW))
    candidates = range(min(len(rows), TITLE_ROWS + 1))
    if options.has_header is not False:
        for position in candidates:
            above, below = rows[:position], rows[position + 1 :]
            if _may_be_titles(above, rows[position]) and _is_header(
                rows[position][1], below, options
            ):
                return Top(above, rows[position], below)
        if _heads_sentences(rows):
            return Top([], rows[0], rows[1:])
    if options.has_header is None and (count := _titles_set_apart(rows)):
        return Top(rows[:count], None, rows[count:])
    first = next((position for position in candidates if _filled(rows[position][1]) > 1), 0)
    if options.has_header and rows:
        return Top(rows[:first], rows[first], rows[first + 1 :])
    if first and _are_evident_titles(rows[:first], rows[first][0], table):
        return Top(rows[:first], None, rows[first:])
    return Top([], None, rows)


def _top_above(start: int, table: Table, options: ReadOptions) -> Top:
    above = list(takewhile(lambda row: row[0] < start, table.rows()))
    below = list(islice(table.rows(), len(above), len(above) + _ROWS_BELOW))
    is_detected = options.has_header is None and above and _is_header(above[-1][1], below, options)
    if above and (options.has_header or is_detected):
        return Top(above[:-1], above[-1], below)
    return Top(above, None, below)


def note_top(top: Top, options: ReadOptions, notes: list[str]) -> None:
    if len(top.titles) > TITLE_ROWS:
        notes.append(f"The {len(top.titles):,} rows above the pairs were left out.")
    for line, row in top.titles if len(top.titles) <= TITLE_ROWS else ():
        notes.append(f"Line {line}, {_shown(row)}, was taken as a title and left out.")
    if top.header:
        notes.append(f"Line {top.header[0]}, {_shown(top.headings)}, was taken as a header.")
    elif options.has_header is None and _may_be_header(top.below, options):
        line, row = top.below[0]
        notes.append(
            f"Line {line}, {_shown(row)}, was read as a pair. If it names the columns, "
            "say that the table has a header."
        )


def _shown(row: Sequence[str]) -> str:
    return quoted(", ".join(filter(None, row)))


def _filled(row: Sequence[str]) -> int:
    return sum(map(bool, row))


def _may_be_titles(above: list[NumberedRow], header: NumberedRow) -> bool:
    """A comma can cut a title into cells, and `Date:` can have its value beside it."""
    if above and above[-1][0] + 1 < header[0]:
        return True
    return all(
        _filled(row) == 1
        or len(row) < len(header[1])
        or (_filled(row) < _filled(header[1]) and _is_terse(row))
        or row[0][:1] == "#"
        or row[0][-1:] == ":"
        for _, row in above
    )


def _heads_sentences(rows: list[NumberedRow]) -> bool:
    """Short labels, of which one names text or which only count, above rows of sentences."""
    if len(rows) < 3 or not _is_terse(first := rows[0][1]) or _filled(first) < 2:
        return False
    is_counted = [cell for cell in first if cell] == list(map(str, range(_filled(first))))
    sentences = sum(not _is_terse(row) for _, row in rows[1:])
    return (is_counted or any(map(_NAMES_TEXT.fullmatch, first))) and 2 * sentences >= len(rows)


def _titles_set_apart(rows: list[NumberedRow]) -> int:
    """How many rows with no full stop stand above the only blank line, with sentences below it."""
    gaps = [at for at in range(1, len(rows)) if rows[at - 1][0] + 1 < rows[at][0]]
    if len(gaps) != 1 or not gaps[0] <= min(TITLE_ROWS, len(rows) - 3):
        return 0
    have_stops = [any(map(_ends_in_stop, row)) for _, row in rows]
    return gaps[0] if all(have_stops[gaps[0] :]) and not any(have_stops[: gaps[0]]) else 0


def _are_evident_titles(above: list[NumberedRow], first_pair_line: int, table: Table) -> bool:
    """With no header below them, lone cells are titles as comments, or above a blank line."""
    is_set_apart = above[-1][0] + 1 < first_pair_line
    # Spreadsheets pad a title with empty cells. Between tabs, those are an empty side.
    is_padded = table.layout.separator != "tab"
    # Nor is what lacks a full stop one of the sentences, if they all have theirs.
    below = [row for _, row in islice(table.rows(), len(above), len(above) + _ROWS_BELOW)]
    have_stops = all(_ends_in_stop(row[0]) and _filled(row) > 1 for row in below)
    return all(
        (len(row) == 1 or (is_padded and row[0]))
        and (is_set_apart or row[0].startswith("#") or (have_stops and not _ends_in_stop(row[0])))
        for _, row in above
    )


def _ends_in_stop(cell: str) -> bool:
    return cell.rstrip("\"'”» ").endswith(tuple(".!?…。！？"))


def _is_header(row: list[str], below: list[NumberedRow], options: ReadOptions) -> bool:
    asked = [str(one).strip().casefold() for one in (*options.columns, options.id_column or "")]
    named = {one for one in asked if one and not one.isdecimal()}
    if named & {cell.casefold() for cell in row}:
        return True
    if sum(_ends_in_stop(cell) and len(cell.split()) > 2 for cell in row) >= 2:
        return False
    if header := read_header(row, options):
        # Some tables give their languages on every row.
        following = below[0][1] if below else row
        changed = {at for at, cell in enumerate(row) if cell != cell_at(following, at)}
        return len(changed) < 2 or not changed.isdisjoint(header)
    if [role for role, _ in meanings(row, options)][:1] == ["id"] and all(
        map(any, meanings(row, options))
    ):
        return True
    if _filled(row) < 3 or any(map(looks_like_links, row)):
        return False
    # A plain word above links or identifiers marks a header, whatever the other names are.
    for column, name in enumerate(row):
        cells = [cell for _, other in below if (cell := cell_at(other, column))]
        if cells and _HEADING.fullmatch(name):
            if column >= 2 and all(map(looks_like_links, cells)):
                return True
            if len(cells) > 1 and _is_terse(row) and all(map(looks_like_identifier, cells)):
                return True
    return False


def _is_terse(row: list[str]) -> bool:
    return all(
        len(cell) <= 30 and len(cell.split()) <= _HEADING_WORDS and cell[-1] not in ".!?。！？"
        for cell in row
        if cell
    )


def _may_be_header(rows: list[NumberedRow], options: ReadOptions) -> bool:
    """Short labels, which are unlike the rows below or include a name that headers use."""
    if len(rows) < 2 or not _is_terse(first := rows[0][1]) or any(map(looks_like_links, first)):
        return False
    sentences = sum(not _is_terse(row) for _, row in rows[1:])
    return 2 * sentences >= len(rows) - 1 or any(map(any, meanings(first, options)))
