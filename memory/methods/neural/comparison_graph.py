"""Comparing two sentences' vectors, as a graph: NumPy's products would wake threads that spin."""

import numpy as np
from onnx import ModelProto

from memory.methods.neural.onnx_writer import Writer


def comparison_graph() -> ModelProto:
    """Gives the cosines of words, then the two softmaxes of subwords and the lesser, stacked."""
    node = Writer()

    def products(source: str, target: str) -> str:
        return node("FusedMatMul", source, target, transB=1)

    def side(name: str) -> tuple[str, str]:
        subwords = node.input(name, np.float32, "layers", f"{name}_length", "width")
        members = node.input(f"{name}_words", np.float32, f"{name}_count", f"{name}_length")
        return subwords, node("LpNormalization", node("MatMul", members, subwords), axis=-1)

    (source, source_words), (target, target_words) = side("source"), side("target")
    dots = node("Unsqueeze", products(source, target), np.array([0]))
    forward, backward = node("Softmax", dots, axis=-1), node("Softmax", dots, axis=-2)
    softmaxes = node("Concat", forward, backward, node("Min", forward, backward), axis=0)
    return node.model(products(source_words, target_words), softmaxes)
