"""IBM model 1 (Brown et al. 1993): a word comes from any position with equal probability."""

import numpy as np

from memory.methods.statistical.compiling import compiled
from memory.methods.statistical.grids import Grids
from memory.methods.statistical.vocabulary import Floats, Integers


class Ibm1:
    def infer(self, grids: Grids, counting: bool = False) -> Floats:
        _posteriors(*grids)
        return np.zeros(0)

    def refitted(self, counts: Floats) -> "Ibm1":
        return self


@compiled
def _posteriors(
    cells: Floats,
    nulls: Floats,
    cell_starts: Integers,
    given_starts: Integers,
    generated_starts: Integers,
) -> None:
    for pair in range(len(cell_starts) - 1):
        n = given_starts[pair + 1] - given_starts[pair]
        first = cell_starts[pair]
        for token in range(generated_starts[pair], generated_starts[pair + 1]):
            total = nulls[token]
            for i in range(n):
                total += cells[np.uint64(first + i)]
            scale = np.float32(1) / total
            for i in range(n):
                cells[np.uint64(first + i)] *= scale
            first += n
