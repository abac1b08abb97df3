"""IBM model 2, in the diagonal form of Vogel, Ney and Tillmann (1996).

Generated word j of m comes from given word i of n with a weight that depends on how far i is from
the diagonal, `(2j + 1) n // 2m`, or from nothing with probability NULL. Indexes are from 0.
"""

from dataclasses import dataclass, field

import numpy as np

from memory.methods.statistical.compiling import compiled
from memory.methods.statistical.grids import Grids
from memory.methods.statistical.vocabulary import Floats, Integers

NULL = 0.15
REACH = 24
"""Words further than this from the diagonal weigh the same as those at it."""


def _near_the_diagonal() -> Floats:
    return (1 / (3 + np.abs(np.arange(-REACH, REACH + 1)))).astype(np.float32)


@dataclass(frozen=True)
class Ibm2:
    offsets: Floats = field(default_factory=_near_the_diagonal)
    """Weights, from -REACH to REACH."""

    def infer(self, grids: Grids, counting: bool = False) -> Floats:
        """The counts are how often each offset was taken, and how often it was expected."""
        counts = np.zeros((2, len(self.offsets)))
        _posteriors(*grids, self.offsets, NULL, counting, counts)
        return counts

    def refitted(self, counts: Floats) -> "Ibm2":
        taken, expected = counts + 1
        offsets = self.offsets * taken / expected
        return Ibm2((offsets / offsets.sum()).astype(np.float32))

    def positions(self, given: int, generated: int) -> Floats:
        """p(i | j, n, m), with a row for each j. Each row leaves NULL for nothing."""
        diagonal = (2 * np.arange(generated) + 1) * given // (2 * generated)
        weights = self.offsets[np.clip(np.arange(given) - diagonal[:, None], -REACH, REACH) + REACH]
        return (1 - NULL) * weights / weights.sum(axis=1, keepdims=True)


@compiled
def _posteriors(
    cells: Floats,
    nulls: Floats,
    cell_starts: Integers,
    given_starts: Integers,
    generated_starts: Integers,
    offsets: Floats,
    null: float,
    counting: bool,
    counts: Floats,
) -> None:
    longest = 0
    for pair in range(len(cell_starts) - 1):
        longest = max(longest, given_starts[pair + 1] - given_starts[pair])
    weights = np.empty(2 * longest, np.float32)
    for k in range(2 * longest):
        weights[k] = offsets[min(max(k - longest, -REACH), REACH) + REACH]

    for pair in range(len(cell_starts) - 1):
        n = given_starts[pair + 1] - given_starts[pair]
        m = generated_starts[pair + 1] - generated_starts[pair]
        for j in range(m if n else 0):
            first, diagonal = cell_starts[pair] + j * n, (2 * j + 1) * n // (2 * m)
            total = all_weights = np.float32(0)
            for i in range(n):
                weight = weights[np.uint64(longest - diagonal + i)]
                cells[np.uint64(first + i)] *= weight
                total += cells[np.uint64(first + i)]
                all_weights += weight
            unlinked = nulls[generated_starts[pair] + j] * all_weights * null / (1 - null)
            scale = np.float32(1 / (total + unlinked))
            for i in range(n):
                cells[np.uint64(first + i)] *= scale
            for i in range(n if counting else 0):
                offset = min(max(i - diagonal, -REACH), REACH) + REACH
                counts[0, offset] += cells[first + i]
                counts[1, offset] += total * scale * offsets[offset] / all_weights
