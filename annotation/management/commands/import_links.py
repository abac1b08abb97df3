from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.actions.importing_links import import_links
from annotation.errors import UserError
from annotation.formats.base import InputFile, ReadOptions
from annotation.management.base import (
    READING_OPTIONS,
    UserCommand,
    add_reading_options,
    readable_file,
)


class Command(UserCommand):
    help = "Add a file of links to a corpus, as a new layer."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument("--layer", required=True, help="the new layer's name")
        add_reading_options(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        read_options = ReadOptions(**{name: options[name] for name in READING_OPTIONS})
        try:
            file = InputFile(readable_file(options["file"]), str(options["file"]))
            layer, notes = import_links(corpus_named(options["name"]), file, read_options)
        except UserError as error:
            raise UserError(f"{error} Nothing was imported.") from error
        for note in notes:
            self.note(note)
        self.stdout.write(f"Imported the links of {layer.alignments.count():,} pairs as “{layer}”.")
