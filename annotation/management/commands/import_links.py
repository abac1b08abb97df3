from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.actions.importing.layer import start_links_import
from annotation.actions.importing.sources import options_of
from annotation.formats.common.wording import counted
from annotation.management.base import UserCommand, seldom_collecting
from annotation.management.reading import (
    add_reading_options,
    all_or_nothing,
    read_options,
    readable_files,
)


class Command(UserCommand):
    help = "Add a file of links to a corpus, as a new layer. All is imported, or nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument("--layer", required=True, help="the new layer's name")
        add_reading_options(parser)

    @seldom_collecting()
    def handle(self, *args: Any, **flags: Any) -> None:
        with all_or_nothing():
            paths, corpus = readable_files(flags), corpus_named(flags["name"])
            job = start_links_import(corpus, paths, read_options(flags))
            self.run_job(job)
        layer = corpus.layers.get(name=options_of(job).layer)
        pairs = counted(layer.alignments.count(), "pair")
        self.stdout.write(f"Imported the links of {pairs} as “{layer}”.")
