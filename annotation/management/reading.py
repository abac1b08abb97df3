"""The flags that say how to read a file, which the two import commands share."""

from argparse import ArgumentParser, BooleanOptionalAction
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import fields
from pathlib import Path
from typing import Any

from annotation.bitext.tokenizer import TOKENIZERS
from annotation.errors import UserError
from annotation.formats.common.base import SEPARATORS, SPLITS, ReadOptions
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
    add("--possible-column", metavar="COLUMN", help="a column of links that are only possible")
    add("--start-row", metavar="LINE", type=int, help="the line on which a table's pairs begin")
    add("--sheet", help="a workbook's sheet, by its name or by its number from 1")


def add_text_options(parser: ArgumentParser) -> None:
    """For a command that makes a corpus, or adds to one."""
    parser.add_argument("--append", action="store_true", help="add the pairs to corpus NAME")
    parser.add_argument("--title", help="of the document; the file's name by default")
    parser.add_argument(
        "--tokenizer",
        nargs="+",
        choices=TOKENIZERS,
        help="for both sides, or for each: words (the default), words with apostrophes as "
        "letters, characters in scripts with no spaces, or at spaces only",
    )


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
    if tokenizers := flags.get("tokenizer"):
        if len(tokenizers) > 2:
            raise UserError("--tokenizer takes one name for both sides, or one for each.")
        chosen["source_tokenizer"], chosen["target_tokenizer"] = tokenizers[0], tokenizers[-1]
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


def add_document_options(parser: ArgumentParser) -> None:
    kinds = "DOCX, ODT, PDF, EPUB, HTML, subtitles or plain text"
    parser.add_argument("file", metavar="SOURCE", type=Path, help=kinds)
    parser.add_argument("target_file", metavar="TARGET", type=Path, help="its translation")
    parser.add_argument("--languages", nargs=2, metavar=("SRC", "TGT"), help="codes or names")
    parser.add_argument(
        "--split", choices=SPLITS, default="sentences", help="lines: each line is one sentence"
    )
    parser.add_argument("--encoding", help="of plain text; it is detected by default")
