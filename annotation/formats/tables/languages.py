"""The languages that the header of a table names."""

from dataclasses import replace

from annotation.bitext.languages import primary_language
from annotation.formats.common.base import ReadOptions
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.format import Upload
from annotation.formats.tables.columns import Columns
from annotation.formats.tables.header import meanings
from annotation.formats.tables.table import cell_at


def header_languages(headings: list[str], options: ReadOptions) -> tuple[str, ...]:
    return tuple(dict.fromkeys(language for _, language in meanings(headings, options) if language))


def with_languages(upload: Upload, headings: list[str], columns: Columns) -> Upload:
    """Fill in those that were not chosen."""
    options = upload.options
    cells = [cell_at(headings, column) for column in columns[:2]]
    source, target = (language for _, language in meanings(cells, options))
    chosen = (primary_language(options.source_language), primary_language(options.target_language))
    if source and target and source != target and chosen == (target, source):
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
