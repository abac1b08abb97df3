"""The last step: final punctuation, and chunks of one function word beside an anchor."""

from annotation.bitext.links import Cell
from memory.methods.chunks.chunker import Chunked
from memory.methods.chunks.correspondence import correspond
from memory.methods.chunks.matrix import AXES, Anchor, Basis, Label, Matrix
from memory.methods.chunks.tags import FUNCTION_TAGS

_LONE_TAGS = FUNCTION_TAGS | {"SCONJ", "PRON"}


def link_final_punctuation(matrix: Matrix) -> None:
    """From the end, so that `."` still finds `».` or a bare full stop."""
    sources, targets = map(_final_marks, matrix.sides)
    for i in sources:
        if cell := next(((i, j) for j in targets if _is_linkable(matrix, (i, j))), None):
            _link(matrix, cell, Basis.FINAL)


def link_adjacent_function_words(matrix: Matrix) -> None:
    """Each becomes an anchor in its turn, so `, and` is linked from either end."""
    anchors = [anchor for anchor in matrix.anchors if anchor.basis != Basis.FINAL]
    while anchors:
        before = {(one.source[0] - 1, one.target[0] - 1) for one in anchors}
        after = {(one.source[-1] + 1, one.target[-1] + 1) for one in anchors}
        known = len(matrix.anchors)
        for cell in (*sorted(before & after), *sorted(before ^ after)):
            if all(map(_stands_alone, matrix.sides, cell)) and _is_linkable(matrix, cell):
                _link(matrix, cell, Basis.ADJACENT)
        anchors = matrix.anchors[known:]


def _final_marks(side: Chunked) -> range:
    last_word = max((word for word, tag in enumerate(side.tags) if tag != "PUNCT"), default=-1)
    return range(len(side.tags) - 1, last_word, -1)


def _stands_alone(side: Chunked, word: int) -> bool:
    if not 0 <= word < len(side.tags):
        return False
    return side.tags[word] in _LONE_TAGS and len(side.chunks[side.chunk_of[word]].words) == 1


def _is_linkable(matrix: Matrix, cell: Cell) -> bool:
    is_taken = any(cell[axis] in matrix.anchored[axis] for axis in AXES)
    return not is_taken and matrix.is_open(cell) and correspond(matrix.sides, cell)


def _link(matrix: Matrix, cell: Cell, basis: Basis) -> None:
    matrix.add(Anchor(cell[:1], cell[1:], basis, {cell: Label.BY_TAG}))
