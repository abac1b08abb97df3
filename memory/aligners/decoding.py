"""From a probability for each cell to links that respect what a person has decided."""

import numpy as np

from annotation.bitext.groups import groups_of
from annotation.bitext.links import Cell, Link, LinkSet
from memory.aligners.base import Query
from memory.aligners.evidence import Grid


def decode(query: Query, probabilities: Grid, threshold: float) -> LinkSet:
    """The open cells above `threshold`, made into bicliques if the query asks for that."""
    usable = np.where(open_cells(query), probabilities, -1)
    sources, targets = np.nonzero(usable > threshold)
    cells = list(zip(sources.tolist(), targets.tolist(), strict=True))
    if query.bicliques:
        cells = [
            cell
            for group in groups_of(cells)
            for cell in (
                group.cells if group.is_biclique else _blocks(group.cells, usable, threshold)
            )
        ]
    return LinkSet.of(
        Link(*cell, confidence=round(min(float(usable[cell]), 1.0), 3)) for cell in cells
    )


def open_cells(query: Query) -> np.ndarray:
    """True where a link may still be suggested."""
    fixed = query.fixed
    is_open = np.ones((len(query.pair.source), len(query.pair.target)), bool)
    is_open[[*fixed.source_nulls, *(link.source for link in fixed)], :] = False
    is_open[:, [*fixed.target_nulls, *(link.target for link in fixed)]] = False
    for cell in query.rejected:
        is_open[cell] = False
    return is_open


def _blocks(cells: tuple[Cell, ...], usable: Grid, threshold: float) -> list[Cell]:
    """Take the likeliest links first. One joins its words' blocks if what that adds is likely."""
    chosen: set[Cell] = set()
    for source, target in sorted(cells, key=lambda cell: -usable[cell]):
        sources = {source, *(i for i, j in chosen if j == target)}
        targets = {target, *(j for i, j in chosen if i in sources)}
        sources |= {i for i, j in chosen if j in targets}
        added = [(i, j) for i in sources for j in targets if (i, j) not in chosen]
        values = [usable[cell] for cell in added]
        if added and min(values) >= 0 and sum(values) > threshold * len(values):
            chosen.update(added)
    return sorted(chosen)
