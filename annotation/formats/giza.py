"""GIZA++'s A3 files. Each pair has a heading, its target, and then its source with the links:

# Sentence pair (1) source length 2 target length 3 alignment score : 0.02
le chat noir
NULL ({ 1 }) black ({ 3 }) cat ({ 2 })
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from annotation.bitext.sentences import Sentence
from annotation.formats.common.base import Reading, Size
from annotation.formats.common.errors import FormatError
from annotation.formats.common.matching import matched
from annotation.formats.common.slots import FoundLinks
from annotation.formats.common.wording import counted, quoted
from annotation.formats.files.decoding import TextFile, is_blank
from annotation.formats.format import Format, Upload
from annotation.formats.links.groups import Group, Groups, read_groups
from annotation.formats.rows import Row, Rows, read_rows

_HEADING = re.compile(
    r"\s*#\s*Sentence\s+pair\s*\(([0-9]{1,18})\)"
    r"(?:\s+source\s+length\s+([0-9]{1,9})\s+target\s+length\s+([0-9]{1,9}))?",
    re.IGNORECASE,
)
_WORD = re.compile(r" *+([^ ]++) ++\(\{((?: ++[1-9][0-9]{0,5}+)*+) *+\}\)")


def recognises(file: TextFile) -> bool:
    return any(map(_HEADING.match, file.sample[:1]))


def read(upload: Upload) -> Reading:
    def each() -> Iterator[Row]:
        return (row for row, _ in _pairs(upload))

    def read_own_links() -> FoundLinks:
        return _links(upload, None)

    return read_rows(upload, Rows(each, have_links=True, tokenized=True, read_links=read_own_links))


def _links(upload: Upload, sizes: Sequence[Size] | None) -> FoundLinks:
    name = upload.file.name

    def pairs() -> Iterator[tuple[Size, Groups]]:
        found = ((row.line, row.size, (row.size, groups)) for row, groups in _pairs(upload))
        return (value for *_, value in found) if sizes is None else matched(name, found, sizes)

    return read_groups(name, pairs, replace(upload.options, swap_links=False), upload.notes)


def _pairs(upload: Upload) -> Iterator[tuple[Row, Groups]]:
    """GIZA++ is run in both directions, so swapping turns the sentences round with their links."""
    file = upload.file
    lines = file.lines()
    for number, line in lines:
        if is_blank(line):
            continue
        heading = _HEADING.match(line)
        if not heading:
            cause = f"{quoted(line)} stands where “# Sentence pair” should begin a pair"
            raise FormatError(file.name, number, cause)
        rest = [text.strip(" \t") for _, text in islice(lines, 2)]
        if len(rest) < 2:
            raise FormatError(file.name, number, "the file ends before this pair's links")
        words, groups = _source(file.name, number + 2, rest[1])
        row = Row(number, " ".join(words), " ".join(_tokens(rest[0])), heading[1])
        _check_lengths(file.name, row, heading)
        if upload.options.swap_links:
            row = row._replace(source=row.target, target=row.source)
            groups = [(at, group.swapped()) for at, group in groups]
        yield row, groups


def _tokens(line: str) -> tuple[str, ...]:
    return Sentence.from_tokenized(line).tokens


def _source(file: str, line: int, text: str) -> tuple[list[str], Groups]:
    """Read from the left, word by word, as a word may itself be `(` or `({`."""
    words: list[str] = []
    groups: Groups = []
    position = 0
    while position < len(text) or not words:
        match = _WORD.match(text, position)
        if not match or (not words and match[1] != "NULL"):
            cause = (
                f"{quoted(text[position:].lstrip(' '))} is not a word with its links. "
                "The line is written like NULL ({ }) word ({ 1 2 })"
            )
            raise FormatError(file, line, cause)
        if match[2]:
            targets = tuple(int(target) - 1 for target in match[2].split())
            sources = (len(words) - 1,) if words else ()
            groups.append((line, Group(match[0].lstrip(" "), sources, targets)))
        words.append(match[1])
        position = match.end()
    return words[1:], groups


def _check_lengths(file: str, row: Row, heading: re.Match[str]) -> None:
    for side, stated, found in zip(
        ("source", "target"), heading.group(2, 3), row.size, strict=True
    ):
        if stated and int(stated) != found:
            cause = (
                f"the heading gives {counted(int(stated), f'{side} word')}, but there are {found}"
            )
            raise FormatError(file, row.line, cause)


FORMAT = Format(
    name="giza",
    title="GIZA++ A3",
    extension=".A3.final",
    media_type="text/plain; charset=utf-8",
    recognises=recognises,
    read=read,
    read_links=_links,
)
