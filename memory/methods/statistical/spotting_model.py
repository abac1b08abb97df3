"""IBM model 2 alone: the part of a statistical model that the concordancer needs.

Web processes hold one, so it leaves the two other tables on disk, and it imports no Numba.
"""

import json
from dataclasses import dataclass
from functools import cached_property
from typing import IO, TYPE_CHECKING

import numpy as np

from memory.methods.statistical.vocabulary import Floats, Integers, Vocabulary

if TYPE_CHECKING:
    from memory.methods.statistical.model import StatisticalModel


@dataclass(frozen=True, eq=False)
class SpottingModel:
    """The arrays are those of `Table`. Each couple has the source side first."""

    vocabularies: tuple[Vocabulary, Vocabulary]
    starts: Integers
    targets: Integers
    probabilities: Floats
    nulls: tuple[Floats, Floats]
    offsets: Floats
    """Those of `Ibm2`, by direction."""

    @classmethod
    def of(cls, model: "StatisticalModel") -> "SpottingModel":
        (starts, targets), probabilities, source_nulls, target_nulls = model.ibm2_table
        vocabularies, nulls = (model.source, model.target), (source_nulls, target_nulls)
        offsets = np.array([order.offsets for order in model.ibm2])
        return cls(vocabularies, starts, targets, probabilities, nulls, offsets)

    @classmethod
    def load(cls, file: IO[bytes]) -> "SpottingModel":
        """From what `StatisticalModel.save` wrote."""
        with np.load(file, allow_pickle=False) as arrays:
            source, target = map(Vocabulary, json.loads(arrays["words"].tobytes()))
            return cls(
                (source, target),
                arrays["ibm2_table.starts"],
                arrays["ibm2_table.targets"],
                arrays["ibm2_table.probabilities"],
                (arrays["ibm2_table.source_nulls"], arrays["ibm2_table.target_nulls"]),
                arrays["offsets"],
            )

    def look_up(self, sources: Integers, targets: Integers) -> Floats:
        """p(target | source) and p(source | target), a row for each two word numbers."""
        keys, slots = self._index
        wanted = self._keys(sources, targets)
        places = np.searchsorted(keys, wanted)
        return self.probabilities[np.where(keys[places] == wanted, slots[places], -1)]

    @cached_property
    def strongest(self) -> tuple[Floats, Floats]:
        """For each word, the greatest product of the two probabilities that it has with another."""
        products = self.probabilities[:, 0] * self.probabilities[:, 1]
        by_source, by_target = (np.full(len(nulls), products[-1]) for nulls in self.nulls)
        np.maximum.at(by_source, self._sources(), products[:-1])
        np.maximum.at(by_target, self.targets, products[:-1])
        return by_source, by_target

    @cached_property
    def _index(self) -> tuple[Integers, Integers]:
        """The entries' keys in order, and their slots. The last key is above any that is sought."""
        keys = np.append(self._keys(self._sources(), self.targets), np.iinfo(np.int64).max)
        slots = np.argsort(keys).astype(np.int32)
        return keys[slots], slots

    def _sources(self) -> Integers:
        return np.repeat(np.arange(len(self.starts) - 1, dtype=np.int32), np.diff(self.starts))

    def _keys(self, sources: Integers, targets: Integers) -> Integers:
        return sources.astype(np.int64) * len(self.nulls[1]) + targets
