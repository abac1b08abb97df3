import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.errors import UserError
from annotation.management.base import UserCommand
from annotation.management.commands.export_corpus import _write_out, write_file
from memory.lexicon.listing import SELECTIONS, export_entries, find_entries
from memory.lexicon.parts import all_parts
from memory.methods.lexicon.writing import FORMATS


class Command(UserCommand):
    help = "Write a corpus's lexicon as a spreadsheet or as TBX."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("--format", choices=list(FORMATS), help="or FILE's extension, or tsv")
        parser.add_argument("--origin", choices=list(SELECTIONS), default="", help="only these")
        parser.add_argument("--output", metavar="FILE", type=Path, help="or standard output")

    def handle(self, *args: Any, **options: Any) -> None:
        corpus, output = corpus_named(options["name"]), options["output"]
        extension = output.suffix[1:].lower() if output else ""
        format = options["format"] or (extension if extension in FORMATS else "tsv")
        if format == "xlsx" and not output and sys.stdout.isatty():
            raise UserError("A terminal cannot show a workbook. Add --output FILE.xlsx.")
        if not (parts := all_parts(corpus)):
            raise UserError(f"“{corpus}” has no lexicon yet. Run build_lexicon or import_lexicon.")
        stream = export_entries(corpus, find_entries(parts, origin=options["origin"]), format)
        if output:
            write_file(output, stream)
        else:
            _write_out(stream)
