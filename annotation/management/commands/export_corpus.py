import os
import sys
from argparse import ArgumentParser
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.actions.layers import layer_named
from annotation.errors import UserError
from annotation.exporting import export_corpus, pseudonyms_for, writable_formats
from annotation.management.base import UserCommand
from annotation.models import Comment


class Command(UserCommand):
    help = "Write a corpus, with one, several or all of its layers."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.add_argument("--format", required=True, help=", ".join(writable_formats()))
        parser.add_argument("--layer", action="append", default=[], help="repeat it for several")
        parser.add_argument("--comments", action="store_true", help="include them, in XML")
        parser.add_argument("--pseudonyms", action="store_true", help="replace people's names")
        parser.add_argument("--output", metavar="FILE", type=Path, help="or standard output")

    def handle(self, *args: Any, **options: Any) -> None:
        corpus = corpus_named(options["name"])
        layers = [layer_named(corpus, name) for name in dict.fromkeys(options["layer"])]
        losses: list[str] = []
        comments = Comment.objects.filter(thread__pair__corpus=corpus)
        stream = export_corpus(
            corpus,
            options["format"],
            layers,
            losses,
            visible=corpus.layers.all(),
            comments=comments if options["comments"] else None,
            pseudonyms=pseudonyms_for(corpus) if options["pseudonyms"] else None,
        )
        if options["output"]:
            _write_file(options["output"], stream)
        else:
            _write_out(stream)
        for loss in losses:
            self.note(loss)


def _write_out(stream: Iterable[bytes]) -> None:
    try:
        sys.stdout.buffer.writelines(stream)
        sys.stdout.buffer.flush()
    except BrokenPipeError:  # As under `| head`. Python would flush again at exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _write_file(path: Path, stream: Iterable[bytes]) -> None:
    """A failed export must not destroy the one before, so it is renamed into place."""
    is_device = path.exists() and not path.is_file()
    draft = path if is_device else path.resolve().with_name(f".{path.name}.{os.getpid()}")
    try:
        with draft.open("wb") as file:
            file.writelines(stream)
        if not is_device:
            draft.replace(path.resolve())
    except OSError as error:
        raise UserError(f"Cannot write {path}: {error.strerror}.") from error
    finally:
        if not is_device and draft.exists():
            draft.unlink()
