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

from memory.methods.neural.checkpoint import Checkpoint, Floats
from memory.methods.neural.onnx_writer import Writer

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
        self.padding = node.input("padding", np.float32, "sentences", 1, 1, "longest")
        self.by_sentence = node.input("by_sentence", np.int64, "sentences", "heads", "longest")
        self.by_subword = node.input("by_subword", np.int64, "subwords", "heads")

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
        words = node("Cast", self.embeddings, to=TensorProto.FLOAT)
        summed = node("Add", words, node("Gather", by_position, self.positions))
        return self._normalise(summed, "embeddings")

    def _attend(self, state: str, prefix: str) -> str:
        """The keys' bias cancels in the softmax, and the values' joins the next layer's."""
        node, weights, rows = self.node, self.weights, self._quantise(state)
        head_width = weights.width // weights.heads

        def regroup(values: str, order: str) -> str:
            return node("Gather", node("Reshape", values, np.array([-1, head_width])), order)

        name = f"{prefix}.attention.self"
        queries = node("Add", self._multiply(rows, f"{name}.query"), weights[f"{name}.query.bias"])
        queries = regroup(queries, self.by_sentence)
        keys = regroup(self._multiply(rows, f"{name}.key"), self.by_sentence)
        values = regroup(self._multiply(rows, f"{name}.value"), self.by_sentence)
        scores = node("FusedMatMul", queries, keys, transB=1, alpha=head_width**-0.5)
        shares = node("Softmax", node("Add", scores, self.padding), axis=-1)
        context = regroup(node("MatMul", shares, values), self.by_subword)
        context = node("Reshape", context, np.array([-1, weights.width]))

        output = f"{prefix}.attention.output"
        carried = (weights[f"{output}.dense.weight"] * weights[f"{name}.value.bias"]).sum(axis=1)
        return self._add_and_normalise(state, self._quantise(context), output, carried)

    def _feed_forward(self, state: str, prefix: str) -> str:
        node, name = self.node, f"{prefix}.intermediate.dense"
        wide = self._multiply(self._quantise(state), name)
        wide = node("BiasGelu", wide, self.weights[f"{name}.bias"])
        peaks = node("Max", node("ReduceMax", wide, axes=[1], keepdims=0), GELU_DEPTH)
        return self._add_and_normalise(state, self._quantise_to(wide, peaks), f"{prefix}.output")

    def _add_and_normalise(
        self, state: str, rows: _Rows, prefix: str, more_bias: Floats | int = 0
    ) -> str:
        # These three operators take a fifth of the time of the runtime's SkipLayerNormalization.
        summed = self.node("Add", self._multiply(rows, f"{prefix}.dense"), state)
        summed = self.node("Add", summed, self.weights[f"{prefix}.dense.bias"] + more_bias)
        return self._normalise(summed, prefix)

    def _normalise(self, values: str, prefix: str) -> str:
        scale, shift = (self.weights[f"{prefix}.LayerNorm.{part}"] for part in ("weight", "bias"))
        return self.node("LayerNormalization", values, scale, shift, epsilon=self.weights.epsilon)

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
        """A dense layer but for its bias."""
        weights, scales = quantise_weights(self.weights[f"{name}.weight"].T)
        product = self.node(
            "MatMulIntegerToFloat", rows.values, weights, np.float32(1), scales, ZERO_POINT
        )
        return self.node("Mul", product, rows.scales)
