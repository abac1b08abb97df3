"""Choose, among the placements, the chain that covers the pair best."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.links import Link
from memory.methods.fragments.anchors import Anchors
from memory.methods.fragments.candidates import Candidates
from memory.methods.fragments.fragment import Example
from memory.methods.fragments.match import Placements
from memory.methods.fragments.posteriors import chain_shares
from memory.methods.fragments.weights import FIXED_LINK
from memory.methods.trapezoids import Trapezoid, heaviest_chain

# Under a half, since accepting a right link saves more than rejecting a wrong one costs.
MIN_POSTERIOR = 0.4
# Of two chains with the same links, the one of fewer, larger fragments explains them better.
PRICE_OF_A_PIECE = 1e-6


class Piece(NamedTuple):
    """A chosen fragment and the new links that it gives."""

    place: Example
    links: list[Link]


def recombine(placements: Placements, candidates: Candidates, anchors: Anchors) -> list[Piece]:
    """The exact maximum-weight chain, where a link weighs its posterior above MIN_POSTERIOR."""
    if not len(candidates):
        return []
    posterior = _link_posteriors(placements, candidates, anchors)
    gains = candidates.sum_over_parts(
        placements.total(posterior - MIN_POSTERIOR) - PRICE_OF_A_PIECE
    )
    useful = candidates[gains > 0]
    trapezoids = list(map(Trapezoid, *useful.boxes.T.tolist(), gains[gains > 0].tolist()))
    chosen = (part for row in heaviest_chain(trapezoids) for part in useful.parts_of(row))
    pieces = (_piece(placements.place(index), posterior, anchors) for index in chosen)
    return [piece for piece in pieces if piece.links]


def _link_posteriors(
    placements: Placements, candidates: Candidates, anchors: Anchors
) -> NDArray[np.float64]:
    """For each cell, the share of the odds that goes to the chains that link it."""
    # A fixed link draws chains through it even where no fragment would have made it.
    rows, columns = np.nonzero(anchors.fixed)
    fixed = (rows, rows + 1, columns, columns + 1, np.full(len(rows), FIXED_LINK))
    both: list[NDArray] = list(map(np.append, (*candidates.boxes.T, candidates.weights), fixed))
    shares = candidates.sum_by_placement(chain_shares(*both), len(placements))
    posterior = np.zeros(anchors.shape)
    owner, cells = placements.links
    np.add.at(posterior, cells, shares[owner])
    posterior[anchors.fixed] = 1
    return posterior


def _piece(place: Example, posterior: NDArray[np.float64], anchors: Anchors) -> Piece:
    links: list[Link] = []
    # Groups are kept or left whole, so that they stay bicliques.
    for group in place.fragment.groups:
        cells = [(place.source_start + i, place.target_start + j) for i, j in group.cells]
        posteriors = [float(posterior[cell]) for cell in cells]
        if anchors.open[cells[0]] and sum(posteriors) >= MIN_POSTERIOR * len(cells):
            links += (
                Link(*cell, confidence=round(value, 3))
                for cell, value in zip(cells, posteriors, strict=True)
            )
    return Piece(place, links)
