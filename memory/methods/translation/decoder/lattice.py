"""A sentence's matches as moves for the search: alone, and after each match that they overlap."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from memory.methods.translation.decoder.matching import Match
from memory.methods.translation.decoder.scoring import (
    LINEAR,
    Weights,
    formula_costs,
    formula_terms,
    vector,
)
from memory.methods.translation.decoder.search import BEAM, Moves, search, text_cost
from memory.methods.translation.ngrams import Ngrams
from memory.methods.translation.reordering import REACH

MIN_ODDS = -2.5
"""Of two words' changing places, for the search to try it."""


class Step(NamedTuple):
    """A match, less the source and target words that it shares with the match before."""

    match: int
    source_overlap: int = 0
    target_overlap: int = 0


def overlaps(matches: Sequence[Match]) -> Iterator[list[Step]]:
    """For each match, those that begin as it ends, on both sides, and go further."""
    by_start = defaultdict(list)
    for number, (positions, choice) in enumerate(matches):
        for shared in range(1, len(positions)):
            for length in range(1, len(choice.numbers) + 1):
                by_start[positions[:shared], choice.numbers[:length]].append(number)
    for positions, choice in matches:
        longest = {
            number: Step(number, shared, length)
            for shared in range(1, len(positions))
            for length in range(1, len(choice.numbers) + 1)
            for number in by_start.get((positions[-shared:], choice.numbers[-length:]), ())
        }
        yield list(longest.values())


class Lattice:
    def __init__(self, matches: Sequence[Match], odds: np.ndarray, ngrams: Ngrams) -> None:
        """`matches` come by first position, and `odds` are those of `Order`."""
        self.matches, self.odds, self._ngrams = matches, odds, ngrams
        self.steps = [Step(number) for number in range(len(matches))]
        ranges: dict[tuple[Step, ...], tuple[int, int]] = {(): (0, 0)}
        followers = []
        for steps in map(tuple, overlaps(matches)):
            if steps not in ranges:
                ranges[steps] = len(self.steps), len(self.steps) + len(steps)
                self.steps += steps
            followers.append(ranges[steps])
        self.positions = [matches[m].positions[shared:] for m, shared, _ in self.steps]
        self._words = [matches[m].choice.numbers[shared:] for m, _, shared in self.steps]
        owners, shared, repeated = np.array(self.steps).T
        firsts = np.array([one[0] for one in self.positions])
        sizes, lengths = (np.array(list(map(len, v))) for v in (self.positions, self._words))
        self._moves = Moves(
            at_position=firsts[: len(matches)].searchsorted(np.arange(len(odds) + 1)),
            firsts=firsts,
            lasts=np.array([one[-1] for one in self.positions]),
            masks=np.array([sum([1 << at - one[0] for at in one]) for one in self.positions]),
            sizes=sizes,
            overlapping=np.array(followers)[owners],
            word_starts=np.concatenate([[0], np.cumsum(lengths)]),
            words=np.array([word for words in self._words for word in words], np.int64),
            may_skip=(odds[:, :REACH] > MIN_ODDS) | (np.arange(REACH) == 0),
        )
        traits = np.array([match.choice.traits for match in matches], float)[owners]
        # The example before has paid for the words that the two share.
        traits *= (sizes / (sizes + shared))[:, None]
        self.linear = np.column_stack([traits, lengths, shared > 0])
        alignments = np.array([match.choice.alignment for match in matches])[owners]
        is_said = lengths + repeated > 0
        self.terms = formula_terms(alignments, shared + repeated, (sizes + shared) * is_said)

    def costs(self, weights: Weights) -> np.ndarray:
        return self.linear @ vector(weights, LINEAR) + formula_costs(self.terms, weights)

    def best(self, weights: Weights, beam: int = BEAM) -> tuple[list[int], float]:
        """The moves and their cost. If order has no weight, examples follow the source's."""
        gap, order, ngrams = (float(weights.get(name, 0)) for name in ("gap", "order", "ngrams"))
        moves = self._moves
        if not order:
            moves = moves._replace(may_skip=moves.may_skip & (np.arange(REACH) == 0))
        costs, swaps = self.costs(weights), -order * self.odds
        path, cost = search(moves, costs, swaps, self._ngrams, gap, ngrams, beam)
        return path.tolist(), cost

    def whole_terms(self, path: Sequence[int]) -> tuple[float, float, float]:
        """What `scoring.WHOLE` weighs."""
        gap, order, end = 0, 0.0, 0
        done: set[int] = set()
        for positions in [self.positions[move] for move in path]:
            gap += abs(positions[0] - end)
            end = positions[-1] + 1
            done.update(positions)
            for waiting in set(range(end)) - done:
                later = [at - waiting for at in positions if at > waiting]
                order -= sum(self.odds.item(waiting, min(far, REACH)) for far in later)
        words = np.array([word for move in path for word in self._words[move]], np.int64)
        return gap, order, text_cost(self._ngrams, words)
