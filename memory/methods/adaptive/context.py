"""What a estimate at the whole alignment says of each cell: its neighbours and its rivals."""

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.sentences import Sentence
from memory.methods.interface import Grid

Cells = tuple[NDArray[np.intp], NDArray[np.intp]]

REACH = 3
_STEPS = np.array(
    [(down, across) for down in (-1, 0, 1) for across in (-1, 0, 1)]
    + [(0, 2), (0, -2), (2, 0), (-2, 0), (2, 2), (-2, -2)]
)
FAR = 8


def around(grids: Grid, cells: Cells, steps: NDArray = _STEPS, outside: float = 0) -> Grid:
    """For each step, the value that far from each cell."""
    *stack, height, width = grids.shape
    padded = np.full((*stack, height + 2 * REACH, width + 2 * REACH), outside, np.float32)
    padded[..., REACH:-REACH, REACH:-REACH] = grids
    found = padded[..., cells[0] + REACH + steps[:, :1], cells[1] + REACH + steps[:, 1:]]
    return found.reshape(-1, len(cells[0]))


def best_rival(grids: Grid) -> Grid:
    """For each cell, the greatest of the others along the last axis."""
    if grids.shape[-1] == 1:
        return np.zeros_like(grids)
    ranked = np.sort(grids, axis=-1)
    return np.where(grids == ranked[..., -1:], ranked[..., -2:-1], ranked[..., -1:])


def heads_of(sentence: Sentence) -> NDArray[np.intp]:
    """Each word's head, or -1."""
    if not sentence.analysis:
        return np.full(len(sentence), -1)
    heads = (word.head for word in sentence.analysis)
    return np.array([-1 if head is None or head >= len(sentence) else head for head in heads])


def context(
    estimate: Grid, cells: Cells, heads: tuple[NDArray, NDArray], leanings: tuple[Grid, Grid]
) -> Grid:
    """By feature and cell. `leanings` has each side's rates of the four traits of adjacency."""
    rows, columns = cells
    near = around(estimate, cells)
    bordered = np.zeros((estimate.shape[0] + 1, estimate.shape[1] + 1), np.float32)
    bordered[:-1, :-1] = estimate
    own = estimate[cells]
    # Three links of a square call for the fourth.
    square = (estimate @ estimate.T @ estimate)[cells] - own * (
        (estimate**2).sum(axis=1)[rows] + (estimate**2).sum(axis=0)[columns] - own**2
    )
    height, width = estimate.shape
    features = [
        *near,
        near[0] + near[8],
        near[2] + near[6],
        np.log1p(np.maximum(square, 0)),
        bordered[heads[0][rows], heads[1][columns]],
        *(
            np.log((_blur(height, span) @ estimate @ _blur(width, span))[cells] + 0.02)
            for span in (1.5, 4)
        ),
        *_along_rows(estimate, cells, heads[0], leanings[0]),
        *_along_rows(estimate.T, (columns, rows), heads[1], leanings[1]),
    ]
    return np.array(features, np.float32)


def _blur(size: int, span: float) -> Grid:
    """Weighs the other words by their nearness."""
    distance = np.abs(np.arange(size)[:, None] - np.arange(size))
    return (np.exp(-np.minimum(distance / span, 30)) * (distance > 0)).astype(np.float32)


def _along_rows(estimate: Grid, cells: Cells, heads: NDArray, leanings: Grid) -> list[NDArray]:
    rows, columns = cells
    height, width = estimate.shape
    own, totals, best = estimate[cells], estimate.sum(axis=1), estimate.argmax(axis=1)
    strength = np.append(estimate.max(axis=1), 0)
    bordered = np.zeros((height + 1, width + 1), np.float32)
    bordered[:-1, :-1] = estimate
    children = np.zeros_like(bordered)
    np.add.at(children, heads, bordered[:-1])

    # Where the nearest words that have a partner put this one.
    index, is_linked = np.arange(height), strength[:-1] > 0.5
    before = np.append(-1, np.maximum.accumulate(np.where(is_linked, index, -1))[:-1])[rows]
    after = np.minimum.accumulate(np.where(is_linked, index, height)[::-1])[::-1]
    after = np.append(after[1:], height)[rows]
    from_before = columns - np.append(best, -1)[before]
    to_after = np.append(best, width)[after] - columns
    from_best = columns - best[rows]

    with_previous, with_next, after_previous, before_next = leanings[rows].T
    rival = best_rival(estimate)[cells]
    # The probability that two words are in one group falls with each gap between them.
    apart = np.append(0, -np.log(leanings[1:, 0] * leanings[:-1, 1] + 1e-4).cumsum() / 2)
    together = np.exp(-np.minimum(np.abs(apart[:, None] - apart), 30), dtype=np.float32)
    np.fill_diagonal(together, 0)
    from_group = (together @ estimate)[cells]
    return [
        np.minimum(totals[rows] - own, 3),
        rival,
        own / (totals[rows] + 0.01),
        np.log((own + 0.01) / (rival + 0.01)),
        np.sqrt(from_group),
        np.sqrt(np.maximum((together @ totals)[rows] - from_group, 0)),
        strength[rows - 1],
        strength[rows + 1],
        bordered[heads[rows], columns],
        children[cells],
        np.clip(from_before, -FAR, FAR),
        np.clip(to_after, -FAR, FAR),
        np.clip(from_best, -FAR, FAR),
        np.log1p(np.abs(from_best)),
        np.log1p(np.minimum(np.abs(from_before), np.abs(to_after))),
        np.log1p(np.abs(from_before - 1) + np.abs(to_after - 1)),
        (from_before >= 0) & (to_after >= 0),
        with_previous * bordered[rows - 1, columns] + with_next * bordered[rows + 1, columns],
        after_previous * bordered[rows - 1, columns - 1]
        + before_next * bordered[rows + 1, columns + 1],
    ]
