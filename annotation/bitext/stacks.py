"""Many layers' links over many pairs as arrays, since a team's corpus has millions of links."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.links import LinkSet

Integers = NDArray[np.int64]
Booleans = NDArray[np.bool_]


class LinkArrays(NamedTuple):
    """The links of a list of alignments, one entry a link."""

    alignment: Integers
    source: Integers
    target: Integers
    sure: Booleans

    @classmethod
    def of(cls, alignments: Sequence[LinkSet]) -> "LinkArrays":
        rows = [(index, *link[:3]) for index, links in enumerate(alignments) for link in links]
        alignment, source, target, sure = np.array(rows, np.int64).reshape(-1, 4).T
        return cls(alignment, source, target, sure.astype(bool))


@dataclass(frozen=True)
class Stack:
    """Layers laid over each other. Of the cells, only those that some layer links are listed."""

    sizes: Integers
    """By pair: how many source and target words it has."""
    done: Booleans
    """By pair and layer."""
    pair: Integers
    """By cell, as are `source` and `target`."""
    source: Integers
    target: Integers
    linked: Booleans
    """By cell and layer, as is `sure`."""
    sure: Booleans

    @classmethod
    def of(
        cls,
        sizes: Sequence[tuple[int, int]],
        layer_count: int,
        places: Sequence[tuple[int, int]],
        links: LinkArrays,
    ) -> "Stack":
        """`places` gives each finished alignment's pair and layer, as indexes."""
        pair_of, layer_of = np.array(places, np.int64).reshape(-1, 2).T
        done = np.zeros((len(sizes), layer_count), bool)
        done[pair_of, layer_of] = True

        size_array = np.array(sizes, np.int64).reshape(-1, 2)
        shape = (max(len(sizes), 1), *size_array.max(axis=0, initial=1))
        keys = np.ravel_multi_index((pair_of[links.alignment], links.source, links.target), shape)
        cells, cell_of = np.unique(keys, return_inverse=True)
        # Layer by layer in memory, which makes sums over the few layers fast.
        linked, sure = (np.zeros((len(cells), layer_count), bool, order="F") for _ in range(2))
        held = cell_of, layer_of[links.alignment]
        linked[held], sure[held] = True, links.sure
        pair, source, target = np.unravel_index(cells, shape)
        return cls(size_array, done, pair, source, target, linked, sure)

    @cached_property
    def voters(self) -> Integers:
        """By pair: how many layers have done it."""
        return self.done.sum(axis=1)
