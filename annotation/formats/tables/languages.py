"""The languages that the header of a table names."""

from dataclasses import replace

from annotation.formats.common.base import ReadOptions
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.format import Upload
from annotation.formats.tables.columns import Columns
from annotation.formats.tables.header import chosen_languages, meanings
from annotation.formats.tables.table import cell_at


def header_languages(headings: list[str], options: ReadOptions) -> tuple[str, ...]:
    return tuple(dict.fromkeys(language for _, language in meanings(headings, options) if language))


def in_chosen_direction(headings: list[str], columns: Columns, options: ReadOptions) -> Columns:
    """Columns that only name their languages may be read either way. Links fix the direction."""
    roles = [role for role, _ in meanings([cell_at(headings, at) for at in columns[:2]], options)]
    has_links = (columns.links, columns.possible) != (None, None)
    is_free = not (options.columns or has_links or {"source", "target"} & set(roles))
    if is_free and _is_reversed(_named(headings, columns, options), options):
        return columns._replace(source=columns.target, target=columns.source)
    return columns


def _named(headings: list[str], columns: Columns, options: ReadOptions) -> list[str]:
    cells = [cell_at(headings, column) for column in columns[:2]]
    return [language for _, language in meanings(cells, options)]


def _is_reversed(named: list[str], options: ReadOptions) -> bool:
    return all(named) and chosen_languages(options) == named[::-1] != named


def with_languages(upload: Upload, headings: list[str], columns: Columns) -> Upload:
    """Fill in those that were not chosen."""
    options = upload.options
    source, target = _named(headings, columns, options)
    chosen = chosen_languages(options)
    if _is_reversed([source, target], options):
        cause = f"the header says that the source is {source} and the target is {target}"
        swapped = " ".join(str(at + 1) for at in (*columns[1::-1], columns.links) if at is not None)
        remedy = Remedy(
            "source_language",
            f"use --languages {source} {target}, or --columns {swapped}",
            "choose the languages in that order, or pick the columns the other way round",
        )
        raise FormatError(upload.file.name, None, cause, remedy)
    for side, named, given in zip(("source", "target"), (source, target), chosen, strict=True):
        if named and given and named != given:
            upload.notes.append(f"The header says that the {side} is {named}, not {given}.")
    options = replace(
        options,
        source_language=options.source_language or source,
        target_language=options.target_language or target,
    )
    return replace(upload, options=options)
