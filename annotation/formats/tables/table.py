"""A table as rows of text, whatever file it came from."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from annotation.formats.common import limits
from annotation.formats.common.base import TableLayout
from annotation.formats.common.errors import FormatError

NumberedRow = tuple[int, list[str]]


@dataclass(frozen=True, slots=True)
class Table:
    rows: Callable[[], Iterator[NumberedRow]]
    """Each row that is not empty, with its line, and its cells trimmed. Starts afresh each call."""
    layout: TableLayout
    """Its separator, or its sheets."""
    has_keys: bool = False
    """Whether a row on line 0 names the columns, as the keys of JSON records do."""
    tokenized: frozenset[int] = frozenset()
    """The columns whose cells were lists of tokens."""


class Converted(str):
    """The text for a cell that a spreadsheet held as something else."""

    noun = ""
    caution = ""


class Number(Converted):
    noun = "number"
    caution = "A spreadsheet may have changed what was typed, such as 007 to 7"


class Date(Converted):
    noun = "date"
    caution = "A spreadsheet may have made it from other text, such as 1-2"


class Formula(Converted):
    noun = "formula"
    caution = "A formula gives its last result, or its own text if it has none"


class Failure(Converted):
    noun = "error value"
    caution = "What was typed there is not in the file"


def check_width(file: str, line: int, columns: int) -> None:
    if columns > limits.TABLE_COLUMNS:
        cause = f"the row is over the limit of {limits.TABLE_COLUMNS:,} columns"
        raise FormatError(file, line, cause)


def cell_at(row: list[str], column: int | None) -> str:
    return row[column] if column is not None and column < len(row) else ""
