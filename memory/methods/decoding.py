"""From a probability for each cell to links that respect what a person has decided."""

import numpy as np

from annotation.bitext.groups import groups_of
from annotation.bitext.links import Cell, Link, LinkSet
from memory.methods.interface import Grid, Query

MAX_LINKS = 1500
"""For a pair or a window. Where one word is repeated throughout, every cell may pass."""


def decode(query: Query, probabilities: Grid, threshold: float) -> LinkSet:
    """The open cells above `threshold`, made into bicliques if the query asks for that."""
    usable = np.where(open_cells(query), probabilities, -1)
    sources, targets = np.nonzero(usable > threshold)
    if len(sources) > MAX_LINKS:
        best = np.sort(np.argsort(-usable[sources, targets], kind="stable")[:MAX_LINKS])
        sources, targets = sources[best], targets[best]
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
    rows, columns = query.settled_words()
    is_open = np.ones((len(query.pair.source), len(query.pair.target)), bool)
    is_open[list(rows), :] = False
    is_open[:, list(columns)] = False
    for cell in query.rejected:
        is_open[cell] = False
    return is_open


def _blocks(cells: tuple[Cell, ...], usable: Grid, threshold: float) -> list[Cell]:
    """Take the likeliest links first. One joins its words' blocks if what that adds is likely."""
    chosen: set[Cell] = set()
    sources_of: dict[int, set[int]] = {}
    targets_of: dict[int, set[int]] = {}
    for source, target in sorted(cells, key=lambda cell: -usable[cell]):
        if (source, target) in chosen:
            continue
        sources = {source, *sources_of.get(target, ())}
        targets = {target}.union(*(targets_of.get(i, ()) for i in sources))
        sources = sources.union(*(sources_of.get(j, ()) for j in targets))
        added = [(i, j) for i in sources for j in targets if (i, j) not in chosen]
        values = [usable[cell] for cell in added]
        if added and min(values) >= 0 and sum(values) > threshold * len(values):
            chosen.update(added)
            sources_of |= dict.fromkeys(targets, sources)
            targets_of |= dict.fromkeys(sources, targets)
    return sorted(chosen)
