"""Reads a lexicon from a table: CSV, TSV or XLSX."""

from collections.abc import Iterable, Iterator
from itertools import islice, product

from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import LineTally, counted, quoted
from annotation.formats.tables.opening import open_table
from annotation.formats.tables.table import NumberedRow, cell_at
from annotation.formats.tables.top import note_top
from memory.methods.lexicon.columns import Columns, find_columns, glossary_top, languages_named
from memory.methods.lexicon.entries import TOP_CLASS, Entry, frequency_class
from memory.methods.lexicon.headwords import terms_in, tidy, universal_tag

MAX_TERMS_PER_CELL = 50


def read_glossary(
    file: InputFile, options: ReadOptions, notes: list[str]
) -> tuple[Iterator[Entry], tuple[str, str]]:
    """The entries, and the languages that the header names, if any."""
    table = open_table(file, options, notes)
    top = glossary_top(table, options)
    if not top.below:
        raise FormatError(file.name, None, "it holds no entry")
    note_top(top, options, notes)
    columns = find_columns(file.name, top, options)
    filled = {at for _, row in top.below for at, cell in enumerate(row) if cell}
    if unused := sorted(filled.difference(columns)):
        names = (quoted(cell_at(top.headings, at) or str(at + 1)) for at in unused)
        notes.append(f"Left out {counted(len(unused), 'column')}: {', '.join(names)}.")
    rows = islice(table.rows(), top.height, None)
    return _entries(file.name, rows, columns, notes), languages_named(top, columns, options)


def _entries(
    file: str, rows: Iterable[NumberedRow], columns: Columns, notes: list[str]
) -> Iterator[Entry]:
    incomplete, listing = LineTally(), LineTally()
    # A class belongs to one pair of terms, so a table that has classes has no lists.
    is_ranked = columns.frequency_class is not None or columns.probability is not None
    for line, row in rows:
        cells = cell_at(row, columns.source), cell_at(row, columns.target)
        if not all(map(tidy, cells)):
            incomplete.add(line)
            continue
        sources, targets = ([tidy(cell)] if is_ranked else terms_in(cell) for cell in cells)
        if max(len(sources), len(targets)) > MAX_TERMS_PER_CELL:
            raise FormatError(file, line, f"a cell lists over {MAX_TERMS_PER_CELL} terms")
        if len(sources) + len(targets) > 2:
            listing.add(line)
        rank = _class_in(row, columns, file, line)
        source_pos = universal_tag(cell_at(row, columns.source_pos))
        target_pos = universal_tag(cell_at(row, columns.target_pos))
        for source, target in product(sources, targets):
            yield Entry(source, target, rank, source_pos, target_pos)
    if incomplete.count:
        notes.append(f"Left out for want of a term or its translation: {incomplete}.")
    if listing.count:
        notes.append(f"Several terms in one cell became several entries: {listing}.")


def _class_in(row: list[str], columns: Columns, file: str, line: int) -> int | None:
    if text := cell_at(row, columns.frequency_class):
        if (number := _number(text)) not in range(1, TOP_CLASS + 1):
            cause = f"the class {quoted(text)} is not a whole number from 1 to {TOP_CLASS}"
            raise FormatError(file, line, cause)
        return int(number)
    if text := cell_at(row, columns.probability):
        if not 0 <= (number := _number(text)) <= 1:
            raise FormatError(file, line, f"the probability {quoted(text)} is not from 0 to 1")
        return max(frequency_class(number), 1)
    return None


def _number(text: str) -> float:
    """Negative if it is none. These are too small for a comma to part thousands."""
    try:
        return float(text.replace(",", ".").removesuffix("%")) / (100 if "%" in text else 1)
    except ValueError:
        return -1
