"""NAACL's links, one a line: `sentence source target [S|P] [confidence]`. Word 0 is null."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from annotation.bitext.links import LinkSet
from annotation.formats.common import limits
from annotation.formats.common.base import ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.common.identifiers import looks_like_identifier
from annotation.formats.common.slots import FoundLinks, Slots
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.links.groups import Group, Groups, check_group_count, read_groups
from annotation.formats.links.notation import CHOOSE_BASE
from annotation.formats.links.numbering import Entry, pair_up

_LINK = re.compile(
    r"([0-9]{1,6})\s+([0-9]{1,6})(?:\s+([SP]))?(?:\s+([0-9]*[.,]?[0-9]+(?:e[-+]?[0-9]{1,3})?))?",
    re.IGNORECASE,
)
_LONGEST_LINK = 100


def recognises(file: TextFile) -> bool:
    lines = [_split(line) for line in file.sample]
    fitting = sum(looks_like_identifier(first) and bool(_match(rest)) for first, rest in lines)
    return 2 * fitting > len(lines) or (not lines and file.name.lower().endswith(".wa"))


def read(file: TextFile, slots: Slots, options: ReadOptions, notes: list[str]) -> FoundLinks:
    base = 1 if options.index_base is None else options.index_base

    pairs = pair_up(file.name, lambda: _entries(file, base, options), slots, 1, notes)
    return replace(read_groups(file.name, pairs, options, notes), index_base=base)


def written(number: str, links: LinkSet) -> str:
    lines = [
        f"{number} {link.source + 1} {link.target + 1} {'S' if link.sure else 'P'}"
        + ("\n" if link.confidence is None else f" {link.confidence}\n")
        for link in links
    ]
    lines += [f"{number} {source + 1} 0 S\n" for source in links.source_nulls]
    lines += [f"{number} 0 {target + 1} S\n" for target in links.target_nulls]
    return "".join(lines)


def _entries(file: TextFile, base: int, options: ReadOptions) -> Iterator[Entry]:
    current = ""
    groups: Groups = []
    for number, line in file.lines():
        identifier, rest = _split(line)
        if not identifier or identifier[0] == "#":
            continue
        group = _group(rest, base) if len(rest) <= _LONGEST_LINK else None
        if group is None:
            cause = (
                f"{quoted(line)} is not a link. Write the numbers of the sentence and of its "
                "two words, then perhaps S or P, and a confidence from 0 to 1"
            )
            raise FormatError(file.name, number, cause)
        if not (group.sources or group.targets):
            if options.index_base is None:
                cause = "the link joins null to null, unless this file counts words from 0"
                raise FormatError(file.name, number, cause, CHOOSE_BASE)
            continue
        if identifier != current and groups:
            yield current, groups[0][0], groups
            groups = []
        current = identifier
        groups.append((number, group))
        if len(groups) > limits.PAIR_LINKS:
            check_group_count(file.name, number, len(groups))
    if groups:
        yield current, groups[0][0], groups


def _split(line: str) -> tuple[str, str]:
    parts = line.split(None, 1)
    return (parts[0], parts[1].rstrip()) if len(parts) == 2 else (line.strip(), "")


def _match(text: str) -> re.Match[str] | None:
    return _LINK.fullmatch(text) if len(text) <= _LONGEST_LINK else None


@lru_cache(maxsize=1 << 16)  # Millions of links are spelled in a few thousand ways.
def _group(text: str, base: int) -> Group | None:
    match = _match(text)
    if not match:
        return None
    confidence = float(match[4].replace(",", ".")) if match[4] else None
    if confidence and confidence > 1:
        return None
    sources, targets = (
        (word - base,) if word >= base else () for word in map(int, match.group(1, 2))
    )
    return Group(text, sources, targets, match[3] not in ("P", "p"), "", confidence)
