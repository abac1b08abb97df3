import os
import sys
import warnings
from argparse import ArgumentParser
from collections import deque
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import orjson
from tqdm import tqdm

from alignapp import Link, Model, ModelError, load_model
from annotation.bitext.sentences import SIDES, Sentence
from annotation.errors import UserError
from annotation.formats.common.limits import LINE_CHARACTERS, SENTENCE_TOKENS
from annotation.management.base import UserCommand

Tokens = tuple[list[str], list[str]]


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
            with warnings.catch_warnings(record=True) as notes:
                model = load_model(flags["model"], languages=flags["languages"])
            for note in notes:
                self.note(str(note.message))
            self._stream(model, flags["tokenized"], flags["json"])
        except ModelError as error:
            raise UserError(str(error)) from error
        except BrokenPipeError:  # As under `| head`. Python would flush again at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())

    def _stream(self, model: Model, is_tokenized: bool, as_json: bool) -> None:
        waiting: deque[Tokens | None] = deque()

        def pairs() -> Iterator[Tokens]:
            for number, line in enumerate(_lines(), 1):
                try:
                    waiting.append(_tokens(line, model, is_tokenized))
                except UserError as error:
                    self.note(f"Line {number:,} {error}, so its output is empty.")
                    waiting.append(None)
                yield waiting[-1] or ([], [])

        for links in tqdm(model.align(pairs()), unit=" pairs", disable=None):
            self.stdout.write(_written(waiting.popleft(), links, as_json) + "\n")
            self.stdout.flush()


def _lines() -> Iterator[bytes | None]:
    """None for one that is too long, whose rest is skipped."""
    while line := sys.stdin.buffer.readline(LINE_CHARACTERS):
        rest = line
        while len(rest) == LINE_CHARACTERS and not rest.endswith(b"\n"):
            rest = sys.stdin.buffer.readline(LINE_CHARACTERS)
        yield line if rest is line else None


def _tokens(line: bytes | None, model: Model, is_tokenized: bool) -> Tokens:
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
    source, target = (
        list(Sentence.from_tokenized(one).tokens) if is_tokenized else model.tokenize(one, side)
        for one, side in zip(sides, SIDES, strict=True)
    )
    if not (source and target):
        raise UserError("has an empty side")
    if max(len(source), len(target)) > SENTENCE_TOKENS:
        raise UserError(f"has over {SENTENCE_TOKENS:,} tokens on a side")
    return source, target


def _written(tokens: Tokens | None, links: list[Link], as_json: bool) -> str:
    if as_json and tokens:
        listed = [link._asdict() for link in links]
        return orjson.dumps({"source": tokens[0], "target": tokens[1], "links": listed}).decode()
    return " ".join(f"{x.source}{'-' if x.sure else 'p'}{x.target}" for x in links)
