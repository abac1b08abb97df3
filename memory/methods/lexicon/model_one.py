"""Plain IBM model 1 in two directions, on the tables and loops of `memory.methods.statistical`.

That package's own training makes the directions agree and smooths them, which suits links. A
lexicon's frequency classes need each word's probabilities to sum to 1.
"""

import numpy as np

from memory.methods.statistical.agreement import CELLS_PER_BLOCK, MAX_CELLS_PER_BLOCK
from memory.methods.statistical.compiling import compiled, on_all_cores
from memory.methods.statistical.cooccurrence import cooccurrences
from memory.methods.statistical.grids import Grids, translation_grids
from memory.methods.statistical.ibm1 import Ibm1
from memory.methods.statistical.table import BACKWARD, FORWARD, Entries, Table
from memory.methods.statistical.text import Text
from memory.methods.statistical.training import Report
from memory.methods.statistical.vocabulary import Floats, Integers

PASSES = 4
"""After the first, which counts co-occurrences."""
_TINY = 1e-9


def train_both_ways(
    text: Text, source_size: int, target_size: int, report: Report | None = None
) -> Table:
    entries, together = cooccurrences(text, source_size, target_size)
    frequencies = (
        np.bincount(text.source.words, minlength=source_size + 1).astype(float),
        np.bincount(text.target.words, minlength=target_size + 1).astype(float),
    )
    table = _normalised(entries, np.column_stack([together, together]), *frequencies)
    blocks = text.blocks(min(max(CELLS_PER_BLOCK, len(together) // 2), MAX_CELLS_PER_BLOCK))

    def posteriors(block: Text) -> tuple[Integers, Grids, Grids]:
        slots = table.slots(block)
        forward, backward = translation_grids(table, block, slots)
        for grids in (forward, backward):
            Ibm1().infer(grids)
        return slots, forward, backward

    done = 0
    for _ in range(PASSES):
        counts = np.zeros(table.probabilities.shape)
        for block, found in zip(blocks, on_all_cores(posteriors, blocks), strict=True):
            slots, forward, backward = found
            starts = block.source.starts, block.target.starts
            _count(counts, slots, forward.cells, backward.cells, *starts)
            done += block.pair_count
            if report:
                report(done // PASSES, text.pair_count)
        counts = counts[:-1]
        # What no word accounts for, of a word's tokens, came from nothing.
        nulls = (
            frequencies[0] - np.bincount(entries.sources, counts[:, BACKWARD], source_size + 1),
            frequencies[1] - np.bincount(entries.targets, counts[:, FORWARD], target_size + 1),
        )
        table = _normalised(entries, counts, *nulls)
    return table


def _normalised(
    entries: Entries, counts: Floats, source_nulls: Floats, target_nulls: Floats
) -> Table:
    probabilities = np.zeros((len(counts) + 1, 2), np.float32)
    for direction, given in ((FORWARD, entries.sources), (BACKWARD, entries.targets)):
        totals = np.bincount(given, counts[:, direction])
        probabilities[:-1, direction] = counts[:, direction] / (totals[given] + _TINY)
    nulls = (np.maximum(one, _TINY) for one in (source_nulls, target_nulls))
    return Table(entries, probabilities, *((one / one.sum()).astype(np.float32) for one in nulls))


@compiled
def _count(
    counts: Floats,
    slots: Integers,
    forward: Floats,
    backward: Floats,
    source_starts: Integers,
    target_starts: Integers,
) -> None:
    first = 0
    for pair in range(len(source_starts) - 1):
        n = source_starts[pair + 1] - source_starts[pair]
        m = target_starts[pair + 1] - target_starts[pair]
        for i in range(n):
            for j in range(m):
                cell = np.uint64(first + i * m + j)
                counts[slots[cell], 0] += forward[np.uint64(first + j * n + i)]
                counts[slots[cell], 1] += backward[cell]
        first += n * m
