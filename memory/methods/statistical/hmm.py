"""The HMM of Vogel, Ney and Tillmann (1996), with the null states of Och and Ney (2003).

The state is the position of the last given word that was used: from 1 to n, or 0 before any.
A word comes from nothing with probability NULL, and leaves the state as it is. Otherwise the state
moves from k to i with a probability in proportion to `near[i - k] + far / n`, where `near` is 0
beyond REACH. After the last word, the state's move to n + 1 is weighed too. A step therefore takes
time in proportion to n, and not to its square.
"""

from dataclasses import dataclass, field

import numpy as np

from memory.methods.statistical.compiling import vectorised
from memory.methods.statistical.grids import Grids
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
        sizes = np.diff(grids.given_starts) + 1
        rows = np.diff(grids.generated_starts) + 1
        matrices = np.empty((3, (sizes * rows).max(initial=0)), np.float32)
        vectors = np.empty((3, sizes.max(initial=0) + WIDTH), np.float32)
        room = *matrices, *vectors, np.empty(rows.max(initial=0), np.float32)
        counts = np.zeros(WIDTH + 1)
        _forward_backward(*grids, self.jumps, np.float32(NULL), counting, counts, *room)
        return self.jumps * counts

    def refitted(self, counts: Floats) -> "Hmm":
        jumps = (counts + PRIOR_JUMPS * _mostly_one_forward()) ** FLATTEN
        return Hmm((jumps / jumps.sum()).astype(np.float32))


@vectorised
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
    u, reach = np.uint64, np.uint64(REACH)  # A signed index is checked for wrapping round.
    for pair in range(len(given_starts) - 1):
        n = given_starts[pair + 1] - given_starts[pair]
        m = generated_starts[pair + 1] - generated_starts[pair]
        if n == 0 or m == 0:
            continue
        first, first_token, size = cell_starts[pair], generated_starts[pair], u(n + 1)
        share = one / np.float32(n)
        far = jumps[WIDTH] * share
        for k in range(n + 1 + WIDTH):
            leaving[k] = after[k] = padded[k] = zero
        for k in range(n + 1):
            total = jumps[WIDTH]
            for i in range(max(1, k - REACH), min(n, k + REACH) + 1):
                total += jumps[u(i - k + REACH)]
            leaving[k] = (one - null) / total
            after[k] = far + (jumps[n + 1 - k + REACH] if n + 1 - k <= REACH else zero)
        for j in range(m):
            emissions[u(j) * size] = zero
            for i in range(n):
                emissions[u(j) * size + u(i + 1)] = cells[u(first + j * n + i)]
        for k in range(size):
            states[k] = k == 0

        for j in range(m):
            row, total = u(j) * size, zero
            for k in range(size):
                padded[k + reach] = left = states[row + k] * leaving[k]
                total += left
            from_afar, total = far * total, zero
            for i in range(size):
                arriving = from_afar
                for jump in range(WIDTH):
                    arriving += jumps[WIDTH - 1 - jump] * padded[i + u(jump)]
                linked[row + i] = arrived = arriving * emissions[row + i]
                total += arrived
            staying = null * nulls[first_token + j]
            scales[j] = scale = one / (total + staying)
            for i in range(size):
                states[row + size + i] = (linked[row + i] + states[row + i] * staying) * scale

        total = zero
        for k in range(size):
            total += states[u(m) * size + k] * after[k]
        scales[m - 1] /= total
        for j in range(m - 1, -1, -1):
            row, total, scale = u(j) * size, zero, scales[j]
            for i in range(size):
                after[i] = scaled = after[i] * scale
                linked[row + i] *= scaled
                padded[i + reach] = arriving = scaled * emissions[row + i]
                total += arriving
            staying = null * nulls[first_token + j]
            for k in range(size):
                moving = far * total
                for jump in range(WIDTH):
                    moving += jumps[jump] * padded[k + u(jump)]
                after[k] = moving * leaving[k] + after[k] * staying
            for jump in range(WIDTH + 1 if counting else 0):
                taken = zero
                for k in range(size):
                    end = padded[k + u(jump)] if jump < WIDTH else share * total
                    taken += states[row + k] * leaving[k] * end
                counts[jump] += taken
        for j in range(m):
            for i in range(n):
                cells[u(first + j * n + i)] = linked[u(j) * size + u(i + 1)]
