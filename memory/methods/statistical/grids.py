"""The cells of many pairs, laid out for one direction's model to work through."""

from typing import NamedTuple

import numpy as np

from memory.methods.statistical.compiling import compiled
from memory.methods.statistical.table import Table
from memory.methods.statistical.text import Text
from memory.methods.statistical.vocabulary import Floats, Integers


class Grids(NamedTuple):
    """Each pair has a row for each generated word, and a column for each given word.

    `cells` starts as p(generated | given). A model turns it, in place, into the posterior
    probability that the row's word came from the column's.
    """

    cells: Floats
    nulls: Floats
    """For each generated token, p(generated | nothing)."""
    cell_starts: Integers
    given_starts: Integers
    generated_starts: Integers

    def of_pair(self, pair: int) -> Floats:
        rows = self.generated_starts[pair + 1] - self.generated_starts[pair]
        columns = self.given_starts[pair + 1] - self.given_starts[pair]
        return self.cells[self.cell_starts[pair] : self.cell_starts[pair + 1]].reshape(
            rows, columns
        )


def translation_grids(table: Table, text: Text, slots: Integers) -> tuple[Grids, Grids]:
    """Forward and backward."""
    source, target, cell_starts = text.source, text.target, text.cell_starts
    forward, backward = _gather(table.probabilities, slots, source.starts, target.starts)
    return (
        Grids(forward, table.target_nulls[target.words], cell_starts, source.starts, target.starts),
        Grids(
            backward, table.source_nulls[source.words], cell_starts, target.starts, source.starts
        ),
    )


@compiled
def _gather(
    probabilities: Floats, slots: Integers, source_starts: Integers, target_starts: Integers
) -> tuple[Floats, Floats]:
    forward, backward = np.empty(len(slots), np.float32), np.empty(len(slots), np.float32)
    first = 0
    for pair in range(len(source_starts) - 1):
        n = source_starts[pair + 1] - source_starts[pair]
        m = target_starts[pair + 1] - target_starts[pair]
        for i in range(n):
            for j in range(m):
                cell = np.uint64(first + i * m + j)
                forward[np.uint64(first + j * n + i)] = probabilities[slots[cell], 0]
                backward[cell] = probabilities[slots[cell], 1]
        first += n * m
    return forward, backward
