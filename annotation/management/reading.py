"""The flags that say how to read a file, which the two import commands share."""

from argparse import ArgumentParser, BooleanOptionalAction
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import fields
from pathlib import Path
from typing import Any

from annotation.errors import UserError
from annotation.formats.common.base import SEPARATORS, ReadOptions
from annotation.models import Upload


def add_reading_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--links-are",
        choices=("gold", "comparison"),
        help="the gold teaches the suggestions; “comparison” by default",
    )
    add = parser.add_argument_group("what is detected unless you give it").add_argument
    add("--format", help="the file's format")
    add("--encoding", help="the file's encoding")
    add("--index-base", type=int, choices=(0, 1), help="what links count from")
    add("--swap-links", action="store_true", help="links give the target first")
    add("--separator", help=f"between a table's cells: {', '.join(SEPARATORS)}")
    add(
        "--header",
        dest="has_header",
        action=BooleanOptionalAction,
        help="whether a table's first row names its columns",
    )
    add(
        "--columns",
        nargs="+",
        metavar="COLUMN",
        help="SOURCE TARGET [LINKS], each by its number from 1 or by its heading",
    )
    add("--id-column", metavar="COLUMN", help="the column of the pairs' identifiers")
    add("--sheet", help="a workbook's sheet, by its name or by its number from 1")


def read_options(flags: Mapping[str, Any]) -> ReadOptions:
    chosen = {
        field.name: flags[field.name]
        for field in fields(ReadOptions)
        if flags.get(field.name) is not None
    }
    if "columns" in chosen and len(chosen["columns"]) not in (2, 3):
        raise UserError("--columns takes the source, the target and perhaps the links.")
    if languages := flags.get("languages"):
        chosen["source_language"], chosen["target_language"] = languages
    return ReadOptions(**chosen)


def readable_files(flags: Mapping[str, Any]) -> dict[str, Path]:
    paths = {part: flags[part] for part in Upload.PARTS if flags.get(part)}
    for path in paths.values():
        try:
            path.open("rb").close()
        except OSError as error:
            raise UserError(f"Cannot read {path}: {error.strerror}.") from error
    return paths


@contextmanager
def all_or_nothing() -> Iterator[None]:
    try:
        yield
    except UserError as error:
        raise UserError(f"{error} Nothing was imported.") from error
