"""Many strings, of which few are distinct."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import count
from typing import NamedTuple, TypeVar

import numpy as np

from annotation.bitext.stacks import Booleans, Integers

Key = TypeVar("Key", bound=Hashable)


class Column(NamedTuple):
    values: Sequence[str]
    """Each once."""
    ids: Integers
    """For each item, its value's index."""

    @classmethod
    def of(cls, strings: Iterable[str]) -> "Column":
        return cls(*factorised(strings))

    def at(self, items: Integers) -> "Column":
        return Column(self.values, self.ids[items])

    def mapped(self, change: Callable[[str], str]) -> "Column":
        return Column.of(map(change, self.values)).at(self.ids)

    def equals(self, wanted: str) -> Booleans:
        return np.array([value == wanted for value in self.values], bool)[self.ids]

    def strings(self) -> list[str]:
        return np.array(self.values, object)[self.ids].tolist()


def factorised(items: Iterable[Key]) -> tuple[list[Key], Integers]:
    """The distinct items, and which of them each is."""
    index: dict[Key, int] = defaultdict(count().__next__)
    ids = np.fromiter(map(index.__getitem__, items), int)
    return list(index), ids


def crossed(first: Column, second: Column) -> tuple[list[tuple[str, str]], Integers]:
    """The pairs of values that occur, and which of them each item has."""
    width = len(second.values)
    codes, ids = np.unique(first.ids * width + second.ids, return_inverse=True)
    return [(first.values[x // width], second.values[x % width]) for x in codes.tolist()], ids
