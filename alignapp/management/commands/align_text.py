import os
import sys
import warnings
from argparse import ArgumentParser
from collections import deque
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import orjson
from tqdm import tqdm

from alignapp import Link, Model, ModelError, load_model
from alignapp.api import Text
from annotation.bitext.sentences import Sentence
from annotation.errors import UserError
from annotation.formats.common.limits import LINE_CHARACTERS, SENTENCE_TOKENS
from annotation.management.base import UserCommand


class Pair(NamedTuple):
    texts: tuple[Text, Text]
    tokens: tuple[Sequence[str], Sequence[str]]


class Command(UserCommand):
    help = "Align the words of each line of standard input: source TAB target, or with |||."
    needs_database = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        which = parser.add_mutually_exclusive_group(required=True)
        which.add_argument("--model", metavar="FILE", type=Path, help="as export_model writes")
        which.add_argument("--languages", nargs=2, metavar=("SRC", "TGT"), help="with no training")
        parser.add_argument("--tokenized", action="store_true", help="split at spaces only")
        parser.add_argument("--json", action="store_true", help="tokens and links, a line each")

    def handle(self, *args: Any, **flags: Any) -> None:
        try:
            with warnings.catch_warnings(
                record=True, action="always", category=UserWarning
            ) as notes:
                model = load_model(flags["model"], languages=flags["languages"])
            for note in notes:
                self.note(str(note.message))
            self._stream(model, flags["tokenized"], flags["json"])
        except ModelError as error:
            raise UserError(str(error)) from error
        except BrokenPipeError:  # As under `| head`. Python would flush again at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())

    def _stream(self, model: Model, is_tokenized: bool, as_json: bool) -> None:
        waiting: deque[Pair | None] = deque()

        def pairs() -> Iterator[tuple[Text, Text]]:
            for number, line in enumerate(_lines(), 1):
                try:
                    pair = _pair(line, model, is_tokenized)
                except UserError as error:
                    with tqdm.external_write_mode(sys.stderr):
                        self.note(f"Line {number:,} {error}, so its output is empty.")
                    pair = None
                waiting.append(pair)
                yield pair.texts if pair else ((), ())

        for links in tqdm(model.align(pairs()), total=_line_count(), unit=" pairs", disable=None):
            self.stdout.write(_written(waiting.popleft(), links, as_json) + "\n")
            self.stdout.flush()


def _line_count() -> int | None:
    """For the progress bar, if the input is a file."""
    if not (sys.stderr.isatty() and sys.stdin.buffer.seekable()) or sys.stdin.isatty():
        return None
    start = sys.stdin.buffer.tell()
    count = sum(1 for _ in _lines())
    sys.stdin.buffer.seek(start)
    return count


def _lines() -> Iterator[bytes | None]:
    """None for one that is too long, whose rest is skipped."""
    while line := sys.stdin.buffer.readline(LINE_CHARACTERS):
        rest = line
        while len(rest) == LINE_CHARACTERS and not rest.endswith(b"\n"):
            rest = sys.stdin.buffer.readline(LINE_CHARACTERS)
        yield line if rest is line else None


def _pair(line: bytes | None, model: Model, is_tokenized: bool) -> Pair:
    if line is None:
        raise UserError(f"is over {LINE_CHARACTERS:,} bytes")
    try:
        text = line.decode("utf-8-sig").rstrip("\r\n")
    except UnicodeDecodeError:
        raise UserError("is not UTF-8") from None
    sides = text.split("\t") if "\t" in text else text.split("|||")
    while len(sides) > 2 and not sides[-1].strip():
        sides.pop()
    if len(sides) != 2:
        raise UserError("needs one tab or one ||| between a source and a target")
    if is_tokenized:
        source, target = (Sentence.from_tokenized(side).tokens for side in sides)
        pair = Pair((source, target), (source, target))
    else:  # Taggers read the spacing, so the model gets the text as typed.
        tokens = model.tokenize(sides[0], "source"), model.tokenize(sides[1], "target")
        pair = Pair((sides[0].strip(), sides[1].strip()), tokens)
    if not all(pair.tokens):
        raise UserError("has an empty side")
    if max(map(len, pair.tokens)) > SENTENCE_TOKENS:
        raise UserError(f"has over {SENTENCE_TOKENS:,} tokens on a side")
    return pair


def _written(pair: Pair | None, links: list[Link], as_json: bool) -> str:
    if as_json and pair:
        (source, target), listed = pair.tokens, [link._asdict() for link in links]
        return orjson.dumps({"source": source, "target": target, "links": listed}).decode()
    return " ".join(f"{x.source}{'-' if x.sure else 'p'}{x.target}" for x in links)
