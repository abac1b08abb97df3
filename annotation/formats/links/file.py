"""A file with one line of links a pair, kept in step with the pairs that it belongs to."""

import re
from collections.abc import Iterable, Iterator

from annotation.formats.common.base import ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.common.identifiers import looks_like_identifier, same_identifier
from annotation.formats.common.slots import FoundLinks, Slot, Slots
from annotation.formats.common.wording import counted, quoted
from annotation.formats.files.decoding import TextFile, is_blank
from annotation.formats.links.notation import (
    LinkLine,
    first_misfit,
    looks_like_links,
    read_link_lines,
)

_LEADING_ITEM = re.compile(r"\s*(\S+)(\s?)(.*)", re.DOTALL)


def split_link_line(line: str) -> tuple[str, str]:
    """The leading identifier, if any, and the links."""
    match = _LEADING_ITEM.fullmatch(line)
    if match and not looks_like_links(match[1]):
        first, separator, rest = match.groups()
        if first.isdecimal() or (separator == "\t" and looks_like_identifier(first)):
            return first, rest
    return "", line


def read_links_file(
    file: TextFile, slots: Slots, options: ReadOptions, notes: list[str]
) -> FoundLinks:
    count = last_line = 0
    for slot in slots():
        count, last_line = count + 1, slot.line
    # Blank lines between pairs may or may not have their twins in the links file.
    by_line = last_line > count and last_line in file.line_counts and _has_same_gaps(file, slots)

    def lines() -> Iterator[LinkLine]:
        return _in_step(file, slots(), by_line)

    if not by_line and count not in file.line_counts:
        found = file.line_counts[0 if file.line_counts[0] > count else -1]
        misfit = first_misfit(file.name, lines(), options)
        cause = f"the file has {counted(found, 'line')} of links for {counted(count, 'pair')}"
        if misfit:
            cause += ", and this is the first line whose links do not fit"
        cause += ". Give every pair one line, empty if it has no links"
        raise FormatError(file.name, misfit or min(found, count) + 1, cause)
    return read_link_lines(file.name, lines, options, notes)


def _has_same_gaps(file: TextFile, slots: Slots) -> bool:
    pair_lines = (slot.line for slot in slots())
    # Both run upwards, so each `in` resumes where the last one stopped.
    return all(number in pair_lines for number, _ in file.filled_lines())


def _in_step(file: TextFile, slots: Iterable[Slot], by_line: bool) -> Iterator[LinkLine]:
    has_identifiers = bool(file.sample) and bool(split_link_line(file.sample[0])[0])
    lines = file.lines()
    offset = None
    for position, slot in enumerate(slots):
        found = next((one for one in lines if not by_line or one[0] == slot.line), None)
        if found is None:
            return
        number, text = found
        if has_identifiers and not is_blank(text):
            identifier, text = split_link_line(text)
            cause = ""
            if not identifier:
                cause = "the line has no identifier, though the first one has"
            elif slot.ref:
                if not same_identifier(identifier, slot.ref):
                    cause = f"the links are for {quoted(identifier)}, not {quoted(slot.ref)}"
            elif identifier.isdecimal() and len(identifier) < 20:
                # Numbers may have gaps, but lines that were sorted or shuffled go backwards.
                if offset is not None and int(identifier) - position < offset:
                    cause = f"the identifier {identifier} is out of order"
                offset = int(identifier) - position
            if cause:
                raise FormatError(file.name, number, f"{cause}. Keep the lines in the pairs' order")
        yield LinkLine(number, text, slot.size)
