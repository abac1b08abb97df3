"""From two sentences' word vectors to each cell's odds, by two convolutions over the grid."""

from typing import Any

import autograd.numpy as anp
import numpy as np

from memory.methods.interface import Grid
from memory.methods.tuning.layers import Parameters

SHARPNESS = 20
"""Of the softmaxes over cosines."""
TRAITS = 8
"""Of a word by itself, such as whether it is left out or goes with its neighbour."""
CHANNELS = 24
SOFTMAX_LOSS = 1.0
_GRIDS = 5


def initial_head(width: int, random: np.random.Generator) -> Parameters:
    shapes = {
        "source traits": (width, TRAITS),
        "target traits": (width, TRAITS),
        "first": (9 * (_GRIDS + 2 * TRAITS), CHANNELS),
        "second": (9 * CHANNELS, CHANNELS),
    }
    parameters = {
        f"head {name}": random.standard_normal(shape, np.float32) / shape[0] ** 0.5
        for name, shape in shapes.items()
    }
    # It starts by trusting the two softmaxes, which are the first two grids.
    last = np.zeros((_GRIDS + CHANNELS, 2), np.float32)
    last[:2] = 2.5
    return parameters | {"head last": last, "head bias": np.ones(2, np.float32)}


def cell_odds(parameters: Parameters, source: Any, target: Any) -> tuple[Any, Any, Any]:
    """By cell and outcome; then the log softmax over the target, and that over the source."""
    source, target = (
        x / anp.sqrt(anp.sum(x * x, 1, keepdims=True) + 1e-6) for x in (source, target)
    )
    cosines = source @ target.T
    sharp = SHARPNESS * cosines
    forward, backward = (sharp - anp.log(anp.sum(anp.exp(sharp), k, keepdims=True)) for k in (1, 0))
    grids = anp.stack(
        [forward / 4, backward / 4, anp.exp(forward), anp.exp(backward), 2 * cosines], 2
    )
    flat = np.zeros((*cosines.shape, TRAITS), np.float32)
    traits = [
        flat + anp.reshape(8 * source @ parameters["head source traits"], (-1, 1, TRAITS)),
        flat + 8 * target @ parameters["head target traits"],
    ]
    hidden = _convolved(anp.concatenate([grids, *traits], 2), parameters["head first"])
    hidden = hidden + _convolved(hidden, parameters["head second"])
    last = anp.concatenate([grids, hidden], 2)
    return last @ parameters["head last"] + parameters["head bias"], forward, backward


def loss(output: tuple[Any, Any, Any], truths: Grid) -> Any:
    """`truths` is by cell and outcome. A word's softmax should share itself among its partners."""
    odds, forward, backward = output
    of_cells = anp.sum(anp.logaddexp(odds, np.float32(0)) - truths * odds) / 2
    links = truths.mean(2)
    for log_shares, axis in ((forward, 1), (backward, 0)):
        shares = links / np.maximum(links.sum(axis, keepdims=True), 1)
        of_cells = of_cells - SOFTMAX_LOSS / 2 * anp.sum(shares * log_shares)
    return of_cells


def _convolved(grid: Any, kernel: Any) -> Any:
    """3 by 3, with a rectifier. Shifts are products, whose gradients are quicker than slices'."""
    height, width, _ = grid.shape
    for size in (height, width):
        shifts = np.stack([np.eye(size, k=k, dtype=np.float32) for k in (-1, 0, 1)], 1)
        shifted = anp.dot(shifts.reshape(-1, size), anp.reshape(grid, (size, -1)))
        shifted = anp.reshape(shifted, (size, 3, grid.shape[1], -1))
        grid = anp.reshape(anp.transpose(shifted, (2, 0, 1, 3)), (grid.shape[1], size, -1))
    summed = anp.dot(anp.reshape(grid, (height * width, -1)), kernel)
    return anp.reshape(summed * (summed > 0), (height, width, -1))
