"""Find every place in a pair where a remembered fragment applies."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.sentences import BiSentence, Side
from memory.fragments.anchors import Anchors
from memory.fragments.beliefs import Indexes
from memory.fragments.descriptions import describe
from memory.fragments.fragment import KEY_WORDS, Example, Pattern, pattern_key
from memory.fragments.store import FragmentStore, Recalled

# How many words from the anchors' line a fragment may start. It keeps long pairs linear.
FARTHEST_DRIFT = 20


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

    @property
    def spans(self) -> tuple[Indexes, Indexes, Indexes, Indexes]:
        """Where each placement starts and stops in the source, then in the target."""
        sizes = [(len(r.fragment.source), len(r.fragment.target)) for r in self.recalled]
        heights, widths = np.array(sizes, dtype=np.intp).reshape(-1, 2)[self.which].T
        top, left = self.source_start, self.target_start
        return top, top + heights, left, left + widths

    @cached_property
    def links(self) -> tuple[Indexes, tuple[Indexes, Indexes]]:
        """Every link of every placement: whose it is, and its cell, as an index to a matrix."""
        sizes = np.array([len(r.fragment.cells) for r in self.recalled], dtype=np.intp)
        cells = np.array([c for r in self.recalled for c in r.fragment.cells], dtype=np.intp)
        owner, rank = _unroll(sizes[self.which])
        rows, columns = cells.reshape(-1, 2)[(sizes.cumsum() - sizes)[self.which[owner]] + rank].T
        return owner, (rows + self.source_start[owner], columns + self.target_start[owner])

    def total(self, matrix: NDArray) -> NDArray[np.float64]:
        """For each placement, the sum of the matrix over its links."""
        owner, cells = self.links
        return np.bincount(owner, matrix[cells], len(self)).astype(np.float64)

    def place(self, index: int) -> Example:
        fragment = self.recalled[self.which[index]].fragment
        return Example(fragment, int(self.source_start[index]), int(self.target_start[index]))

    def where(self, keep: NDArray[np.bool_]) -> "Placements":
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
        rows = source.find(fragment.source_key, fragment.detailed, fragment.source)
        columns = target.find(fragment.target_key, fragment.detailed, fragment.target)
        if rows and columns:
            recalled.append(item)
            sizes.append((len(tops), len(rows), len(lefts), len(columns)))
            tops += rows
            lefts += columns

    first_top, height, first_left, width = np.array(sizes, dtype=np.intp).reshape(-1, 4).T
    which, rank = _unroll(height * width)
    top = np.array(tops, dtype=np.intp)[first_top[which] + rank // width[which]]
    left = np.array(lefts, dtype=np.intp)[first_left[which] + rank % width[which]]
    near = Placements(recalled, which, top, left).where(anchors.drift[top, left] <= FARTHEST_DRIFT)
    return near.where(near.total(~(anchors.open | anchors.fixed)) == 0)


class _Runs:
    """The runs of words of one sentence, by key."""

    def __init__(self, side: Side, broad: Pattern, detailed: Pattern) -> None:
        self._words = {False: broad, True: detailed}
        self.starts: dict[int, list[int]] = defaultdict(list)
        for is_detailed, words in self._words.items():
            for start in range(len(words)):
                for stop in range(start + 1, min(start + KEY_WORDS, len(words)) + 1):
                    self.starts[pattern_key(side, is_detailed, words[start:stop])].append(start)

    def find(self, key: int, detailed: bool, pattern: Pattern) -> list[int]:
        """Where the pattern's conditions hold on contiguous words."""
        if not detailed:  # The key says all that a broad pattern does.
            return self.starts[key]
        words = self._words[detailed]
        return [
            start
            for start in self.starts[key]
            if start + len(pattern) <= len(words)
            and all(wanted.holds_for(words[start + k]) for k, wanted in enumerate(pattern))
        ]


def _unroll(sizes: Indexes) -> tuple[Indexes, Indexes]:
    """Number the items of consecutive lists: sizes 2, 1 give lists 0, 0, 1 and ranks 0, 1, 0."""
    owner = np.repeat(np.arange(len(sizes)), sizes)
    return owner, np.arange(len(owner)) - (sizes.cumsum() - sizes)[owner]
