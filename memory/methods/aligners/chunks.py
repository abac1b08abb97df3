"""Link chunks that plainly translate each other (Macken and Daelemans 2008)."""

from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar

from annotation.bitext.links import Cell, Link, LinkSet
from annotation.bitext.phrasing import Phrase
from memory.methods.aligners.base import Aligner, Need
from memory.methods.chunks.anchoring import link_anchors
from memory.methods.chunks.chunker import Chunked
from memory.methods.chunks.lexical import lexical_links
from memory.methods.chunks.matrix import Label, Matrix
from memory.methods.chunks.reasons import because
from memory.methods.chunks.suggestions import anchored_links, as_bicliques, remaining_links
from memory.methods.interface import Proposal, Query, Reason

MAX_REMOVED_SHOWN = 300
"""A word that is repeated n times on each side leaves n² - n removed links."""


class ChunkAligner(Aligner):
    name = "chunks"
    title = "Matching chunks"
    summary = (
        "Cuts both sentences into short chunks, and links those that the lexicon and the parts "
        "of speech show to match. Needs no finished pair."
    )
    needs = frozenset({Need.LEXICON, Need.TAGS})
    presets: ClassVar[Mapping[str, str]] = {
        "all": "Matching chunks, and the lexicon's other links",
        "anchors": "Matching chunks alone",
    }

    def _align(self, queries: Sequence[Query]) -> list[Proposal]:
        return [self._propose(query) for query in queries]

    def matrix(self, query: Query) -> Matrix:
        pair, languages = query.pair, self.resources.languages
        sides = Chunked.of(pair.source, languages[0]), Chunked.of(pair.target, languages[1])
        lexical = lexical_links(pair, sides, self.resources.lexicon, languages)
        matrix = Matrix(pair, sides, lexical, query.fixed, query.rejected)
        link_anchors(matrix)
        return matrix

    def _propose(self, query: Query) -> Proposal:
        matrix = self.matrix(query)
        confidences = anchored_links(matrix)
        if self.resources.preset != "anchors":
            confidences |= remaining_links(matrix)
        cells = sorted(as_bicliques(matrix, confidences) if query.bicliques else confidences)
        anchor_of = {cell: anchor for anchor in matrix.anchors for cell in anchor.links}
        return Proposal(
            LinkSet.of(Link(*cell, confidence=confidences[cell]) for cell in cells),
            tuple(
                Reason(
                    kind=self.name,
                    cells=[list(cell)],
                    because=because(matrix, cell, anchor_of.get(cell)),
                )
                for cell in cells
            ),
            phrases=(*_chunks(matrix), *_marks(matrix, cells)),
        )


def _chunks(matrix: Matrix) -> Iterator[Phrase]:
    for chunk in matrix.sides[0].chunks:
        yield Phrase("chunk", chunk.label, source=tuple(chunk.words))
    for chunk in matrix.sides[1].chunks:
        yield Phrase("chunk", chunk.label, target=tuple(chunk.words))
    for source, target, basis, *_ in sorted(matrix.anchors):
        yield Phrase("anchor", basis.value, source, target)


def _marks(matrix: Matrix, suggested: list[Cell]) -> Iterator[Phrase]:
    """What the paper's Figure 3.4 shows in a cell: S, p, r, or a lexical link's weight."""
    removed = [cell for cell, label in matrix.labels.items() if label == Label.REMOVED]
    removed.sort(key=lambda cell: matrix.diagonal_distance[cell])
    for i, j in sorted([*suggested, *removed[:MAX_REMOVED_SHOWN]]):
        label = matrix.labels.get((i, j))
        text = label.value if label else f"{matrix.lexical[i, j].weight:g}"
        yield Phrase("mark", text, (i,), (j,))
