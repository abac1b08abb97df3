"""The one place where bytes become text and lines. Every reader goes through it."""

import codecs
import re
from collections.abc import Iterator
from functools import cached_property
from itertools import islice

from annotation.formats.common import limits
from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.files.encoding import CHOOSE_ENCODING, detect_encoding
from annotation.formats.files.unpacking import blocks_of, check_whole

# CR CR LF is what CRLF becomes when a Windows program writes it in text mode.
_LINE_END = re.compile(r"\r\r\n|\r\n|\r")
_LONE_CR = re.compile(r"\r(?!\r?\n)")
_BYTE_ORDER_MARK = "\ufeff"
_DOS_END_OF_FILE = "\x1a"
_SAMPLE_LINES = 100

NUL_CAUSE = "it holds a NUL character (U+0000), which a database cannot store. Remove it"


def is_blank(line: str) -> bool:
    """Other white space, such as U+3000, can be a token."""
    return not line.strip(" \t")


class TextFile:
    """A file that can be read as text any number of times, as a stream."""

    def __init__(self, file: InputFile, options: ReadOptions, notes: list[str]) -> None:
        self.input = file
        """For a binary format, which reads it with `unpacking.opened`."""
        self.name = file.name
        self._options = options
        self._notes = notes

    @cached_property
    def encoding(self) -> str:
        check_whole(self.input)
        return detect_encoding(self.input, self._options, self._notes)

    def chunks(self) -> Iterator[str]:
        """The text, with no byte-order mark, and with every line end as LF."""
        decoder = codecs.getincrementaldecoder(self.encoding)()
        blocks = blocks_of(self.input)
        line, held, is_first, is_last = 1, "", True, False
        has_lf_lines = False
        while not is_last:
            block = next(blocks, b"")
            is_last = not block
            try:
                text = held + decoder.decode(block, final=is_last)
            except UnicodeError as error:
                raise self._undecodable(line, held, error) from None
            if is_first:
                text, is_first = text.lstrip(_BYTE_ORDER_MARK), False
                has_lf_lines = text.count("\n") > len(_LONE_CR.findall(text))
            # A CR at the end may be followed by an LF in the next block.
            end = len(text) if is_last else max(len(text.rstrip("\r")), len(text) - 2)
            text, held = text[:end], text[end:]
            if "\r" in text:
                if has_lf_lines and _LONE_CR.search(text):
                    text = _LONE_CR.sub(" ", text)
                    self.note(
                        f"A carriage return inside a line of {self.name} was read as a space."
                    )
                text = _LINE_END.sub("\n", text)
            if "\0" in text:
                line += text.count("\n", 0, text.index("\0"))
                raise FormatError(self.name, line, NUL_CAUSE)
            line += text.count("\n")
            yield text

    def lines(self) -> Iterator[tuple[int, str]]:
        """Numbered from 1. U+0085, U+2028 and form feed end no line."""
        number, blanks, rest = 0, 0, ""
        for chunk in self.chunks():
            lines = (rest + chunk).split("\n")
            if len(lines[0]) > limits.LINE_CHARACTERS:  # The others are shorter than a chunk.
                cause = f"the line is over the limit of {limits.LINE_CHARACTERS:,} characters"
                raise FormatError(self.name, number + 1, cause)
            rest = lines.pop()
            for line in lines:
                number += 1
                blanks = blanks + 1 if not line or line.isspace() else 0
                if blanks > limits.BLANK_LINES:
                    cause = f"it is over the limit of {limits.BLANK_LINES:,} blank lines in a row"
                    raise FormatError(self.name, number, cause)
                yield number, line.lstrip(_BYTE_ORDER_MARK)  # Joined files keep their marks.
        if rest and rest != _DOS_END_OF_FILE:
            yield number + 1, rest.lstrip(_BYTE_ORDER_MARK)

    def whole(self) -> str:
        """For a format whose parser takes nothing less."""
        pieces, size = [], 0
        for chunk in self.chunks():
            pieces.append(chunk)
            if (size := size + len(chunk)) > limits.WHOLE_FILE_CHARACTERS:
                limit = f"{limits.WHOLE_FILE_CHARACTERS:,} characters"
                raise FormatError(self.name, None, f"it is over this format's limit of {limit}")
        return "".join(pieces).removesuffix(_DOS_END_OF_FILE)

    def note(self, text: str) -> None:
        """Once, however often the file is read."""
        if text not in self._notes:
            self._notes.append(text)

    def filled_lines(self) -> Iterator[tuple[int, str]]:
        return ((number, line) for number, line in self.lines() if not is_blank(line))

    @cached_property
    def start(self) -> str:
        return next(self.chunks())

    @cached_property
    def sample(self) -> list[str]:
        """The first lines that are not blank, by which formats recognise their files."""
        return [line for _, line in islice(self.filled_lines(), _SAMPLE_LINES)]

    @cached_property
    def line_counts(self) -> range:
        """How many lines the file can be said to have, as blank ones at its end may be stray."""
        last = last_filled = 0
        for last, line in self.lines():
            if not is_blank(line):
                last_filled = last
        return range(last_filled, last + 1)

    def _undecodable(self, line: int, held: str, error: UnicodeError) -> FormatError:
        if isinstance(error, UnicodeDecodeError):
            before = held + error.object[: error.start].decode(self.encoding, "replace")
            line += _LINE_END.sub("\n", before).count("\n")
        return FormatError(self.name, line, f"this is not valid {self.encoding}", CHOOSE_ENCODING)
