"""Find every place in a pair where a remembered fragment applies."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.sentences import BiSentence, Side
from memory.methods.fragments.anchors import Anchors
from memory.methods.fragments.conditions import Condition
from memory.methods.fragments.descriptions import describe
from memory.methods.fragments.fragment import KEY_WORDS, Example, Pattern, key_of
from memory.methods.fragments.posteriors import Indexes
from memory.methods.fragments.store import FragmentStore, Recalled

# How many words from the anchors' line a fragment may start. It keeps long pairs linear.
MAX_DIAGONAL_DISTANCE = 20
# Over all placements. Where one word is repeated throughout, every fragment fits everywhere.
MAX_PLACED_LINKS = 1_000_000


@dataclass(frozen=True)
class Placements:
    """Fragments laid on a pair. A pair has thousands, so they are columns and not objects."""

    recalled: list[Recalled]
    which: Indexes
    """For each placement, its fragment's index in `recalled`."""
    source_start: Indexes
    target_start: Indexes

    def __len__(self) -> int:
        return len(self.which)

    @cached_property
    def spans(self) -> tuple[Indexes, Indexes, Indexes, Indexes]:
        """Where each placement starts and stops in the source, then in the target."""
        sizes = [(len(r.fragment.source), len(r.fragment.target)) for r in self.recalled]
        heights, widths = as_table(sizes, 2)[self.which].T
        top, left = self.source_start, self.target_start
        return top, top + heights, left, left + widths

    @cached_property
    def links(self) -> tuple[Indexes, tuple[Indexes, Indexes]]:
        """Every link of every placement: whose it is, and its cell, as an index to a matrix."""
        sizes = np.array([len(r.fragment.cells) for r in self.recalled], dtype=np.intp)
        cells = as_table(chain.from_iterable(r.fragment.cells for r in self.recalled), 2)
        owner, rank = unroll(sizes[self.which])
        rows, columns = cells[(sizes.cumsum() - sizes)[self.which[owner]] + rank].T
        return owner, (rows + self.source_start[owner], columns + self.target_start[owner])

    def total(self, matrix: NDArray) -> NDArray[np.float64]:
        """For each placement, the sum of the matrix over its links."""
        owner, cells = self.links
        return np.bincount(owner, matrix[cells], len(self)).astype(np.float64)

    def place(self, index: int) -> Example:
        fragment = self.recalled[self.which[index]].fragment
        return Example(fragment, int(self.source_start[index]), int(self.target_start[index]))

    def where(self, keep: NDArray[np.bool_]) -> "Placements":
        if keep.all():
            return self  # With what it has worked out already.
        columns = (self.which, self.source_start, self.target_start)
        return Placements(self.recalled, *(column[keep] for column in columns))


def match(pair: BiSentence, store: FragmentStore, anchors: Anchors) -> Placements:
    """The placements whose conditions hold and whose links violate no decision already made."""
    broad, detailed = describe(pair, False), describe(pair, True)
    source = _Runs("source", broad[0], detailed[0])
    target = _Runs("target", broad[1], detailed[1])
    recalled: list[Recalled] = []
    tops: list[int] = []
    lefts: list[int] = []
    sizes = []
    # Sorted, so that ties fall the same way whichever store answers.
    for item in sorted(store.recall(source.starts, target.starts), key=lambda r: r.fragment.digest):
        fragment = item.fragment
        source_text, target_text, _ = fragment.texts
        rows = source.starts[fragment.source_key]
        columns = target.starts[fragment.target_key]
        if fragment.detailed:  # The key says all that a broad pattern does.
            rows = source.holding(fragment.source, source_text, rows)
            columns = rows and target.holding(fragment.target, target_text, columns)
        if rows and columns:
            recalled.append(item)
            sizes.append((len(tops), len(rows), len(lefts), len(columns)))
            tops += rows
            lefts += columns

    first_top, height, first_left, width = as_table(sizes, 4).T
    links = height * width * np.array([len(item.fragment.cells) for item in recalled], np.intp)
    cheapest_first = np.argsort(links, kind="stable")
    height[cheapest_first[links[cheapest_first].cumsum() > MAX_PLACED_LINKS]] = 0
    which, rank = unroll(height * width)
    top = np.array(tops, dtype=np.intp)[first_top[which] + rank // width[which]]
    left = np.array(lefts, dtype=np.intp)[first_left[which] + rank % width[which]]
    near = Placements(recalled, which, top, left).where(
        anchors.diagonal_distance[top, left] <= MAX_DIAGONAL_DISTANCE
    )
    return near.where(near.total(~(anchors.open | anchors.fixed)) == 0)


class _Runs:
    """The runs of words of one sentence, by key."""

    def __init__(self, side: Side, broad: Pattern, detailed: Pattern) -> None:
        self._words = detailed
        self._checked: dict[str, list[int]] = {}
        starts: dict[tuple[bool, str], list[int]] = defaultdict(list)
        for is_detailed, words in ((False, broad), (True, detailed)):
            texts = [word.index_text for word in words]
            for start in range(len(texts)):
                for stop in range(start + 1, min(start + KEY_WORDS, len(texts)) + 1):
                    starts[is_detailed, " ".join(texts[start:stop])].append(start)
        self.starts = {key_of(side, *run): found for run, found in starts.items()}

    def holding(self, pattern: Pattern, text: str, starts: list[int]) -> list[int]:
        """Of the starts under a detailed pattern's key, those where all its conditions hold."""
        if text not in self._checked:
            words, size = self._words, len(pattern)
            self._checked[text] = [
                start
                for start in starts
                if start + size <= len(words)
                and all(map(Condition.holds_for, pattern, words[start : start + size]))
            ]
        return self._checked[text]


def as_table(rows: Iterable[Iterable[int]], width: int) -> Indexes:
    """Several times faster than handing NumPy the tuples."""
    return np.fromiter(chain.from_iterable(rows), np.intp).reshape(-1, width)


def unroll(sizes: Indexes) -> tuple[Indexes, Indexes]:
    """Number the items of consecutive lists: sizes 2, 1 give lists 0, 0, 1 and ranks 0, 1, 0."""
    owner = np.repeat(np.arange(len(sizes)), sizes)
    return owner, np.arange(len(owner)) - (sizes.cumsum() - sizes)[owner]
