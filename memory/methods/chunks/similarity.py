"""The similarity test: enough of a candidate's words must be linked, by the lexicon or by tag.

similarity = (linked source words + linked target words) / (source words + target words)
"""

from collections.abc import Iterator, Set

from annotation.bitext.links import Cell
from memory.methods.chunks.candidates import Candidate
from memory.methods.chunks.correspondence import correspond
from memory.methods.chunks.matrix import Anchor, Basis, Label, Matrix

MIN_SIMILARITY = {Basis.CONTIGUOUS: 0.8, Basis.NON_CONTIGUOUS: 1.0}


def compared(matrix: Matrix, candidate: Candidate) -> Anchor:
    """The anchor that it would make. Words marked as not translated do not count."""
    sources = [word for word in candidate.source if word not in matrix.nulls[0]]
    targets = [word for word in candidate.target if word not in matrix.nulls[1]]
    inside = set(targets)
    sure = [cell for word in sources for cell in matrix.links_of(0, word) if cell[1] in inside]
    links = dict.fromkeys(sure, Label.SURE)
    links |= dict.fromkeys(_by_tag(matrix, sources, targets, set(sure)), Label.BY_TAG)
    linked = len({i for i, _ in links}) + len({j for _, j in links})
    return Anchor(*candidate, links, linked / max(len(sources) + len(targets), 1))


def passes(anchor: Anchor) -> bool:
    return anchor.similarity >= MIN_SIMILARITY[anchor.basis]


def _by_tag(
    matrix: Matrix, sources: list[int], targets: list[int], sure: Set[Cell]
) -> Iterator[Cell]:
    """The words that are left pair off one to one, in order."""
    linked_sources, linked_targets = {i for i, _ in sure}, {j for _, j in sure}
    free = [j for j in targets if j not in linked_targets]
    for i in sources:
        if i in linked_sources:
            continue
        for j in free:
            if matrix.is_open((i, j)) and correspond(matrix.sides, (i, j)):
                free.remove(j)
                yield i, j
                break
