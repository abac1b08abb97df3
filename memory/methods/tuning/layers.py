"""The encoder's upper layers in NumPy, each matrix with a low-rank correction (Hu et al. 2022).

The matrices themselves stay frozen, so every tuned model shares them and is a few megabytes.
"""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import autograd.numpy as anp
import numpy as np
from autograd.tracer import getval

from memory.methods.interface import Grid
from memory.methods.neural.sources import GRAPH

RANK = 16
Parameters = dict[str, Any]
"""Arrays by name, or autograd's boxes of them."""

_QUERY, _KEY, _VALUE, _MERGE, _WIDEN, _NARROW = _MATRICES = range(6)


class Layer(NamedTuple):
    matrices: Sequence[Grid]
    biases: Sequence[Grid]
    """Of the query, and of the last three matrices."""
    norms: Sequence[Sequence[Grid]]


@lru_cache(maxsize=1)
def frozen_layers(folder: Path, first: int) -> list[Layer]:
    """Read back from the built graph, since the download is deleted. `first` counts from 0."""
    import onnx

    graph = onnx.load(folder / GRAPH).graph
    stored = {tensor.name: tensor for tensor in graph.initializer}

    def constants(*operators: str) -> list[list[Any]]:
        nodes = (node for node in graph.node if node.op_type in operators)
        found = ([stored[name] for name in node.input if name in stored] for node in nodes)
        return [tensors for tensors in found if tensors]

    read = onnx.numpy_helper.to_array
    products = constants("MatMulIntegerToFloat")[6 * first :]
    matrices = [read(weights) * read(scales) for weights, _, scales, _ in products]
    biases = [read(bias) for (bias,) in constants("Add", "BiasGelu")[4 * first :]]
    norms = [list(map(read, both)) for both in constants("LayerNormalization")[1 + 2 * first :]]
    return [
        Layer(matrices[6 * k :][:6], biases[4 * k :][:4], norms[2 * k :][:2])
        for k in range(len(norms) // 2)
    ]


def initial_corrections(layers: Sequence[Layer], random: np.random.Generator) -> Parameters:
    """Their product is nought, so tuning starts from the encoder as it is."""
    parameters = {}
    for k, layer in enumerate(layers):
        for m, matrix in enumerate(layer.matrices):
            inputs, outputs = matrix.shape
            down = random.standard_normal((inputs, RANK), np.float32) / inputs**0.5
            parameters[f"down {k} {m}"] = down
            parameters[f"up {k} {m}"] = np.zeros((RANK, outputs), np.float32)
    return parameters


def encoded(
    parameters: Parameters, layers: Sequence[Layer], heads: int, sentences: Sequence[Grid]
) -> Any:
    """The sentences' rows, one after another. A mask keeps each from attending to the others."""
    states = np.vstack(sentences)
    owners = np.repeat(np.arange(len(sentences)), list(map(len, sentences)))
    mask = np.where(owners[:, None] == owners, 0, -np.inf).astype(np.float32)
    for k, layer in enumerate(layers):
        states = _layer(parameters, k, layer, heads, mask, states)
    return states


def _layer(
    parameters: Parameters, k: int, layer: Layer, heads: int, mask: Grid, states: Any
) -> Any:
    def dense(rows: Any, m: int) -> Any:
        correction = rows @ parameters[f"down {k} {m}"] @ parameters[f"up {k} {m}"]
        return rows @ layer.matrices[m] + correction

    def by_head(rows: Any) -> Any:
        return anp.swapaxes(anp.reshape(rows, (len(mask), heads, -1)), 0, 1)

    scale = (states.shape[1] / heads) ** -0.5
    queries = by_head((dense(states, _QUERY) + layer.biases[0]) * scale)
    keys, values = by_head(dense(states, _KEY)), by_head(dense(states, _VALUE))
    scores = queries @ anp.swapaxes(keys, 1, 2) + mask
    weights = anp.exp(scores - getval(scores).max(2, keepdims=True))
    context = weights @ values / anp.sum(weights, 2, keepdims=True)
    context = anp.reshape(anp.swapaxes(context, 0, 1), states.shape)
    states = _normalised(states + dense(context, _MERGE) + layer.biases[1], *layer.norms[0])
    wide = dense(states, _WIDEN) + layer.biases[2]
    wide = wide * (0.5 + 0.5 * anp.tanh(0.851 * wide))  # GELU, nearly.
    return _normalised(states + dense(wide, _NARROW) + layer.biases[3], *layer.norms[1])


def _normalised(rows: Any, scale: Grid, shift: Grid) -> Any:
    share = 1 / rows.shape[1]  # The gradient of `mean` would turn to double precision.
    centred = rows - anp.sum(rows, 1, keepdims=True) * share
    return (
        centred / anp.sqrt(anp.sum(centred * centred, 1, keepdims=True) * share + 1e-12) * scale
        + shift
    )
