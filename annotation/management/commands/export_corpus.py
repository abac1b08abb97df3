import os
import sys
from argparse import ArgumentParser
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from annotation.actions.corpora import corpus_named
from annotation.actions.layers import layer_named
from annotation.errors import UserError
from annotation.formats.svg import VIEWS
from annotation.management.base import UserCommand, seldom_collecting
from annotation.models import Corpus, Layer
from annotation.queries.corpora import comments_in
from annotation.queries.documents import document_named
from annotation.queries.export import export_corpus, pair_figure, pseudonyms_for, writable_formats

FIGURE = "svg"


class Command(UserCommand):
    help = "Write a corpus, with one, several or all of its layers, or one pair as a figure."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME")
        formats = ", ".join([*writable_formats(), FIGURE])
        parser.add_argument("--format", required=True, help=formats)
        parser.add_argument("--layer", action="append", default=[], help="repeat it for several")
        parser.add_argument("--document", metavar="TITLE", help="write this one alone")
        parser.add_argument("--comments", action="store_true", help="include them, in XML")
        parser.add_argument("--pseudonyms", action="store_true", help="replace people's names")
        parser.add_argument("--pair", metavar="N", type=int, help="for svg: its number, from 1")
        parser.add_argument("--view", choices=list(VIEWS), help="for svg; rows by default")
        parser.add_argument("--output", metavar="FILE", type=Path, help="or standard output")

    @seldom_collecting()
    def handle(self, *args: Any, **options: Any) -> None:
        corpus = corpus_named(options["name"])
        layers = [layer_named(corpus, name) for name in dict.fromkeys(options["layer"])]
        losses: list[str] = []
        if options["format"] == FIGURE:
            stream = _figure(corpus, layers, options)
        else:
            stream = _whole(corpus, layers, options, losses)
        if options["output"]:
            write_file(options["output"], stream)
        else:
            _write_out(stream)
        for loss in losses:
            self.note(loss)


def _figure(corpus: Corpus, layers: list[Layer], options: dict[str, Any]) -> Iterable[bytes]:
    if options["pair"] is None or len(layers) != 1:
        raise UserError("A figure shows one pair in one layer: give --pair N and one --layer.")
    return [pair_figure(corpus, options["pair"], layers[0], options["view"] or "rows").encode()]


def _whole(
    corpus: Corpus, layers: list[Layer], options: dict[str, Any], losses: list[str]
) -> Iterable[bytes]:
    if options["pair"] is not None or options["view"]:
        raise UserError(
            f"--pair and --view are for --format {FIGURE}. Other formats hold all pairs."
        )
    stream = export_corpus(
        corpus,
        options["format"],
        layers,
        losses,
        visible=corpus.layers.all(),
        comments=comments_in(corpus) if options["comments"] else None,
        pseudonyms=pseudonyms_for(corpus) if options["pseudonyms"] else None,
        document=options["document"] and document_named(corpus, options["document"]),
    )
    format = writable_formats()[options["format"]]
    if (format.is_binary or format.write_files) and not options["output"] and sys.stdout.isatty():
        raise UserError(
            f"{format.title} is written as a {format.extension} file, which a terminal cannot "
            f"show. Add --output FILE{format.extension}."
        )
    return stream


def _write_out(stream: Iterable[bytes]) -> None:
    try:
        sys.stdout.buffer.writelines(stream)
        sys.stdout.buffer.flush()
    except BrokenPipeError:  # As under `| head`. Python would flush again at exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def write_file(path: Path, stream: Iterable[bytes]) -> None:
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
