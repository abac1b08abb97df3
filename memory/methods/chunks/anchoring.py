"""Linking anchor chunks (Macken and Daelemans 2008, section 3.5)."""

from memory.methods.chunks.candidates import Candidate, best_links, candidates_for
from memory.methods.chunks.chunker import Chunk
from memory.methods.chunks.function_words import (
    link_adjacent_function_words,
    link_final_punctuation,
)
from memory.methods.chunks.matrix import AXES, Matrix
from memory.methods.chunks.similarity import compared, passes


def link_anchors(matrix: Matrix) -> None:
    """Starts from each source chunk, and then from each target chunk that is still free."""
    tested: set[Candidate] = set()
    for axis in AXES:
        for chunk in _surest_first(matrix, axis):
            if chunk.start in matrix.anchored[axis]:
                continue
            for candidate in candidates_for(matrix, axis, chunk):
                if candidate not in tested and passes(anchor := compared(matrix, candidate)):
                    matrix.add(anchor)
                    break
                tested.add(candidate)
    link_final_punctuation(matrix)
    link_adjacent_function_words(matrix)


def _surest_first(matrix: Matrix, axis: int) -> list[Chunk]:
    """When two chunks want the same partner, the first to ask gets it."""

    def doubt(chunk: Chunk) -> float:
        return min(
            (matrix.diagonal_distance[cell] for cell in best_links(matrix, axis, chunk)), default=0
        )

    return sorted(matrix.sides[axis].chunks, key=doubt)
