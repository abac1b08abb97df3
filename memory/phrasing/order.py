"""Placing words by word order, where plain distance cannot tell left from right.

The paper leaves such choices to "later stages", and says no more.
"""

from bisect import bisect_left
from collections.abc import Iterable

from memory.phrasing.board import Board, Placement, Step
from memory.phrasing.resolution import SOURCE, Candidate

FARTHEST_OPEN = 3
FARTHEST_GAP = 2


class Expectations:
    """Where a word's partner would be if it kept its place beside the nearest linked words."""

    def __init__(self, board: Board) -> None:
        source, target = len(board.pair.source), len(board.pair.target)
        self._partners = {-1: [-1], **board.landmarks.partners[SOURCE], source: [target]}
        self._linked = sorted(self._partners)

    def places(self, word: int) -> tuple[int, int]:
        """Going by the linked word before it, and by the one after."""
        at = bisect_left(self._linked, word)
        before, after = self._linked[at - 1], self._linked[at]
        return (
            max(self._partners[before]) + word - before,
            min(self._partners[after]) + word - after,
        )

    def drift(self, word: int, partner: int) -> tuple[int, int]:
        """From the nearer place, and then from the farther."""
        one, other = (abs(partner - place) for place in self.places(word))
        return min(one, other), max(one, other)


def settle_open_choices(board: Board, candidates: Iterable[Candidate]) -> None:
    """Stage 2: take each candidate that keeps the order of the words better than its rivals."""
    candidates = list(candidates)
    while candidates := list(filter(board.is_open, candidates)):
        expected = Expectations(board)
        drifts = {one: expected.drift(one.source[0], one.target[0]) for one in candidates}
        near = {one: drift for one, drift in drifts.items() if drift[0] <= FARTHEST_OPEN}
        best: dict[int, list[Candidate]] = {}
        for one in sorted(near, key=near.__getitem__):
            for word in _words(one):
                leaders = best.setdefault(word, [])
                if not leaders or near[leaders[0]] == near[one]:
                    leaders.append(one)
        winners = [one for one in near if all(best[word] == [one] for word in _words(one))]
        if not winners:
            return
        board.choose(winners, Step.REOPENED, lambda _: True)


def fill_gaps(board: Board) -> None:
    """Stage 3: put a leftover word with a leftover target word that is about where it would be.

    A phrase that has no source word yet comes first. No neighbour could ever lead to one.
    """
    expected = Expectations(board)
    taken = {placement.phrase for placement in board.placed.values()}
    partners = {}
    for word in board.free_sources:
        nearby = [
            (board.phrase_of[other] in taken, expected.drift(word, other), other)
            for place in expected.places(word)
            for other in range(place - FARTHEST_GAP, place + FARTHEST_GAP + 1)
            if board.could_link(word, other) and board.is_open(Candidate((word,), (other,)))
        ]
        if nearby:
            partners[word] = min(nearby)[-1]
    for word, partner in partners.items():
        board.put(word, Placement(board.phrase_of[partner], Step.GAP, (partner,)))


def _words(one: Candidate) -> list[int]:
    """Those of the target as negative numbers."""
    return [*one.source, *(~word for word in one.target)]
