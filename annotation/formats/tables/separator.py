"""Which character parts the cells of a text table, though its sentences are full of commas."""

import re
from collections import Counter
from itertools import dropwhile, islice
from typing import NamedTuple

from annotation.formats.common.base import SEPARATORS, ReadOptions
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.tables.header import read_header
from annotation.formats.tables.quoting import split_rows, trimmed
from annotation.formats.tables.top import TITLE_ROWS

_SAMPLE_ROWS = 300
_SAMPLE_CHARACTERS = 1_000_000
_SAMPLE_LINE_CHARACTERS = 10_000
_DECLARATION = re.compile(r' *"?sep=(.)"?[ ,;\t]*', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_ANY_SEPARATOR = re.compile(f"[{re.escape(''.join(SEPARATORS.values()))}]")
_NAMES = {character: name for name, character in SEPARATORS.items()} | {"\\t": "tab"}

CHOOSE_SEPARATOR = Remedy(
    "separator",
    f"add --separator with one of {', '.join(SEPARATORS)}",
    "choose the separator",
)


class Fit(NamedTuple):
    """The signs that a character is the separator, the weightiest first."""

    gives_header: bool
    parts_most_rows: bool
    is_unlike_prose: bool
    """Punctuation has a space after it, or digits around it."""
    regularity: float
    """The share of rows with the usual number of cells."""
    respects_quotes: bool

    @property
    def is_evident(self) -> bool:
        """Enough to call a file a table, when nothing else says that it is one."""
        return self.gives_header or (self.is_unlike_prose and self.regularity >= 0.6)


def declared_separator(file: TextFile) -> str | None:
    """The character of a first line such as `sep=;`, which Excel obeys."""
    found = _DECLARATION.fullmatch(file.sample[0]) if file.sample else None
    return found[1] if found else None


def separator_name(file: TextFile, options: ReadOptions) -> str:
    if chosen := options.separator or declared_separator(file):
        name = _NAMES.get(chosen, chosen.lower())
        if name not in SEPARATORS:
            cause = f"{quoted(chosen)} is not a known separator"
            raise FormatError(file.name, None, cause, CHOOSE_SEPARATOR)
        return name
    if not file.sample:
        raise FormatError(file.name, None, "the file is empty")
    found = fits(file, options)
    if not found:
        cause = "no comma, semicolon or tab parts its rows into a source and a target"
        raise FormatError(file.name, None, cause)
    best = [name for name, fit in found.items() if fit == max(found.values())]
    if len(best) > 1:
        cause = f"its columns could be parted at each {' or at each '.join(best)}"
        raise FormatError(file.name, next(file.filled_lines())[0], cause, CHOOSE_SEPARATOR)
    return best[0]


def fits(file: TextFile, options: ReadOptions) -> dict[str, Fit]:
    """For each separator that parts any of the first rows."""
    found = {name: _fit(file, character, options) for name, character in SEPARATORS.items()}
    return {name: fit for name, fit in found.items() if fit}


def _fit(file: TextFile, separator: str, options: ReadOptions) -> Fit | None:
    sample = [line[:_SAMPLE_LINE_CHARACTERS] for line in file.sample]
    if not any(separator in line for line in file.sample):
        return None
    rows: list[list[str]] = []
    is_sound, size = True, 0
    try:
        for _, row in islice(split_rows(file.name, file.filled_lines(), separator), _SAMPLE_ROWS):
            rows.append(row)
            size += sum(map(len, row))
            if size > _SAMPLE_CHARACTERS:
                break
    except FormatError:  # If this is the separator all the same, reading will name the fault.
        is_sound = False
        rows += (line.split(separator, _SAMPLE_ROWS) for line in sample[len(rows) :])
    titles = min(TITLE_ROWS, len(rows) // 2)
    rows[:titles] = dropwhile(lambda row: len(row) == 1, rows[:titles])
    widths = Counter(len(row) for row in rows if len(row) > 1)
    if not widths:
        return None

    bare = _QUOTED.sub('""', "\n".join(sample))
    mark = re.escape(separator)
    tight = len(re.findall(rf'(?<!\d){mark}(?![ \n”’»)])|{mark}(?![ \n”’»)\d])|{mark} +"', bare))
    sampled = sum(len(row) > 1 for row in rows[: len(sample)])
    # Cut at its commas, a sentence that lists languages would pass for a header.
    top = (row for row in rows[: TITLE_ROWS + 1] if not _ANY_SEPARATOR.search("".join(row)))
    headers = (read_header(list(map(trimmed, row)), options) for row in top)
    return Fit(
        gives_header=any(headers),
        parts_most_rows=widths.total() >= 0.8 * len(rows),
        is_unlike_prose=separator == "\t" or tight > sampled / 2,
        regularity=max(widths.values()) / len(rows),
        respects_quotes=is_sound and not any(cell.count('"') % 2 for row in rows for cell in row),
    )
