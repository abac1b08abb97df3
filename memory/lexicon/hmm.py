"""The HMM of Vogel, Ney and Tillmann (1996), with the null states of Och and Ney (2003).

The state is the position of the last given word that was used: from 1 to n, or 0 before any.
A word comes from nothing with probability NULL, and leaves the state as it is. Otherwise the state
moves from k to i with a probability in proportion to `near[i - k] + far / n`, where `near` is 0
beyond REACH. After the last word, the state's move to n + 1 is weighed too. A step therefore takes
time in proportion to n, and not to its square.
"""

from dataclasses import dataclass, field

import numpy as np

from memory.lexicon.compiling import compiled
from memory.lexicon.grids import Grids
from memory.lexicon.vocabulary import Floats, Integers

NULL = 0.15
REACH = 7
WIDTH = 2 * REACH + 1
LANES = 8
"""Rows are padded to a multiple of this, so that they are handled by vector instructions alone."""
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
        counts = np.zeros(len(self.jumps))
        _forward_backward(*grids, self.jumps, np.float32(NULL), counting, counts)
        return counts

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
) -> None:
    zero, one = np.float32(0), np.float32(1)
    near, mirrored = jumps[:WIDTH].copy(), jumps[:WIDTH][::-1].copy()
    for pair in range(len(cell_starts) - 1):
        n = given_starts[pair + 1] - given_starts[pair]
        m = generated_starts[pair + 1] - generated_starts[pair]
        if n == 0 or m == 0:
            continue
        first, first_token = cell_starts[pair], generated_starts[pair]
        size = (n + LANES) // LANES * LANES
        far = jumps[WIDTH] / np.float32(n)
        # Before each word, and at it by way of a link. Each row of `states` sums to 1.
        states, linked = np.zeros((m + 1, size), np.float32), np.zeros((m, size), np.float32)
        emissions, scales = np.zeros((m, size), np.float32), np.empty(m, np.float32)
        leaving, after = np.zeros(size, np.float32), np.zeros(size, np.float32)
        padded, moved = np.zeros(size + WIDTH, np.float32), np.empty(size, np.float32)
        for k in range(n + 1):
            total = jumps[WIDTH]
            for i in range(max(1, k - REACH), min(n, k + REACH) + 1):
                total += near[i - k + REACH]
            leaving[k] = (one - null) / total
            after[k] = far + (near[n + 1 - k + REACH] if n + 1 - k <= REACH else zero)
        for j in range(m):
            for i in range(n):
                emissions[j, i + 1] = cells[np.uint64(first + j * n + i)]

        states[0, 0] = one
        for j in range(m):
            total = zero
            for k in range(size):
                padded[k + REACH] = states[j, k] * leaving[k]
                total += padded[k + REACH]
            _convolve(padded, mirrored, far * total, moved)
            total = staying = null * nulls[first_token + j]
            for i in range(size):
                linked[j, i] = moved[i] * emissions[j, i]
                total += linked[j, i]
            scales[j] = scale = one / total
            for i in range(size):
                states[j + 1, i] = (linked[j, i] + states[j, i] * staying) * scale

        total = zero
        for k in range(size):
            total += states[m, k] * after[k]
        for k in range(size):
            after[k] /= total
        for j in range(m - 1, -1, -1):
            total, scale = zero, scales[j]
            for i in range(size):
                after[i] *= scale
                linked[j, i] *= after[i]
                padded[i + REACH] = after[i] * emissions[j, i]
                total += padded[i + REACH]
            for k in range(n + 1 if counting else 0):
                weight = states[j, k] * leaving[k]
                counts[WIDTH] += weight * far * total
                for jump in range(WIDTH):
                    counts[jump] += weight * near[jump] * padded[k + jump]
            _convolve(padded, near, far * total, moved)
            staying = null * nulls[first_token + j]
            for k in range(size):
                after[k] = moved[k] * leaving[k] + after[k] * staying
        for j in range(m):
            for i in range(n):
                cells[np.uint64(first + j * n + i)] = linked[j, i + 1]


@compiled
def _convolve(padded: Floats, weights: Floats, base: np.float32, result: Floats) -> None:
    for i in range(len(result)):
        total = base
        for k in range(WIDTH):
            total += weights[k] * padded[i + k]
        result[i] = total
