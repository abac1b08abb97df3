"""Yawat's .aln: a pair's number, then groups such as `0,1:3:label`. An empty side is a null."""

import re
from collections.abc import Iterator
from functools import lru_cache

from annotation.bitext.groups import groups_of
from annotation.bitext.links import LinkSet
from annotation.formats.common.base import ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.common.identifiers import looks_like_identifier
from annotation.formats.common.losses import LossTally
from annotation.formats.common.slots import FoundLinks, Slots
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.links.groups import Group, read_groups
from annotation.formats.links.notation import has_only_colon_links
from annotation.formats.links.numbering import Entry, pair_up

Words = tuple[int, ...]

_WORDS = r"((?:[0-9]{1,6}(?:,[0-9]{1,6})*+)?)"
_GROUP = re.compile(rf"{_WORDS}:{_WORDS}(?::(.{{0,200}}))?")
_NOT_IN_LABEL = re.compile(r"[\s:]")
_NO_LABEL = "unspec"
_LONGEST_CACHED = 50

_FILLED = (
    "Links were added so that every word of a group is linked to all of the other side's ({})."
)
_ONE_LABEL = "Groups whose links differ in label were given the first label ({})."
_RESPELLED = "Spaces and colons in labels were written as underscores ({})."


def recognises(file: TextFile) -> bool:
    lines = [line.split() for line in file.sample]
    if any(map(has_only_colon_links, file.sample)):
        return False
    numbered = [items for items in lines if items and looks_like_identifier(items[0])]
    rests = [items[1:] for items in numbered if len(items) > 1]
    if not rests:
        return len(numbered) == len(lines) and file.name.lower().endswith(".aln")
    grouped = sum(all(map(_GROUP.fullmatch, rest)) for rest in rests)
    return 2 * len(numbered) > len(lines) and 2 * grouped > len(rests)


def read(file: TextFile, slots: Slots, options: ReadOptions, notes: list[str]) -> FoundLinks:
    def group(line: int, item: str) -> Group:
        if found := _cached_group(item) if len(item) <= _LONGEST_CACHED else _group(item):
            return found
        cause = f"{quoted(item)} is not a group of words. Groups are written like 0,1:3:label"
        raise FormatError(file.name, line, cause)

    def entries() -> Iterator[Entry]:
        for number, line in file.lines():
            if items := line.split():
                yield items[0], number, [(number, group(number, item)) for item in items[1:]]

    return read_groups(file.name, pair_up(file.name, entries, slots, 0, notes), options, notes)


def written(number: str, links: LinkSet, tally: LossTally) -> str:
    labels = {link.cell: link.label for link in links if link.label}
    items = [number]
    groups = _groups(links)
    is_mixed = is_respelled = False
    for sources, targets in groups:
        spelled = _NO_LABEL
        if labels:
            own = [labels.get((i, j), "") for i in sources for j in targets]
            label = next(filter(None, own), _NO_LABEL)
            spelled = _NOT_IN_LABEL.sub("_", label)
            is_mixed |= len(set(own)) > 1
            is_respelled |= spelled != label
        items.append(f"{_listed(sources)}:{_listed(targets)}:{spelled}")
    for side, nulls in (("source", links.source_nulls), ("target", links.target_nulls)):
        for word in nulls:
            label = links.null_label(side, word) or _NO_LABEL
            spelled = _NOT_IN_LABEL.sub("_", label)
            is_respelled |= spelled != label
            items.append(f"{word}::{spelled}" if side == "source" else f":{word}:{spelled}")
    tally.add(_FILLED, sum(len(one) * len(other) for one, other in groups) > len(links.links))
    tally.add(_ONE_LABEL, is_mixed)
    tally.add(_RESPELLED, is_respelled)
    return " ".join(items) + "\n"


def _groups(links: LinkSet) -> list[tuple[Words, Words]]:
    """Whole groups, as most are, show themselves by their words having the same partners."""
    partners: dict[int, Words] = {}
    for link in links.links:
        partners[link.source] = (*partners.get(link.source, ()), link.target)
    sharing: dict[Words, Words] = {}
    for source, targets in partners.items():
        sharing[targets] = (*sharing.get(targets, ()), source)
    if sum(map(len, sharing)) == len(set().union(*sharing)):
        return [(sources, targets) for targets, sources in sharing.items()]
    return [(group.source, group.target) for group in groups_of(links.cells)]


@lru_cache(maxsize=1 << 12)
def _listed(words: Words) -> str:
    return ",".join(map(str, words))


def _group(item: str) -> Group | None:
    match = _GROUP.fullmatch(item)
    if not match or not (match[1] or match[2]):
        return None
    sources, targets = (
        tuple(map(int, side.split(","))) if side else () for side in match.group(1, 2)
    )
    return Group(item, sources, targets, label="" if match[3] in (None, _NO_LABEL) else match[3])


_cached_group = lru_cache(maxsize=1 << 16)(_group)
