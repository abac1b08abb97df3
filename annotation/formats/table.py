"""Which rows of a table hold pairs, and which column holds what. Knows nothing of separators."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import NamedTuple

from annotation.formats import limits
from annotation.formats.errors import FormatError, Remedy
from annotation.formats.format import Upload
from annotation.formats.identifiers import looks_like_identifier
from annotation.formats.languages import language_code
from annotation.formats.link_notation import looks_like_links
from annotation.formats.rows import Row, Rows
from annotation.formats.table_header import Header, read_header
from annotation.formats.wording import quoted

_TITLE_ROWS = 10

Cells = Callable[[], Iterator[tuple[int, list[str]]]]
"""Each row that is not empty, with its line. Reads the file afresh on each call."""


class _Columns(NamedTuple):
    source: int
    target: int
    links: int | None
    ref: int | None
    width: int


@dataclass(slots=True)
class _Profile:
    """What the cells of one column look like."""

    filled: int = 0
    links: int = 0
    identifiers: int = 0

    @property
    def kind(self) -> str:
        if not self.filled:
            return "empty"
        if 2 * self.links >= self.filled:
            return "links"
        return "ref" if self.identifiers == self.filled else "text"


def read_table(upload: Upload, cells: Cells) -> tuple[Upload, Rows]:
    """The rows, and the upload with any languages that the header names."""
    skip, header, header_width = _top(upload, cells)

    def body() -> Iterator[tuple[int, list[str]]]:
        return islice(cells(), skip, None)

    profiles, width = _profiles(upload.file.name, body)
    columns = _columns(upload, profiles, max(width, header_width), header)
    _note_columns(columns, profiles, upload.notes)
    needed = max(columns.source, columns.target) + 1

    def each() -> Iterator[Row]:
        for line, row in body():
            if len(row) < needed:
                cause = (
                    f"{quoted(' '.join(row))} lacks a column: a pair needs a source and a target"
                )
                raise FormatError(upload.file.name, line, f"{cause}, with a tab between them")
            if any(row[columns.width :]):
                cause = f"the row has {len(row)} columns, where others have {columns.width}"
                raise FormatError(upload.file.name, line, f"{cause}. Look for a stray tab")
            ref, links = _cell(row, columns.ref), _cell(row, columns.links)
            yield Row(line, row[columns.source], row[columns.target], ref, links)

    has_links = columns.links is not None and any(row.links for row in each())
    return (_with_languages(upload, header) if header else upload), Rows(each, has_links)


def _cell(row: list[str], column: int | None) -> str:
    return row[column] if column is not None and column < len(row) else ""


def _top(upload: Upload, cells: Cells) -> tuple[int, Header | None, int]:
    """How many rows come before the pairs, and the header and its width if there is one."""
    top = list(islice(cells(), _TITLE_ROWS + 2))
    for position, (line, row) in enumerate(top[: _TITLE_ROWS + 1]):
        header = read_header(row, upload.options)
        if header or _names_links_column(row, [later for _, later in top[position + 1 :]]):
            _note_titles(top[:position], upload.notes)
            upload.notes.append(f"Line {line}, {quoted(', '.join(row))}, was taken as a header.")
            return position + 1, header, len(row)
        if sum(map(bool, row)) > 1:
            titles = top[:position]
            if _are_titles(titles, line):
                _note_titles(titles, upload.notes)
                return position, None, 0
            break
    return 0, None, 0


def _are_titles(rows: list[tuple[int, list[str]]], first_pair_line: int) -> bool:
    """With no header below them, lone cells are titles only as comments or above a blank line."""
    is_set_apart = bool(rows) and rows[-1][0] + 1 < first_pair_line
    return all(len(row) == 1 and (is_set_apart or row[0].startswith("#")) for _, row in rows)


def _names_links_column(row: list[str], later: list[list[str]]) -> bool:
    """A plain word above a column of links marks a header, whatever the other names are."""
    return any(
        name.replace(" ", "").replace("_", "").isalpha()
        and bool(below := [cell for other in later if (cell := _cell(other, column))])
        and all(map(looks_like_links, below))
        and not any(map(looks_like_links, row))
        for column, name in enumerate(row)
        if column >= 2
    )


def _note_titles(titles: list[tuple[int, list[str]]], notes: list[str]) -> None:
    for line, row in titles:
        notes.append(f"Line {line}, {quoted(''.join(row))}, was taken as a title and left out.")


def _profiles(file: str, body: Cells) -> tuple[list[_Profile], int]:
    """A profile of each column, and the usual number of columns."""
    profiles: list[_Profile] = []
    widths: Counter[int] = Counter()
    for line, row in body():
        if len(row) > limits.TABLE_COLUMNS:
            cause = f"the row is over the limit of {limits.TABLE_COLUMNS:,} columns"
            raise FormatError(file, line, cause)
        widths[len(row)] += 1
        profiles.extend(_Profile() for _ in row[len(profiles) :])
        for profile, cell in zip(profiles, row, strict=False):
            if cell:
                profile.filled += 1
                if looks_like_links(cell):
                    profile.links += 1
                elif profile.identifiers + 1 == profile.filled:
                    profile.identifiers += looks_like_identifier(cell)
    return profiles, min(widths, key=lambda width: (-widths[width], width), default=2)


def _columns(
    upload: Upload, profiles: list[_Profile], width: int, header: Header | None
) -> _Columns:
    def of_kind(kind: str) -> list[int]:
        return [column for column, profile in enumerate(profiles) if profile.kind == kind]

    links = ref = None
    texts = [column for column in of_kind("text") if column < width]
    if header:
        source, target, links, ref, _ = header
    elif len(texts) >= 2:
        source, target = texts[:2]
    else:
        source, target = 0, 1
        if of_kind("links") == [1] and profiles[1].links > 1 and len(texts) < 2:
            cause = "its second column holds links, where the target sentences should be"
            raise FormatError(upload.file.name, None, cause)
        if texts == [1] and of_kind("ref") == [0] and len(profiles) == 2 < profiles[0].filled:
            cause = "it holds identifiers and one language. Give its translation as a second file"
            raise FormatError(upload.file.name, None, cause)
    taken = (source, target, links, ref)
    if links is None:
        links = next((column for column in of_kind("links") if column not in taken), None)
    if ref is None and not header:
        ref = next((column for column in of_kind("ref") if column not in taken), None)
        ref = ref if ref is not None and ref < width else None
    return _Columns(source, target, links, ref, max(width, 2, (links or 0) + 1))


def _note_columns(columns: _Columns, profiles: list[_Profile], notes: list[str]) -> None:
    names = ("the source", "the target", "links", "identifiers")
    roles = dict(zip(columns[:4], names, strict=True))
    found = [
        f"{column + 1} {roles.get(column, 'left out')}"
        for column, profile in enumerate(profiles)
        if profile.filled or column in columns[:2]
    ]
    if columns[:2] != (0, 1) or len(found) > (3 if columns.links == 2 else 2):
        notes.append(f"Columns: {', '.join(found)}.")


def _with_languages(upload: Upload, header: Header) -> Upload:
    options = upload.options
    source, target = header.languages
    chosen = (language_code(options.source_language), language_code(options.target_language))
    if source and target and chosen == (target, source):
        cause = f"the header says that the source is {source} and the target is {target}"
        remedy = Remedy(
            "source_language",
            f"use --languages {source} {target}, or reorder the columns",
            "choose the languages in that order, or reorder the columns",
        )
        raise FormatError(upload.file.name, None, cause, remedy)
    options = replace(
        options,
        source_language=options.source_language or source,
        target_language=options.target_language or target,
    )
    return replace(upload, options=options)
