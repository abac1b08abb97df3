"""Selecting the chunks of the other side that a chunk may be anchored to."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from annotation.bitext.links import Cell
from memory.methods.chunks.chunker import Chunk
from memory.methods.chunks.matrix import AXES, Basis, Matrix


class Candidate(NamedTuple):
    source: tuple[int, ...]
    """The words of whole chunks."""
    target: tuple[int, ...]
    basis: Basis


def best_links(matrix: Matrix, axis: int, chunk: Chunk) -> list[Cell]:
    """For each word, its heaviest lexical link, with the rest of its expression if it is in one."""
    best: list[Cell] = []
    for word in chunk.words:
        cells = matrix.links_of(axis, word)
        if not cells or cells[0] in matrix.fixed:
            best += cells
            continue
        heaviest = min(cells, key=matrix.rank)
        match = matrix.lexical[heaviest].match
        best += product(match.source, match.target) if match else [heaviest]
    return best


def candidates_for(matrix: Matrix, axis: int, chunk: Chunk) -> Iterator[Candidate]:
    """Everything from the first linked chunk to the last, and then the linked chunks alone."""
    cells = best_links(matrix, axis, chunk)
    if not cells:
        return
    linked = [sorted({matrix.sides[n].chunk_of[cell[n]] for cell in cells}) for n in AXES]
    whole = [list(range(numbers[0], numbers[-1] + 1)) for numbers in linked]
    options = [(whole, Basis.CONTIGUOUS)] + [(linked, Basis.NON_CONTIGUOUS)] * (linked != whole)
    for numbers, basis in options:
        source, target = (matrix.sides[n].words_in(numbers[n]) for n in AXES)
        if matrix.anchored[0].isdisjoint(source) and matrix.anchored[1].isdisjoint(target):
            yield Candidate(source, target, basis)
