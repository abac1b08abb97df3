"""Reading a BERT model's configuration and weights as Hugging Face publishes them."""

import json
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from safetensors import SafetensorError, safe_open

from memory.methods.neural.sources import CONFIG, WEIGHTS, EncoderError

Floats = NDArray[np.float32]

_MINILM_SHAPE = (12, 384)
_OLD_NAMES = {"LayerNorm.gamma": "LayerNorm.weight", "LayerNorm.beta": "LayerNorm.bias"}


class Checkpoint:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        try:
            config = json.loads((folder / CONFIG).read_bytes())
            if (config.get("model_type"), config.get("hidden_act")) != ("bert", "gelu"):
                raise EncoderError(f"The model in {folder} is not a BERT, the only kind supported.")
            self.depth: int = config["num_hidden_layers"]
            self.width: int = config["hidden_size"]
            self.heads: int = config["num_attention_heads"]
            self.epsilon: float = config.get("layer_norm_eps", 1e-12)
            self._file = safe_open(folder / WEIGHTS, "np")
        except (OSError, ValueError, KeyError, AttributeError, SafetensorError) as error:
            raise EncoderError(f"Cannot read the model in {folder}: {error}.") from error
        self._keys = {_plain(key): key for key in self._file.keys()}  # noqa: SIM118

    @property
    def layers(self) -> tuple[int, ...]:
        """Those to compare, counted from 1. Translations are closest two thirds of the way up."""
        if (self.depth, self.width) == _MINILM_SHAPE:
            return (4, 5, 6)  # Its upper layers were trained to sum up the sentence.
        return tuple(max(1, self.depth * sixths // 6) for sixths in (2, 3, 4))

    def __getitem__(self, name: str) -> Floats:
        try:
            return np.asarray(self._file.get_tensor(self._keys[name]), np.float32)
        except (KeyError, TypeError, SafetensorError) as error:
            raise EncoderError(f"The model in {self.folder} has no usable {name}.") from error


def _plain(key: str) -> str:
    for old, new in _OLD_NAMES.items():
        key = key.replace(old, new)
    return key.removeprefix("bert.")
