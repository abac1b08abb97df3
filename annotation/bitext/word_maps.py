"""Where each word goes when some pairs are replaced by others, and the links that follow it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property
from itertools import accumulate, product
from typing import NamedTuple

from annotation.bitext.links import Cell, Link, LinkSet, NullLabel
from annotation.bitext.records import AlignmentRecord
from annotation.bitext.sentences import SIDES, BiSentence, Side

Place = tuple[int, int]
"""A pair among the new ones, and a word in it."""

_SAME_WORD = 0.6
"""A retyped word that is this like the old one is a correction of it, and keeps its links."""
_MAX_WORDS_SKIPPED = 2
"""So many new words may have been typed before a correction."""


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
            before = [token for one in old for token in one.side(side).tokens]
            after = [token for one in new for token in one.side(side).tokens]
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

    def places_of(self, old: int, side: Side, words: Iterable[int]) -> list[Place]:
        return [place for word in words for place in self.places[side][old][word]]

    @cached_property
    def origins(self) -> list[list[int]]:
        """For each new pair, the old pairs that gave it words, in their order."""
        if self._is_one_pair:  # Even if every word was retyped.
            return [[0]]
        found: list[set[int]] = [set() for _ in range(self.count)]
        for old in range(len(self.places["source"])):
            for new, _ in self._all_places(old):
                found[new].add(old)
        return [sorted(some) for some in found]

    def heir_of(self, old: int) -> int | None:
        """The first new pair that has some of an old pair's words."""
        heirs = (new for new, _ in self._all_places(old))
        return 0 if self._is_one_pair else min(heirs, default=None)

    def start_of(self, old: int) -> int | None:
        """The new pair that starts with the word that an old pair started with, if one does."""
        sides = (self.places[side][old] for side in SIDES)
        firsts = (place for words in sides if words for place in words[0])
        return next((new for new, word in firsts if word == 0), None)

    def carry(self, records: Sequence[AlignmentRecord | None]) -> list[Carried]:
        """One layer's, from the old pairs to the new. A pair stays done if all its parts were."""
        links: list[list[Link]] = [[] for _ in range(self.count)]
        rejected: list[set[Cell]] = [set() for _ in range(self.count)]
        severed = [0] * self.count
        for old, record in enumerate(records):
            if record is None:
                continue
            for link in record.links:
                cells = self._cells(old, link.cell)
                for new, (i, j) in cells:
                    links[new].append(link._replace(source=i, target=j))
                if not cells:
                    for new in self._homes(old, link):
                        severed[new] += 1
            for old_cell in record.rejected:
                for new, cell in self._cells(old, old_cell):
                    rejected[new].add(cell)
        return [
            Carried(self._record(new, links[new], rejected[new], records), severed[new])
            for new in range(self.count)
        ]

    def severed(self, old: int, links: LinkSet) -> list[Link]:
        """Those that cannot follow, whether or not either of their words is left."""
        return [link for link in links if not self._cells(old, link.cell)]

    def lost(self, records: Sequence[AlignmentRecord | None]) -> int:
        return sum(len(self.severed(old, one.links)) for old, one in enumerate(records) if one)

    def mixes(self, links: LinkSet, side: Side) -> bool:
        """Within one pair, whether it merges words that are not linked to the same words."""
        axis, partners = SIDES.index(side), defaultdict(set)
        for word, own in enumerate(self.places[side][0]):
            linked = frozenset(cell[1 - axis] for cell in links.cells if cell[axis] == word)
            for place in own:
                partners[place].add(linked)
        return any(len(kinds) > 1 for kinds in partners.values())

    @property
    def _is_one_pair(self) -> bool:
        return len(self.places["source"]) == self.count == 1

    def _all_places(self, old: int) -> Iterator[Place]:
        return (place for side in SIDES for own in self.places[side][old] for place in own)

    def _ends(self, old: int, cell: Cell) -> tuple[list[Place], list[Place]]:
        return self.places["source"][old][cell[0]], self.places["target"][old][cell[1]]

    def _cells(self, old: int, cell: Cell) -> list[tuple[int, Cell]]:
        ends = product(*self._ends(old, cell))
        return [(new, (i, j)) for (new, i), (other, j) in ends if new == other]

    def _homes(self, old: int, link: Link) -> set[int]:
        """The new pairs in which a severed link is missed."""
        homes = {new for own in self._ends(old, link.cell) for new, _ in own}
        return {0} if self._is_one_pair else homes

    def _record(
        self,
        new: int,
        links: list[Link],
        rejected: set[Cell],
        records: Sequence[AlignmentRecord | None],
    ) -> AlignmentRecord | None:
        parts = {old: records[old] for old in self.origins[new]}
        if not any(parts.values()):
            return None
        statuses = {part.status if part else "draft" for part in parts.values()}
        status = statuses.pop() if len(statuses) == 1 else "draft"
        link_set = self._with_nulls(new, links, parts)
        return AlignmentRecord(link_set, status, tuple(sorted(rejected - link_set.cells)))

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
        if kind != "insert":
            old, new = before[i:end], after[j:stop]
            found = _by_letters(old, new) or _corrections(old, new)
            places += [[j + at for at in own] for own in found]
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
    places: list[list[int]] = []
    start = 0
    for word in old:
        near = range(start, min(start + _MAX_WORDS_SKIPPED + 1, len(new)))
        places.append([at for at in near if _is_correction(word, new[at])][:1])
        if places[-1]:
            start = places[-1][0] + 1
    return places


def _is_correction(old: str, new: str) -> bool:
    return SequenceMatcher(None, old.lower(), new.lower()).ratio() >= _SAME_WORD
