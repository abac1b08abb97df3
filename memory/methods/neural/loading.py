"""From a model's name to a running encoder. Each step imports its libraries only if it is taken."""

import hashlib
import json
from collections.abc import Callable
from functools import cache
from pathlib import Path

import numpy as np

from memory.methods.interface import LoadedEncoder
from memory.methods.neural.sources import EMBEDDINGS, MANIFEST, EncoderError, Source


def load_encoder(name_or_folder: str, cache_folder: Path) -> LoadedEncoder:
    """Fetch and build the model if that has not been done, and load it."""
    source = Source(name_or_folder, cache_folder)
    prepare(source)
    return load_built(source.built)


def prepare(source: Source, progress: Callable[[int, int], object] | None = None) -> None:
    if source.is_built:
        return
    from memory.methods.neural.building import build

    if needs_fetching(source):
        from memory.methods.neural.fetching import fetch

        while not fetch(source, progress):
            pass
    build(source)


def needs_fetching(source: Source) -> bool:
    return not (source.is_built or source.is_folder or source.files_on_disk())


def load_built(folder: Path) -> LoadedEncoder:
    from memory.methods.neural.runtime import OnnxEncoder

    try:
        return OnnxEncoder(folder)
    except Exception as error:  # The runtime's errors have no other base.
        raise EncoderError(
            f"The language model in {folder} is damaged: delete that folder, and start again."
        ) from error


@cache
def identity_of(built: Path) -> str:
    """The same on every machine, which the bytes of a built graph need not be."""
    sample = np.load(built / EMBEDDINGS, mmap_mode="r")[::97].tobytes()
    layers = json.loads((built / MANIFEST).read_bytes())["layers"]
    return hashlib.sha256(sample + repr(layers).encode()).hexdigest()[:16]
