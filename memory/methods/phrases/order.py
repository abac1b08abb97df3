"""Placing words by word order, where plain distance cannot tell left from right.

The paper leaves open choices to later stages, and does not say how those settle them. The two
steps of stage 3 here are additions: its neighbours can never lead to a phrase that has no link.
"""

from bisect import bisect_left
from collections.abc import Iterable

from memory.methods.chunks.tags import UNKNOWN
from memory.methods.phrases.board import Board, Placement
from memory.methods.phrases.resolution import SOURCE, Candidate
from memory.methods.phrases.steps import Step
from memory.methods.phrases.words import GRAMMATICAL

FARTHEST_CHOICE = 3
FARTHEST_GAP = 2
_SAME_CLASS = {"FINITE": "VERB", "PROPN": "NOUN"}


class Expectations:
    """Where a word's partner would be if it kept its place beside the nearest linked words."""

    def __init__(self, board: Board) -> None:
        source, target = len(board.pair.source), len(board.pair.target)
        self._board = board
        self._partners = {-1: [-1], **board.landmarks.partners[SOURCE], source: [target]}
        self._linked = sorted(self._partners)

    def diagonal_distance(self, word: int, partner: int) -> tuple[int, int]:
        """From the nearer of its two places, and then from the farther."""
        one, other = (abs(partner - place) for place in self._places(word))
        return min(one, other), max(one, other)

    def free_partners(self, word: int, reach: int) -> list[int]:
        board = self._board
        around = {place + by for place in self._places(word) for by in range(-reach, reach + 1)}
        return [
            other
            for other in around & board.free_targets
            if board.could_link(word, other) and board.is_open(Candidate((word,), (other,)))
        ]

    def _places(self, word: int) -> tuple[int, int]:
        """Going by the linked word before it, and by the one after."""
        at = bisect_left(self._linked, word)
        before, after = self._linked[at - 1], self._linked[at]
        return (
            max(self._partners[before]) + word - before,
            min(self._partners[after]) + word - after,
        )


def settle_by_order(board: Board, candidates: Iterable[Candidate], step: Step) -> None:
    """Link each candidate that keeps the order of the words better than all its rivals."""
    while candidates := list(filter(board.is_open, candidates)):
        expected = Expectations(board)
        distances = {
            one: expected.diagonal_distance(one.source[0], one.target[0]) for one in candidates
        }
        near = {
            one: distance for one, distance in distances.items() if distance[0] <= FARTHEST_CHOICE
        }
        best: dict[int, list[Candidate]] = {}
        for one in sorted(near, key=near.__getitem__):
            for word in _words(one):
                leaders = best.setdefault(word, [])
                if not leaders or near[leaders[0]] == near[one]:
                    leaders.append(one)
        winners = [one for one in near if all(best[word] == [one] for word in _words(one))]
        if not winners:
            return
        board.choose(winners, step, lambda _: True)


def link_like_leftovers(board: Board) -> None:
    """Content words of one class, each about where the other would be."""
    expected = Expectations(board)
    sources, targets = (
        [_SAME_CLASS.get(tag, tag) for tag in tags]
        for tags in (board.source_tags, board.target_tags)
    )
    candidates = [
        Candidate((word,), (other,))
        for word in board.free_sources
        if sources[word] not in GRAMMATICAL and sources[word] != UNKNOWN
        for other in expected.free_partners(word, FARTHEST_CHOICE)
        if sources[word] == targets[other]
    ]
    settle_by_order(board, candidates, Step.SAME_CLASS)


def fill_gaps(board: Board) -> None:
    """Any leftover words at about the same place. A phrase with no source word yet comes first."""
    expected = Expectations(board)
    taken = {placement.phrase for placement in board.placed.values()}
    partners = {}
    for word in board.free_sources:
        if ranked := [
            (board.phrase_of[other] in taken, expected.diagonal_distance(word, other), other)
            for other in expected.free_partners(word, FARTHEST_GAP)
        ]:
            partners[word] = min(ranked)[-1]
    for word, partner in partners.items():
        board.put(word, Placement(board.phrase_of[partner], Step.GAP, (partner,)))


def _words(one: Candidate) -> list[int]:
    """Those of the target as negative numbers."""
    return [*one.source, *(~word for word in one.target)]
