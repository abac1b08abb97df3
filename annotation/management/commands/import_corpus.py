from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from annotation.actions.importing import start_file_import
from annotation.errors import UserError
from annotation.formats.base import ReadOptions
from annotation.management.base import (
    READING_OPTIONS,
    UserCommand,
    add_reading_options,
    readable_file,
)
from annotation.models import Upload


class Command(UserCommand):
    help = "Create a corpus from one or two files. It is imported whole or not at all."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument("target_file", metavar="TARGET_FILE", type=Path, nargs="?")
        parser.add_argument(
            "--languages", nargs=2, metavar=("SRC", "TGT"), help="codes; our XML names its own"
        )
        parser.add_argument("--tokenized", action="store_true", help="split at spaces only")
        parser.add_argument("--links", dest="links_file", metavar="FILE", type=Path)
        parser.add_argument("--layer", default=ReadOptions().layer, help="the links' layer")
        add_reading_options(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        source_language, target_language = options["languages"] or ("", "")
        read_options = ReadOptions(
            source_language=source_language,
            target_language=target_language,
            **{name: options[name] for name in (*READING_OPTIONS, "tokenized")},
        )
        try:
            paths = {part: readable_file(options[part]) for part in Upload.PARTS if options[part]}
            job = start_file_import(options["name"], paths, read_options)
            self.run_job(job)
        except UserError as error:
            raise UserError(f"{error} Nothing was imported.") from error
        self.stdout.write(f"Imported {job.done:,} pairs into “{job.corpus}”.")
