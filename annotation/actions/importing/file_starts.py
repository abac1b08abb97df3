"""Small files made from the starts of large ones, since readers pass over a whole file first."""

import re
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from annotation.actions.importing.sources import Files
from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.files.decoding import TextFile
from annotation.formats.registry import FORMATS

LARGE_BYTES = 1_000_000
LINES = 1_500  # A multiple of three, which is how many lines a pair takes in some formats.
SENTENCE_BLOCKS = 200
CHARACTERS = 1_000_000

_PAIR_END = re.compile(r"</(?:[\w.-]+:)?(?:tu|trans-unit|unit|pair|sentence)\s*>")
_TAG = re.compile(r"<(/?)([\w:.-]+)[^<>]*?(/?)>")


class Starts(NamedTuple):
    files: Files
    options: ReadOptions
    encoding: str
    """Of the first file itself. The starts are all in UTF-8."""
    notes: list[str]


def are_large(files: Files) -> bool:
    return any(file.path.stat().st_size > LARGE_BYTES for file in files.values())


def starts_of(files: Files, options: ReadOptions, folder: Path) -> Starts:
    """A cut may fall badly, so a fault found in these must be confirmed on the files themselves.

    Raises FormatError for what is not text, such as a zip or a workbook.
    """
    notes: list[str] = []
    texts = {part: TextFile(file, options, notes) for part, file in files.items()}
    starts = {part: InputFile(folder / part, text.name) for part, text in texts.items()}
    for part, text in texts.items():
        starts[part].path.write_bytes(_start(text).encode())
    return Starts(starts, replace(options, encoding=None), texts["file"].encoding, notes)


def _start(file: TextFile) -> str:
    text = ""
    for chunk in file.chunks():
        text += chunk
        if len(text) > CHARACTERS:
            break
    if text.lstrip().startswith("<") and (ends := [end.end() for end in _PAIR_END.finditer(text)]):
        return _closed(text[: ends[-1]])
    if FORMATS["conllu"].recognises(file):
        return "".join(f"{block}\n\n" for block in text.split("\n\n")[:-1][:SENTENCE_BLOCKS])
    return "".join(f"{line}\n" for _, line in islice(file.lines(), LINES))


def _closed(xml: str) -> str:
    still_open: list[str] = []
    for is_end, name, is_empty in _TAG.findall(xml):
        if is_end:
            del still_open[-1:]
        elif not is_empty:
            still_open.append(name)
    return xml + "".join(f"</{name}>" for name in reversed(still_open))
