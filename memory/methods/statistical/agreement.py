"""Training two directions by agreement (Liang, Taskar and Klein 2006).

A link's expected count is the product of its two posteriors, and both directions learn from it.
"""

from collections.abc import Callable
from typing import Protocol, Self, TypeVar

import numpy as np

from memory.methods.statistical.compiling import compiled, on_all_cores
from memory.methods.statistical.grids import Grids, translation_grids
from memory.methods.statistical.table import Table
from memory.methods.statistical.text import Text
from memory.methods.statistical.vocabulary import Floats, Integers

MIN_COUNT = 1e-5
CELLS_PER_BLOCK = 1 << 19
MAX_CELLS_PER_BLOCK = 1 << 22
BLOCKS_COUNTED = 8
"""Word order has few parameters, so it is learned from this many blocks, spread over the text."""


class WordOrder(Protocol):
    """One direction's model of which position a word comes from."""

    def infer(self, grids: Grids, counting: bool = False) -> Floats:
        """Turn the grids into posteriors. If `counting`, return what `refitted` learns from."""

    def refitted(self, counts: Floats) -> Self: ...


Order = TypeVar("Order", bound=WordOrder)


def expect(
    text: Text, table: Table, orders: tuple[Order, Order], advance: Callable[[int], None]
) -> tuple[Floats, tuple[Order, Order]]:
    """One pass: the links' counts by slot, and the refitted orders. `advance` takes pairs done."""
    slot_count = len(table.entries.targets)
    # A block pays once for each row of the table that it uses, so a large table wants large ones.
    blocks = text.blocks(min(max(CELLS_PER_BLOCK, slot_count // 2), MAX_CELLS_PER_BLOCK))
    stride = max(1, len(blocks) // BLOCKS_COUNTED)

    def work(index: int) -> tuple[Integers, Floats, Floats]:
        block = blocks[index]
        slots = table.slots(block)
        forward, backward = translation_grids(table, block, slots)
        counting = index % stride == 0
        moves = np.array([orders[0].infer(forward, counting), orders[1].infer(backward, counting)])
        kept = _agree(
            slots, forward.cells, backward.cells, block.source.starts, block.target.starts
        )
        return slots[:kept], backward.cells[:kept], moves

    counts, all_moves = np.zeros(slot_count + 1), []
    results = on_all_cores(work, range(len(blocks)))
    for block, (slots, products, moves) in zip(blocks, results, strict=True):
        _add(counts, slots, products)
        all_moves.append(moves)
        advance(block.pair_count)
    if all_moves:
        forward_moves, backward_moves = np.sum(all_moves, axis=0)
        orders = orders[0].refitted(forward_moves), orders[1].refitted(backward_moves)
    return counts[:-1], orders


@compiled
def _agree(
    slots: Integers,
    forward: Floats,
    backward: Floats,
    source_starts: Integers,
    target_starts: Integers,
) -> int:
    """Pack the products that matter at the front of `backward`, with their slots. Say how many."""
    first = kept = 0
    for pair in range(len(source_starts) - 1):
        n = source_starts[pair + 1] - source_starts[pair]
        m = target_starts[pair + 1] - target_starts[pair]
        for i in range(n):
            for j in range(m):
                cell = np.uint64(first + i * m + j)
                product = backward[cell] * forward[np.uint64(first + j * n + i)]
                slots[np.uint64(kept)], backward[np.uint64(kept)] = slots[cell], product
                kept += product > MIN_COUNT
        first += n * m
    return kept


@compiled
def _add(counts: Floats, slots: Integers, products: Floats) -> None:
    for k in range(len(slots)):
        counts[slots[k]] += products[k]
