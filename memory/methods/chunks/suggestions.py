"""From a filled matrix to the links that are suggested, with their confidences."""

from collections import Counter
from collections.abc import Iterable, Iterator

from annotation.bitext.groups import Group, groups_of
from annotation.bitext.links import Cell
from memory.methods.chunks.matrix import AXES, Basis, Label, Matrix

FAR = 5
"""In words from the diagonal."""
# Near the diagonal and far from it: about the share that is right in the benchmark's samples.
_SURE = (0.96, 0.75)
_SURE_ALONE = (0.95, 0.2)
_BY_TAG = (0.93, 0.65)
_FUNCTION_CHUNK = (0.97, 0.65)
_UNRIVALLED = (0.95, 0.55)
_RIVALLED = (0.68, 0.3)


def anchored_links(matrix: Matrix) -> dict[Cell, float]:
    confidences = {}
    for anchor in matrix.anchors:
        for cell, label in anchor.links.items():
            if anchor.basis in (Basis.ADJACENT, Basis.FINAL):
                trust = _FUNCTION_CHUNK
            elif label == Label.BY_TAG:
                trust = _BY_TAG
            else:
                trust = _SURE if len(anchor.links) > 1 else _SURE_ALONE
            if cell not in matrix.fixed:
                confidences[cell] = _placed(matrix, cell, trust)
    return confidences


def remaining_links(matrix: Matrix) -> dict[Cell, float]:
    cells = matrix.remaining()
    rows, columns = (Counter(cell[axis] for cell in cells) for axis in AXES)
    return {
        (i, j): _placed(matrix, (i, j), _UNRIVALLED if rows[i] == columns[j] == 1 else _RIVALLED)
        for i, j in cells
    }


def as_bicliques(matrix: Matrix, cells: Iterable[Cell]) -> Iterator[Cell]:
    """Tangled groups, and those of a repeated word, are thinned to their best one-to-one links."""
    for group in groups_of(cells):
        if group.is_biclique and not _repeats_a_word(matrix, group):
            yield from group.cells
            continue
        sources, targets = set(), set()
        for i, j in sorted(group.cells, key=matrix.rank):
            if i not in sources and j not in targets:
                sources.add(i)
                targets.add(j)
                yield i, j


def _placed(matrix: Matrix, cell: Cell, trust: tuple[float, float]) -> float:
    near, far = trust
    return far if matrix.diagonal_distance[cell] > FAR else near


def _repeats_a_word(matrix: Matrix, group: Group) -> bool:
    return any(
        len({side.tokens[word].casefold() for word in words}) < len(words)
        for side, words in zip(matrix.sides, (group.source, group.target), strict=True)
    )
