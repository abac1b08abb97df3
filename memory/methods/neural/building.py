"""Turning a published model into the files that the encoder runs from."""

import hashlib
import json
import shutil
from pathlib import Path

import numpy as np
import onnx

from memory.methods.neural.bert_graph import bert_graph
from memory.methods.neural.checkpoint import Checkpoint
from memory.methods.neural.comparison_graph import comparison_graph
from memory.methods.neural.sources import (
    COMPARISON,
    EMBEDDINGS,
    GRAPH,
    MANIFEST,
    TOKENIZER,
    EncoderError,
    Source,
)
from memory.methods.neural.subwords import examine_tokenizer


def build(source: Source) -> None:
    """The result appears whole or not at all. What it replaces, and the download, then go."""
    with source.locked():
        if source.is_built:
            return
        files = source.files_on_disk()
        if files is None:
            raise EncoderError(
                source.folder_problem() if source.is_folder else f"{source.name} is not fetched."
            )
        draft = source.home / "draft"
        shutil.rmtree(draft, ignore_errors=True)
        try:
            write_encoder(Checkpoint(files), draft)
        except OSError as error:
            shutil.rmtree(draft, ignore_errors=True)
            raise EncoderError(f"Cannot write to {source.home}: {error.strerror}.") from error
        for outdated in source.home.glob("built-*"):
            shutil.rmtree(outdated)
        draft.rename(source.built)
        shutil.rmtree(source.downloads, ignore_errors=True)


def write_encoder(checkpoint: Checkpoint, folder: Path, layers: tuple[int, ...] = ()) -> None:
    layers = layers or checkpoint.layers
    longest = len(checkpoint["embeddings.position_embeddings.weight"])
    scheme = examine_tokenizer(checkpoint.folder / TOKENIZER, longest)
    folder.mkdir(parents=True)
    shutil.copyfile(checkpoint.folder / TOKENIZER, folder / TOKENIZER)
    np.save(folder / EMBEDDINGS, checkpoint["embeddings.word_embeddings.weight"].astype(np.float16))
    # Weights in a file of their own are mapped rather than parsed, which loads faster.
    graph = bert_graph(checkpoint, layers)
    onnx.save(graph, folder / GRAPH, save_as_external_data=True, location="weights.bin")
    onnx.save(comparison_graph(), folder / COMPARISON)
    shape = {"layers": layers, "heads": checkpoint.heads, "scheme": scheme._asdict()}
    manifest = {"name": _fingerprint(folder), **shape}
    (folder / MANIFEST).write_text(json.dumps(manifest))


def _fingerprint(folder: Path) -> str:
    whole = hashlib.sha256()
    for path in sorted(folder.iterdir()):
        with path.open("rb") as file:
            whole.update(hashlib.file_digest(file, "sha256").digest())
    return f"bert-{whole.hexdigest()[:16]}"
