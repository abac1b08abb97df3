"""The HMM of Vogel, Ney and Tillmann (1996), with the null states of Och and Ney (2003).

The state is the position of the last given word that was used: from 1 to n, or 0 before any.
A word comes from nothing with probability NULL, and leaves the state as it is. Otherwise the state
moves from k to i with a probability in proportion to `near[i - k] + far / n`, where `near` is 0
beyond REACH. After the last word, the state's move to n + 1 is weighed too. A step therefore takes
time in proportion to n, and not to its square.
"""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from memory.methods.statistical.compiling import compiled, inlined
from memory.methods.statistical.grids import Grids
from memory.methods.statistical.lanes import LANES, load, spread, store, summed
from memory.methods.statistical.vocabulary import Floats, Integers

NULL = 0.15
REACH = 7
WIDTH = 2 * REACH + 1
PRIOR_JUMPS = 20.0
FLATTEN = 0.85
"""Below 1, this leaves more room for unusual jumps than their counts would."""


def _mostly_one_forward() -> Floats:
    near = 1 / (1 + np.abs(np.arange(-REACH, REACH + 1) - 1)) ** 1.5
    return np.append(0.8 * near / near.sum(), 0.2).astype(np.float32)


@dataclass(frozen=True)
class Hmm:
    jumps: Floats = field(default_factory=_mostly_one_forward)
    """`near` from -REACH to REACH, and then `far`."""

    def infer(self, grids: Grids, counting: bool = False) -> Floats:
        """The counts are how often each jump was taken."""
        # A pair's working rows hold its n + 1 states, padded with zeros to whole vectors.
        sizes = (np.diff(grids.given_starts) + LANES) // LANES * LANES
        rows = np.diff(grids.generated_starts) + 1
        matrices = np.empty((3, (sizes * rows).max(initial=0)), np.float32)
        vectors = np.empty((3, sizes.max(initial=0) + WIDTH), np.float32)
        room = *matrices, *vectors, np.empty(rows.max(initial=0), np.float32)
        counts = np.zeros((WIDTH + 1) * LANES, np.float32)
        _forward_backward(*grids, self.jumps, np.float32(NULL), counting, counts, sizes, *room)
        return self.jumps * counts.reshape(-1, LANES).sum(axis=1, dtype=float)

    def refitted(self, counts: Floats) -> "Hmm":
        jumps = (counts + PRIOR_JUMPS * _mostly_one_forward()) ** FLATTEN
        return Hmm((jumps / jumps.sum()).astype(np.float32))


@compiled
def _forward_backward(
    cells: Floats,
    nulls: Floats,
    cell_starts: Integers,
    given_starts: Integers,
    generated_starts: Integers,
    jumps: Floats,
    null: np.float32,
    counting: bool,
    counts: Floats,
    sizes: Integers,
    emissions: Floats,
    states: Floats,
    linked: Floats,
    leaving: Floats,
    after: Floats,
    padded: Floats,
    scales: Floats,
) -> None:
    """Row j of `states` is the forward probability before word j, scaled to sum to 1, and `linked`
    is the part of the next row that links word j. `after` is the current backward probability.
    """
    zero, one = np.float32(0), np.float32(1)
    for pair in range(len(sizes)):
        n = given_starts[pair + 1] - given_starts[pair]
        m = generated_starts[pair + 1] - generated_starts[pair]
        if n == 0 or m == 0:
            continue
        first, first_token, size = cell_starts[pair], generated_starts[pair], sizes[pair]
        share = one / np.float32(n)
        far = jumps[WIDTH] * share
        for k in range(size + WIDTH):
            leaving[k] = after[k] = padded[k] = zero
        for k in range(n + 1):
            total = jumps[WIDTH]
            for i in range(max(1, k - REACH), min(n, k + REACH) + 1):
                total += jumps[np.uint64(i - k + REACH)]
            leaving[k] = (one - null) / total
            after[k] = far + (jumps[n + 1 - k + REACH] if n + 1 - k <= REACH else zero)
        for k in range(0, m * size, LANES):
            store(emissions, k, spread(zero))
        for j in range(m):
            for i in range(n):
                emissions[np.uint64(j * size + i + 1)] = cells[np.uint64(first + j * n + i)]
        for k in range(size):
            states[k] = k == 0

        for j in range(m):
            row, sums = j * size, spread(zero)
            for k in range(0, size, LANES):
                left = load(states, row + k) * load(leaving, k)
                store(padded, k + REACH, left)
                sums = sums + left
            from_afar, sums = spread(far * summed(sums)), spread(zero)
            for i in range(0, size, LANES):
                arrived = (_near(padded, i, jumps, -1) + from_afar) * load(emissions, row + i)
                store(linked, row + i, arrived)
                sums = sums + arrived
            staying = null * nulls[first_token + j]
            scales[j] = one / (summed(sums) + staying)
            for i in range(row, row + size, LANES):
                both = load(linked, i) + load(states, i) * spread(staying)
                store(states, i + size, both * spread(scales[j]))

        sums = spread(zero)
        for k in range(0, size, LANES):
            sums = sums + load(states, m * size + k) * load(after, k)
        scales[m - 1] /= summed(sums)
        for j in range(m - 1, -1, -1):
            row, sums = j * size, spread(zero)
            for i in range(0, size, LANES):
                scaled = load(after, i) * spread(scales[j])
                store(after, i, scaled)
                store(linked, row + i, load(linked, row + i) * scaled)
                arriving = scaled * load(emissions, row + i)
                store(padded, i + REACH, arriving)
                sums = sums + arriving
            total, staying = summed(sums), null * nulls[first_token + j]
            for k in range(0, size, LANES):
                moving = (_near(padded, k, jumps, 1) + spread(far * total)) * load(leaving, k)
                store(after, k, moving + load(after, k) * spread(staying))
            for k in range(0, size if counting else 0, LANES):
                left = load(states, row + k) * load(leaving, k)
                for jump in range(WIDTH + 1):
                    ends = load(padded, k + jump) if jump < WIDTH else spread(share * total)
                    store(counts, jump * LANES, load(counts, jump * LANES) + left * ends)
        for j in range(m):
            for i in range(n):
                cells[np.uint64(first + j * n + i)] = linked[np.uint64(j * size + i + 1)]


@inlined
def _near(padded: Floats, first: int, jumps: Floats, direction: int) -> Any:
    """For a vector of states, the sum over near jumps out of them (1), or into them (-1)."""
    centre = first + REACH
    back, ahead = spread(0), spread(jumps[REACH]) * load(padded, centre)
    for step in range(1, REACH + 1):
        back = back + spread(jumps[REACH - step]) * load(padded, centre - direction * step)
        ahead = ahead + spread(jumps[REACH + step]) * load(padded, centre + direction * step)
    return back + ahead
