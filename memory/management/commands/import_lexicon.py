from argparse import ArgumentParser, BooleanOptionalAction
from pathlib import Path
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.formats.common.base import SEPARATORS, InputFile
from annotation.management.base import UserCommand, seldom_collecting
from annotation.management.reading import all_or_nothing, read_options, readable_files
from memory.lexicon.building import import_part, outcome
from memory.methods.lexicon.reading import DIRECTIONS


class Command(UserCommand):
    help = "Add a dictionary or a glossary to a corpus's lexicon: CSV, TSV, XLSX or FreeDict TEI."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("file", metavar="FILE", type=Path)
        add = parser.add_argument_group("what is detected unless you give it").add_argument
        add("--direction", choices=DIRECTIONS, help="whether it runs the way that the corpus does")
        add("--columns", nargs=2, metavar="COLUMN", help="each by its number from 1 or its heading")
        add("--header", dest="has_header", action=BooleanOptionalAction, help="has a table one?")
        add("--separator", help=f"between a table's cells: {', '.join(SEPARATORS)}")
        add("--sheet", help="a workbook's sheet, by its name or by its number from 1")
        add("--encoding", help="the file's encoding")

    @seldom_collecting()
    def handle(self, *args: Any, **options: Any) -> None:
        corpus, direction = corpus_named(options["name"]), options["direction"] or ""
        notes: list[str] = []
        with all_or_nothing():
            path = readable_files(options)["file"]
            file = InputFile(path, path.name)
            part = import_part(corpus, file, read_options(options), direction, notes)
        for note in notes:
            self.note(note)
        self.stdout.write(outcome(part))
