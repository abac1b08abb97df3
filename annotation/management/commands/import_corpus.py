import time
from argparse import ArgumentParser
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.actions.importing.append import AppendUnderWay, start_append
from annotation.actions.importing.corpus import start_import
from annotation.formats.common.base import ReadOptions
from annotation.formats.common.wording import counted
from annotation.management.base import UserCommand, seldom_collecting
from annotation.management.reading import (
    add_reading_options,
    add_text_options,
    all_or_nothing,
    read_options,
    readable_files,
)
from annotation.models import Corpus, Job


class Command(UserCommand):
    help = "Create a corpus from one or two files, or add to one. All is imported, or nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument("target_file", metavar="TARGET_FILE", type=Path, nargs="?")
        parser.add_argument(
            "--languages",
            nargs=2,
            metavar=("SRC", "TGT"),
            help="codes or names, unless the file says",
        )
        add_text_options(parser)
        parser.add_argument("--tokenized", action="store_true", help="split at spaces only")
        parser.add_argument("--links", dest="links_file", metavar="FILE", type=Path)
        parser.add_argument("--layer", help=f"the links' layer; “{ReadOptions().layer}” by default")
        add_reading_options(parser)

    @seldom_collecting()
    def handle(self, *args: Any, **flags: Any) -> None:
        with all_or_nothing():
            paths, options = readable_files(flags), read_options(flags)
            if flags["append"]:
                job = self._start_append(corpus_named(flags["name"]), paths, options)
            else:
                job = start_import(flags["name"], paths, options)
            self.run_job(job)
        if flags["append"]:
            self.stdout.write(f"Added {counted(job.done, 'pair')} to “{job.corpus}”.")
        else:
            self.stdout.write(f"Imported {counted(job.done, 'pair')} into “{job.corpus}”.")

    def _start_append(self, corpus: Corpus, paths: Mapping[str, Path], options: ReadOptions) -> Job:
        """Another command will end, or be found dead. A job for workers may never be run."""
        has_said_so = False
        while True:
            try:
                return start_append(corpus, paths, options)
            except AppendUnderWay as refusal:
                if not refusal.job.in_foreground:
                    raise
            if not has_said_so:
                self.note(f"Waiting for another command that was adding pairs to “{corpus}”.")
                has_said_so = True
            time.sleep(1)
