"""Link F1, Cohen's kappa and Krippendorff's alpha.

An item is a source-by-target cell, linked or not. Two layers are compared on the pairs that both
have done. Counts are summed over pairs, and a figure that they leave undefined is None.
"""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from annotation.bitext.stacks import Booleans, Stack


class Pairwise(NamedTuple):
    a: str
    b: str
    common_pairs: int
    f1: float | None
    kappa: float | None
    sure_f1: float | None
    sure_kappa: float | None


class Agreement(NamedTuple):
    between: tuple[Pairwise, ...] = ()
    compared_pairs: int = 0
    """Those that at least two layers have done."""
    alpha: float | None = None
    sure_alpha: float | None = None


class AgreementTally:
    """Takes a corpus a stack at a time, so that its size does not matter."""

    def __init__(self, names: Sequence[str]) -> None:
        self._names = names
        self._common_pairs = np.zeros((len(names), len(names)), np.int64)
        self._compared_pairs = 0
        self._all, self._sure = _Counts(len(names)), _Counts(len(names))

    def add(self, stack: Stack) -> None:
        self._common_pairs += stack.done.T.astype(np.int64) @ stack.done
        self._compared_pairs += int((stack.voters > 1).sum())
        self._all.add(stack, stack.linked)
        self._sure.add(stack, stack.sure)

    def result(self) -> Agreement:
        between = tuple(
            Pairwise(
                self._names[a],
                self._names[b],
                int(self._common_pairs[a, b]),
                self._all.f1(a, b),
                self._all.kappa(a, b),
                self._sure.f1(a, b),
                self._sure.kappa(a, b),
            )
            for a, b in combinations(range(len(self._names)), 2)
        )
        return Agreement(between, self._compared_pairs, self._all.alpha(), self._sure.alpha())


class _Counts:
    """For one meaning of "linked". Each matrix is by layer and layer, over their common pairs."""

    def __init__(self, layers: int) -> None:
        self.items = np.zeros((layers, layers), np.int64)
        self.linked_by_first = np.zeros_like(self.items)
        self.linked_by_both = np.zeros_like(self.items)
        # Alpha's coincidences: all pairable votes, those for a link, and the mixed ones.
        self.votes = self.votes_for = 0
        self.mixed = 0.0

    def add(self, stack: Stack, linked: Booleans) -> None:
        cells = stack.sizes.prod(axis=1)
        self.items += (stack.done.T * cells) @ stack.done
        for layer, holds in enumerate(linked.T):
            links_by_pair = np.bincount(stack.pair[holds], minlength=len(cells))
            self.linked_by_first[layer] += links_by_pair @ stack.done
            self.linked_by_both[layer] += [np.count_nonzero(holds & other) for other in linked.T]

        self.votes += int((cells * stack.voters)[stack.voters > 1].sum())
        voters = stack.voters[stack.pair]
        holders, voters = linked.sum(axis=1)[voters > 1], voters[voters > 1]
        self.votes_for += int(holders.sum())
        self.mixed += float((holders * (voters - holders) / (voters - 1)).sum())

    def _table(self, a: int, b: int) -> tuple[int, int, int, int]:
        """As Python's integers, whose products cannot overflow."""
        first, second = int(self.linked_by_first[a, b]), int(self.linked_by_first[b, a])
        return int(self.items[a, b]), first, second, int(self.linked_by_both[a, b])

    def f1(self, a: int, b: int) -> float | None:
        _, first, second, both = self._table(a, b)
        return 2 * both / (first + second) if first + second else None

    def kappa(self, a: int, b: int) -> float | None:
        items, first, second, both = self._table(a, b)
        by_chance = first * (items - second) + second * (items - first)
        return 1 - items * (first + second - 2 * both) / by_chance if by_chance else None

    def alpha(self) -> float | None:
        by_chance = self.votes_for * (self.votes - self.votes_for)
        return 1 - (self.votes - 1) * self.mixed / by_chance if by_chance else None
