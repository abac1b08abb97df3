"""What benchmarks/neural.py runs in the peers' environment. It imports nothing of the project.

neural_peers.py simalign MODEL PAIRS.json RESULT.json
neural_peers.py vectors MODEL PAIRS.json RESULT.npz
"""

import json
import sys
import time
from pathlib import Path

Pairs = list[list[list[str]]]


def simalign(model: str, pairs: Pairs, result: Path) -> None:
    """Argmax alone, the quickest of SimAlign's methods."""
    from simalign import SentenceAligner

    aligner = SentenceAligner(model=model, token_type="bpe", matching_methods="a", layer=8)
    start = time.perf_counter()
    links = [aligner.get_word_aligns(source, target)["inter"] for source, target in pairs]
    seconds = time.perf_counter() - start
    cells = [[[int(i), int(j)] for i, j in some] for some in links]
    result.write_text(json.dumps({"seconds": seconds, "cells": cells}))


def vectors(model: str, pairs: Pairs, result: Path) -> None:
    """Each sentence's subwords, and their vectors at every layer in float32."""
    import numpy as np
    import torch
    from transformers import AutoModel, AutoTokenizer

    tokenizer, bert = AutoTokenizer.from_pretrained(model), AutoModel.from_pretrained(model)
    arrays = {}
    for index, words in enumerate(side for pair in pairs for side in pair):
        inputs = tokenizer(words, is_split_into_words=True, return_tensors="pt")
        with torch.inference_mode():
            states = bert(**inputs, output_hidden_states=True).hidden_states
        arrays[f"ids{index}"] = inputs["input_ids"][0, 1:-1].numpy()
        arrays[f"states{index}"] = torch.cat(states)[:, 1:-1].numpy()
    np.savez(result, **arrays)


if __name__ == "__main__":
    task, model, pairs, result = sys.argv[1:]
    tasks = {"simalign": simalign, "vectors": vectors}
    tasks[task](model, json.loads(Path(pairs).read_bytes()), Path(result))
