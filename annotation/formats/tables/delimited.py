"""A text file as a table."""

from collections.abc import Iterator
from itertools import islice
from statistics import mode

from annotation.formats.common.base import SEPARATORS, ReadOptions, TableLayout
from annotation.formats.files.decoding import TextFile
from annotation.formats.tables.quoting import split_rows, trimmed
from annotation.formats.tables.separator import declared_separator, separator_name
from annotation.formats.tables.table import NumberedRow, Table, check_width
from annotation.formats.tables.tabs import is_quoted, unquoted_cells

_UNQUOTED = "Quotation marks around whole cells, as spreadsheets add, were removed."


def is_tabbed(file: TextFile) -> bool:
    """Sentences hardly ever hold a tab, so tabs on half the lines settle the matter."""
    if claims_to_be_csv(file):
        return False
    tabbed = sum("\t" in line for line in file.sample)
    return tabbed > 0 and (2 * tabbed >= len(file.sample) or ".tsv" in file.name.lower())


def claims_to_be_csv(file: TextFile) -> bool:
    """Its separator may still be a tab."""
    return file.name.lower().removesuffix(".gz").endswith(".csv") or bool(declared_separator(file))


def text_table(file: TextFile, options: ReadOptions, notes: list[str]) -> Table:
    name = separator_name(file, options)
    separator = SEPARATORS[name]
    has_quoting = name != "tab" or is_quoted(file)
    if name != "tab":
        notes.append(f"The columns are parted by {name}s.")
    elif has_quoting:
        notes.append(_UNQUOTED)
    skip = next(file.filled_lines())[0] if declared_separator(file) else 0

    width = mode(line.count(separator) + 1 for line in file.sample or [""])

    def quoted_rows() -> Iterator[NumberedRow]:
        for number, cells in split_rows(file.name, islice(file.lines(), skip, None), separator):
            if any(row := list(map(trimmed, cells))):
                yield number, row

    def plain_rows() -> Iterator[NumberedRow]:
        for number, line in islice(file.lines(), skip, None):
            row = [cell.strip(" ") for cell in line.split(separator)]
            if '"' in line and (unquoted := unquoted_cells(file, line, row, width)) != row:
                row = unquoted
                file.note(_UNQUOTED)
            if any(row):
                check_width(file.name, number, len(row))
                yield number, row

    return Table(quoted_rows if has_quoting else plain_rows, TableLayout(separator=name))
