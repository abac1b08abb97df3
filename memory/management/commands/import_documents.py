from argparse import ArgumentParser
from typing import Any

from annotation.management.commands import import_corpus
from annotation.management.reading import add_document_options, add_text_options, readable_files
from memory.sentences import fetch_encoder


class Command(import_corpus.Command):
    help = "Align the sentences of a document and its translation, into a corpus."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        add_document_options(parser)
        add_text_options(parser)
        parser.add_argument("--tokenized", action="store_true", help="split words at spaces only")

    def handle(self, *args: Any, **flags: Any) -> None:
        readable_files(flags)  # Before a long download.
        if obstacle := fetch_encoder():
            self.note(obstacle)
        super().handle(*args, **flags)
