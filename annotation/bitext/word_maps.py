"""Where each word goes when some pairs are replaced by others, and the links that follow it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import accumulate, product
from typing import NamedTuple

from annotation.bitext.links import Cell, Link, LinkSet, NullLabel
from annotation.bitext.records import AlignmentRecord
from annotation.bitext.sentences import SIDES, BiSentence, Side

Place = tuple[int, int]
"""A pair among the new ones, and a word in it."""

_SAME_WORD = 0.6
"""A retyped word that is this like the old one is a correction of it, and keeps its links."""


class Carried(NamedTuple):
    record: AlignmentRecord | None
    """None if no pair that its words came from had one."""
    severed: int
    """The links with an end in this pair that could not follow."""


@dataclass(frozen=True)
class WordMap:
    places: Mapping[Side, list[list[list[Place]]]]
    """By side, old pair and word. A word may go to several places, or to none."""
    count: int
    """Of the new pairs."""

    @classmethod
    def between(cls, old: Sequence[BiSentence], new: Sequence[BiSentence]) -> "WordMap":
        places = {}
        for side in SIDES:
            before, after = (
                [x for one in pairs for x in one.side(side).tokens] for pairs in (old, new)
            )
            flat = [(k, at) for k, one in enumerate(new) for at in range(len(one.side(side)))]
            found = iter([flat[at] for at in own] for own in _token_places(before, after))
            places[side] = [[next(found) for _ in one.side(side).tokens] for one in old]
        return cls(places, len(new))

    @classmethod
    def within_pair(cls, packed: Mapping[Side, list[list[int]]]) -> "WordMap":
        return cls({side: [[[(0, x) for x in own] for own in packed[side]]] for side in SIDES}, 1)

    def packed(self, old: int | None, new: int | None) -> dict[Side, list[list[int]]]:
        """The part of it that leads from one pair to another, for `within_pair`."""
        rows = {side: [] if old is None else self.places[side][old] for side in SIDES}
        return {side: [[at for k, at in own if k == new] for own in rows[side]] for side in SIDES}

    def origins(self) -> list[dict[int, int]]:
        """For each new pair, how many words each old pair gave it, in their order."""
        found: list[dict[int, int]] = [defaultdict(int) for _ in range(self.count)]
        for side in SIDES:
            for old, words in enumerate(self.places[side]):
                for new, _ in (place for own in words for place in own):
                    found[new][old] += 1
        return [dict(sorted(counts.items())) for counts in found]

    def carry(self, records: Sequence[AlignmentRecord | None]) -> list[Carried]:
        """One layer's, from the old pairs to the new. A pair stays done if all its parts were."""
        links: list[list[Link]] = [[] for _ in range(self.count)]
        rejected: list[set[Cell]] = [set() for _ in range(self.count)]
        severed = [0] * self.count
        for old, record in enumerate(records):
            for link in record.links if record else ():
                cells = list(self._cells(old, link.cell))
                for new, (i, j) in cells:
                    links[new].append(link._replace(source=i, target=j))
                ends = (
                    self.places[side][old][at] for side, at in zip(SIDES, link.cell, strict=True)
                )
                for new in {k for own in ends for k, _ in own} if not cells else ():
                    severed[new] += 1
            for new, cell in (
                x for one in (record.rejected if record else ()) for x in self._cells(old, one)
            ):
                rejected[new].add(cell)
        carried = []
        for new, origins in enumerate(self.origins()):
            parts = [records[old] for old in origins]
            statuses = {part.status if part else "draft" for part in parts}
            link_set = self._with_nulls(new, links[new], {old: records[old] for old in origins})
            status = statuses.pop() if len(statuses) == 1 else "draft"
            record = AlignmentRecord(
                link_set, status, tuple(sorted(rejected[new] - link_set.cells))
            )
            carried.append(Carried(record if any(parts) else None, severed[new]))
        return carried

    def lost(self, records: Sequence[AlignmentRecord | None]) -> int:
        """How many links cannot follow, whether or not either of their words is left."""
        found = ((old, x) for old, one in enumerate(records) if one for x in one.links)
        return sum(not any(self._cells(old, link.cell)) for old, link in found)

    def mixes(self, links: LinkSet, side: Side) -> bool:
        """Within one pair, whether it merges words that are not linked to the same words."""
        axis, partners = SIDES.index(side), defaultdict(set)
        for word, own in enumerate(self.places[side][0]):
            linked = frozenset(cell[1 - axis] for cell in links.cells if cell[axis] == word)
            for place in own:
                partners[place].add(linked)
        return any(len(kinds) > 1 for kinds in partners.values())

    def _cells(self, old: int, cell: Cell) -> Iterator[tuple[int, Cell]]:
        ends = self.places["source"][old][cell[0]], self.places["target"][old][cell[1]]
        return ((new, (i, j)) for (new, i), (other, j) in product(*ends) if new == other)

    def _with_nulls(
        self, new: int, links: list[Link], records: dict[int, AlignmentRecord | None]
    ) -> LinkSet:
        """A new word is not translated if none of the words that it is made of was."""
        nulls: dict[Side, set[int]] = {}
        labels = []
        for side in SIDES:
            marked, others = set[int](), set[int]()
            for old, record in records.items():
                before = record.links if record else LinkSet()
                was_null = set(getattr(before, f"{side}_nulls"))
                for word, own in enumerate(self.places[side][old]):
                    arrived = [at for k, at in own if k == new]
                    (marked if word in was_null else others).update(arrived)
                    if word in was_null:
                        labels += [
                            NullLabel(side, at, before.null_label(side, word)) for at in arrived
                        ]
            nulls[side] = marked - others
        return LinkSet.of(links, nulls["source"], nulls["target"], labels)


def _token_places(before: list[str], after: list[str]) -> list[list[int]]:
    if (same_letters := _by_letters(before, after)) is not None:
        return same_letters
    places: list[list[int]] = []
    for kind, i, end, j, stop in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        old, new = before[i:end], after[j:stop]
        found = _by_letters(old, new) or _corrections(old, new)
        places += [[j + at for at in own] for own in found] if kind != "insert" else []
    return places


def _by_letters(before: list[str], after: list[str]) -> list[list[int]] | None:
    """Where the same letters are only cut otherwise, a word goes to each that has some of it."""
    if before == after:
        return [[at] for at in range(len(before))]
    old, new = (["".join(token.split()) for token in tokens] for tokens in (before, after))
    if "".join(old) != "".join(new):
        return None
    owners = [at for at, token in enumerate(new) for _ in token]
    ends = accumulate(map(len, old))
    return [sorted(set(owners[end - len(x) : end])) for x, end in zip(old, ends, strict=True)]


def _corrections(old: list[str], new: list[str]) -> list[list[int]]:
    places, start = [], 0
    for word in old:
        near = range(start, min(start + 3, len(new)))
        alike = (
            x
            for x in near
            if SequenceMatcher(None, word.lower(), new[x].lower()).ratio() >= _SAME_WORD
        )
        places.append([found] if (found := next(alike, None)) is not None else [])
        start = start if found is None else found + 1
    return places
