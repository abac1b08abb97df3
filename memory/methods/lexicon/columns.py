"""Which columns of a glossary hold its terms, their tags and their frequency classes."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from annotation.formats.common.base import ReadOptions
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.common.wording import quoted
from annotation.formats.tables.header import meanings, read_header
from annotation.formats.tables.table import NumberedRow, Table, cell_at
from annotation.formats.tables.top import TITLE_ROWS, Top, read_top

_ROLES = {
    "source_pos": r"(source )?(pos|upos|tag|part of speech|word class|catégorie|wortart)",
    "target_pos": r"target (pos|upos|tag|part of speech|word class)",
    "frequency_class": r"(frequency )?class",
    "probability": r"prob(ability|abilité)?",
}
_HEADWORD = re.compile(r"(source )?(terms?|words?|headwords?|lemmas?|entry|termes?|mots?)")
_TRANSLATION = re.compile(r"translations?|traductions?|equivalents?|gloss|target (terms?|words?)")
_TERM = re.compile(r"\b(terms?|termes?|lemmas?|headwords?)\b", re.IGNORECASE)
_CHOOSE_COLUMNS = Remedy("columns", "add --columns SOURCE TARGET", "name its two columns")


class Columns(NamedTuple):
    source: int
    target: int
    source_pos: int | None = None
    target_pos: int | None = None
    frequency_class: int | None = None
    probability: int | None = None


def glossary_top(table: Table, options: ReadOptions) -> Top:
    """A glossary has headings of its own, such as `Headword` or `French term`."""
    top = read_top(table, options)
    if options.has_header is False:
        return top
    rows = [*top.titles, *filter(None, [top.header]), *top.below]
    # The line above the header may be a title, or name groups of columns.
    for at in range(top.height, min(len(rows), TITLE_ROWS)):
        if _named_terms(rows[at][1], options):
            return Top(rows[:at], rows[at], rows[at + 1 :])
        if top.header or (at and sum(map(bool, rows[at][1])) > 1):
            break
    return top


def languages_named(top: Top, columns: Columns, options: ReadOptions) -> tuple[str, str]:
    headings = [
        _TERM.sub("", cell_at(top.headings, column)) for column in columns[:2] if column is not None
    ]
    (_, source), (_, target) = meanings(headings, options)
    return source, target


def find_columns(file: str, top: Top, options: ReadOptions) -> Columns:
    others = {
        role: at
        for role, pattern in _ROLES.items()
        for at, heading in enumerate(top.headings)
        if re.fullmatch(pattern, _plain(heading))
    }
    if options.columns:
        terms = [_chosen(file, str(name), top) for name in options.columns]
    else:
        terms = _named_terms(top.headings, options) or _with_words(top.below, others.values())[:2]
    if len(set(terms)) != 2:
        cause = "it does not have one column of terms and another of their translations"
        raise FormatError(file, None, cause, _CHOOSE_COLUMNS)
    return Columns(terms[0], terms[1], **others)


def _plain(heading: str) -> str:
    return " ".join(heading.casefold().replace("_", " ").replace("-", " ").split())


def _named_terms(row: list[str], options: ReadOptions) -> list[int]:
    if header := read_header([_TERM.sub("", cell).strip() for cell in row], options):
        return [header.source, header.target]
    found = (
        next((at for at, cell in enumerate(row) if names.fullmatch(_plain(cell))), None)
        for names in (_HEADWORD, _TRANSLATION)
    )
    columns = [at for at in found if at is not None]
    return columns if len(columns) == 2 else []


def _with_words(rows: Sequence[NumberedRow], taken: Collection[int]) -> list[int]:
    """Not those that are empty, or mostly numbers."""
    found = []
    for at in range(max((len(row) for _, row in rows), default=0)):
        cells = [cell for _, row in rows if (cell := cell_at(row, at))]
        words = sum(any(map(str.isalpha, cell)) for cell in cells)
        if at not in taken and words and 2 * words >= len(cells):
            found.append(at)
    return found


def _chosen(file: str, name: str, top: Top) -> int:
    headings = [heading.casefold() for heading in top.headings]
    width = max((len(row) for _, row in top.below), default=0)
    if name.strip().casefold() in headings:
        return headings.index(name.strip().casefold())
    if re.fullmatch(r"[0-9]{1,4}", name) and 1 <= int(name) <= width:
        return int(name) - 1
    cause = f"it has no column {quoted(name)}. Give a heading, or a number from 1 to {width}"
    raise FormatError(file, None, cause)
