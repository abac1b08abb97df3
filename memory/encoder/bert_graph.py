"""BERT's lower layers as an int8 graph (Devlin and others 2019).

A batch's subwords are packed into the rows of one matrix. Only attention sees them padded into
sentences, and each row is quantised on a scale of its own, so a sentence's vectors do not depend
on its neighbours in the batch.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from onnx import ModelProto, TensorProto

from memory.encoder.checkpoint import Checkpoint, Floats
from memory.encoder.onnx_writer import Writer

# Without VNNI, x86 adds two products of a byte and a weight in 16 bits, and clips the sum.
# 2 × 255 × 64 fits, so every processor computes the same integers.
LARGEST_WEIGHT = 64
LARGEST_ACTIVATION = 127
ZERO_POINT = np.uint8(128)
GELU_DEPTH = np.float32(0.17)
"""GELU never falls further below zero."""


class _Rows(NamedTuple):
    """Quantised activations."""

    values: str
    scales: str


def bert_graph(checkpoint: Checkpoint, layers: Sequence[int]) -> ModelProto:
    """Its result is indexed by layer, subword and dimension."""
    return _Bert(checkpoint).model(layers)


def quantise_weights(weights: Floats) -> tuple[NDArray[np.int8], Floats]:
    """Inputs by outputs, with a scale for each output."""
    scales = np.maximum(np.abs(weights).max(axis=0), 1e-12) / LARGEST_WEIGHT
    return np.rint(weights / scales).astype(np.int8), scales


class _Bert:
    def __init__(self, checkpoint: Checkpoint) -> None:
        self.weights = checkpoint
        self.node = node = Writer()
        self.embeddings = node.input("embeddings", np.float16, "subwords", checkpoint.width)
        self.positions = node.input("positions", np.int64, "subwords")
        self.lengths = node.input("lengths", np.int32, "sentences")
        self.padded_rows = node.input("padded_rows", np.int64, "sentences", "longest")
        self.packed_rows = node.input("packed_rows", np.int64, "subwords")

    def model(self, layers: Sequence[int]) -> ModelProto:
        states = [self._embed()]
        for index in range(max(layers)):
            prefix = f"encoder.layer.{index}"
            states.append(self._feed_forward(self._attend(states[-1], prefix), prefix))
        chosen = [self.node("Unsqueeze", states[layer], np.array([0])) for layer in layers]
        return self.node.model(self.node("Concat", *chosen, axis=0))

    def _embed(self) -> str:
        node, weights = self.node, self.weights
        by_position = weights["embeddings.position_embeddings.weight"]
        by_position = by_position + weights["embeddings.token_type_embeddings.weight"][0]
        return node(
            "SkipLayerNormalization",
            node("Cast", self.embeddings, to=TensorProto.FLOAT),
            node("Gather", by_position, self.positions),
            weights["embeddings.LayerNorm.weight"],
            weights["embeddings.LayerNorm.bias"],
            epsilon=weights.epsilon,
        )

    def _attend(self, state: str, prefix: str) -> str:
        node, rows = self.node, self._quantise(state)
        names = [f"{prefix}.attention.self.{part}" for part in ("query", "key", "value")]
        padded = node(
            "MultiHeadAttention",
            *(node("Gather", self._multiply(rows, name), self.padded_rows) for name in names),
            np.concatenate([self.weights[f"{name}.bias"] for name in names]),
            self.lengths,
            num_heads=self.weights.heads,
        )
        flat = node("Reshape", padded, np.array([-1, self.weights.width]))
        context = self._quantise(node("Gather", flat, self.packed_rows))
        return self._add_and_normalise(state, context, f"{prefix}.attention.output")

    def _feed_forward(self, state: str, prefix: str) -> str:
        node, name = self.node, f"{prefix}.intermediate.dense"
        wide = self._multiply(self._quantise(state), name)
        wide = node("BiasGelu", wide, self.weights[f"{name}.bias"])
        peaks = node("Max", node("ReduceMax", wide, axes=[1], keepdims=0), GELU_DEPTH)
        return self._add_and_normalise(state, self._quantise_to(wide, peaks), f"{prefix}.output")

    def _add_and_normalise(self, state: str, rows: _Rows, prefix: str) -> str:
        return self.node(
            "SkipLayerNormalization",
            self._multiply(rows, f"{prefix}.dense"),
            state,
            self.weights[f"{prefix}.LayerNorm.weight"],
            self.weights[f"{prefix}.LayerNorm.bias"],
            self.weights[f"{prefix}.dense.bias"],
            epsilon=self.weights.epsilon,
        )

    def _quantise(self, values: str) -> _Rows:
        peaks = self.node("ReduceMax", self.node("Abs", values), axes=[1], keepdims=0)
        return self._quantise_to(values, self.node("Max", peaks, np.float32(1e-12)))

    def _quantise_to(self, values: str, peaks: str) -> _Rows:
        node = self.node
        scales = node("Div", peaks, np.float32(LARGEST_ACTIVATION))
        zero_points = node("Expand", ZERO_POINT, node("Shape", scales))
        quantised = node("QuantizeLinear", values, scales, zero_points, axis=0)
        return _Rows(quantised, node("Unsqueeze", scales, np.array([1])))

    def _multiply(self, rows: _Rows, name: str) -> str:
        """A dense layer but for its bias, which the next operator adds for nothing."""
        weights, scales = quantise_weights(self.weights[f"{name}.weight"].T)
        product = self.node(
            "MatMulIntegerToFloat", rows.values, weights, np.float32(1), scales, ZERO_POINT
        )
        return self.node("Mul", product, rows.scales)
