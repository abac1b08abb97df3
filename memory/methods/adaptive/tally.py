import numpy as np
from numpy.typing import NDArray

from memory.methods.adaptive.words import Keys
from memory.methods.interface import Grid


class Tally:
    """Rows of numbers, summed by key. An unknown key has zeros."""

    def __init__(self, keys: Keys, rows: NDArray) -> None:
        self._keys, which = np.unique(np.append(keys, np.iinfo(np.int64).max), return_inverse=True)
        sums = [np.bincount(which[:-1], column, len(self._keys)) for column in rows.T]
        self._sums = np.array(sums, np.float32).T

    def __getitem__(self, keys: Keys) -> Grid:
        found = self._keys.searchsorted(keys)
        return self._sums[np.where(self._keys[found] == keys, found, -1)]
