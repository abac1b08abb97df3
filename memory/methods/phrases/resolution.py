"""Choosing between a word's possible partners, by their distance from its neighbours' partners.

Each pass makes the choices at the smallest distance in the whole sentence, all at once, and a tie
is never broken. So the order in which words or candidates come cannot change the result.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import NamedTuple

from annotation.bitext.links import Cell
from memory.methods.phrases.settings import Settings

SOURCE, TARGET = AXES = (0, 1)


class Candidate(NamedTuple):
    """Words that may translate each other, in rising order."""

    source: tuple[int, ...]
    target: tuple[int, ...]

    @property
    def cells(self) -> list[Cell]:
        return [(i, j) for i in self.source for j in self.target]


class Landmarks:
    """The links made so far, which distances are measured from."""

    def __init__(self, cells: Iterable[Cell] = ()) -> None:
        self.partners: tuple[dict[int, list[int]], dict[int, list[int]]] = ({}, {})
        self.add(cells)

    def add(self, cells: Iterable[Cell]) -> None:
        for source, target in cells:
            self.partners[SOURCE].setdefault(source, []).append(target)
            self.partners[TARGET].setdefault(target, []).append(source)

    def distance(self, candidate: Candidate, neighbourhood: int, axis: int) -> float | None:
        """From the candidate's other side to the partners of its neighbours on this one."""
        words, others, partners = candidate[axis], candidate[1 - axis], self.partners[axis]
        total = count = 0
        for neighbour in _around(words, neighbourhood):
            if (found := partners.get(neighbour)) is None:
                continue
            count += 1
            if len(found) == len(others) == 1:  # Nearly always, and this is the inner loop.
                total += abs(found[0] - others[0])
            else:
                total += min(abs(partner - other) for partner in found for other in others)
        return total / count if count else None


def resolve(
    candidates: Iterable[Candidate],
    landmarks: Landmarks,
    settings: Settings,
    stands_alone: Callable[[Candidate], bool] = lambda _: True,
) -> Iterator[set[Candidate]]:
    """What each pass chooses. It is added to the landmarks, and its rivals are dropped.

    A candidate with no rival is taken at any distance, if it `stands_alone`.
    """
    contest = _Contest(candidates, landmarks, settings)
    changed = set(contest.open)
    while chosen := (
        {one for one in changed if contest.is_unrivalled(one) and stands_alone(one)}
        or contest.nearest()
    ):
        changed = contest.settle(chosen)
        yield chosen


class _Contest:
    def __init__(
        self, candidates: Iterable[Candidate], landmarks: Landmarks, settings: Settings
    ) -> None:
        self.open = set(candidates)
        self._landmarks, self._settings = landmarks, settings
        self._claims: list[dict[int, set[Candidate]]] = [defaultdict(set) for _ in AXES]
        self._claims_on = {
            one: [self._claims[axis][word] for axis in AXES for word in one[axis]]
            for one in self.open
        }
        """For each word of a candidate, source first, the candidates that want it."""
        for one in self.open:
            for claims in self._claims_on[one]:
                claims.add(one)
        self._near: dict[Candidate, float] = {}
        self._unmeasured = set(self.open)

    def is_unrivalled(self, one: Candidate) -> bool:
        return max(map(len, self._claims_on[one])) == 1

    def nearest(self) -> set[Candidate]:
        """Of the candidates that are nearer than all their rivals, the nearest."""
        self._measure()
        near = self._near
        chosen: set[Candidate] = set()
        least = self._settings.farthest
        for one in sorted(near, key=near.__getitem__):
            if near[one] > least:
                break
            rivals = (other for claims in self._claims_on[one] for other in claims if other != one)
            if all(near[other] > near[one] for other in rivals if other in near):
                chosen.add(one)
                least = near[one]
        return chosen

    def settle(self, chosen: Collection[Candidate]) -> set[Candidate]:
        """Return the candidates that this leaves with a word to themselves."""
        ended = {other for one in chosen for claims in self._claims_on[one] for other in claims}
        self.open -= ended
        relieved: set[Candidate] = set()
        for one in ended:
            self._near.pop(one, None)
            for claims in self._claims_on[one]:
                claims.discard(one)
                if len(claims) == 1:
                    relieved |= claims
        for one in chosen:
            self._landmarks.add(one.cells)
            for axis in AXES:
                for word in _around(one[axis], self._settings.neighbourhood):
                    self._unmeasured.update(self._claims[axis].get(word, ()))
        self._unmeasured |= relieved
        return relieved & self.open

    def _measure(self) -> None:
        for one in self._unmeasured & self.open:
            distance = self._distance(one)
            if distance is not None and distance <= self._settings.farthest:
                self._near[one] = distance
            else:
                self._near.pop(one, None)
        self._unmeasured.clear()

    def _distance(self, one: Candidate) -> float | None:
        """Measured on the side that offers a choice: the mean, if both do or neither does."""
        claims, split = self._claims_on[one], len(one.source)
        forward, backward = max(map(len, claims[:split])) > 1, max(map(len, claims[split:])) > 1
        measure, reach = self._landmarks.distance, self._settings.neighbourhood
        if forward != backward:
            return measure(one, reach, SOURCE if forward else TARGET)
        there, back = measure(one, reach, SOURCE), measure(one, reach, TARGET)
        if there is None or back is None:
            return back if there is None else there
        return (there + back) / 2


def _around(words: tuple[int, ...], reach: int) -> range:
    return range(words[0] - reach, words[-1] + reach + 1)
