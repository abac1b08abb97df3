"""A small random BERT in Hugging Face's layout, and its forward pass in plain NumPy."""

import json
import math
import string

import numpy as np
from safetensors.numpy import load_file, save_file

WIDTH, HEADS, DEPTH, LONGEST = 32, 4, 6, 512
SPECIAL = ["[PAD]", "[UNK]", "[CLS]", "[SEP]"]
LETTERS = string.ascii_letters + string.digits
WORDS = [f"w{number}" for number in range(700)]
VOCABULARY = [*SPECIAL, *LETTERS, *(f"##{x}" for x in LETTERS), *"[].'猫é", "cat", "##ing", *WORDS]


def tokenizer_description(lowercase=False):
    flags = dict.fromkeys(["single_word", "lstrip", "rstrip", "normalized"], False)
    return {
        "version": "1.0",
        "added_tokens": [
            {"id": i, "content": token, "special": True, **flags} for i, token in enumerate(SPECIAL)
        ],
        "normalizer": {
            "type": "BertNormalizer",
            "clean_text": True,
            "handle_chinese_chars": True,
            "strip_accents": None,
            "lowercase": lowercase,
        },
        "pre_tokenizer": {"type": "BertPreTokenizer"},
        "post_processor": {"type": "BertProcessing", "cls": ["[CLS]", 2], "sep": ["[SEP]", 3]},
        "model": {
            "type": "WordPiece",
            "unk_token": "[UNK]",
            "continuing_subword_prefix": "##",
            "max_input_chars_per_word": 100,
            "vocab": {token: index for index, token in enumerate(VOCABULARY)},
        },
    }


def write_model(folder, seed=0, old_names=False, lowercase=False):
    random, weights = np.random.default_rng(seed), {}

    def draw(name, *shape, spread, mean=0):
        weights[name] = random.normal(mean, spread, shape).astype(np.float32)

    def dense(name, outputs, inputs, gain=0.5):
        draw(f"{name}.weight", outputs, inputs, spread=gain / math.sqrt(inputs))
        draw(f"{name}.bias", outputs, spread=0.15)

    def norm(name):
        draw(f"{name}.LayerNorm.weight", WIDTH, spread=0.05, mean=1.2)
        draw(f"{name}.LayerNorm.bias", WIDTH, spread=0.05)

    draw("embeddings.word_embeddings.weight", len(VOCABULARY), WIDTH, spread=1)
    draw("embeddings.position_embeddings.weight", LONGEST, WIDTH, spread=0.15)
    draw("embeddings.token_type_embeddings.weight", 2, WIDTH, spread=0.15)
    norm("embeddings")
    for layer in (f"encoder.layer.{index}" for index in range(DEPTH)):
        for part in ("query", "key", "value"):
            dense(f"{layer}.attention.self.{part}", WIDTH, WIDTH, gain=0.8)
        dense(f"{layer}.attention.output.dense", WIDTH, WIDTH)
        dense(f"{layer}.intermediate.dense", 2 * WIDTH, WIDTH)
        dense(f"{layer}.output.dense", WIDTH, 2 * WIDTH)
        norm(f"{layer}.attention.output")
        norm(f"{layer}.output")
    if old_names:
        weights = {
            "bert." + key.replace("Norm.weight", "Norm.gamma").replace("Norm.bias", "Norm.beta"): x
            for key, x in weights.items()
        }
    config = {"model_type": "bert", "hidden_act": "gelu", "hidden_size": WIDTH}
    config |= {"num_hidden_layers": DEPTH, "num_attention_heads": HEADS}
    folder.mkdir(parents=True, exist_ok=True)
    save_file(weights, folder / "model.safetensors")
    (folder / "config.json").write_text(json.dumps(config))
    (folder / "tokenizer.json").write_text(json.dumps(tokenizer_description(lowercase)))
    return folder


def reference_vectors(folder, subwords):
    """By layer from 0, subword and dimension."""
    weights = load_file(folder / "model.safetensors")

    def dense(x, name):
        return x @ weights[f"{name}.weight"].T + weights[f"{name}.bias"]

    def norm(x, name):
        x = (x - x.mean(-1, keepdims=True)) / x.std(-1, keepdims=True)
        return x * weights[f"{name}.LayerNorm.weight"] + weights[f"{name}.LayerNorm.bias"]

    ids = [VOCABULARY.index(subword) for subword in ("[CLS]", *subwords, "[SEP]")]
    x = weights["embeddings.word_embeddings.weight"][ids]
    x += weights["embeddings.position_embeddings.weight"][: len(ids)]
    states = [norm(x + weights["embeddings.token_type_embeddings.weight"][0], "embeddings")]
    for layer in (f"encoder.layer.{index}" for index in range(DEPTH)):
        x = states[-1]
        queries, keys, values = (
            dense(x, f"{layer}.attention.self.{part}").reshape(len(ids), HEADS, -1).swapaxes(0, 1)
            for part in ("query", "key", "value")
        )
        shares = softmax(queries @ keys.swapaxes(1, 2) / math.sqrt(WIDTH / HEADS), -1)
        context = (shares @ values).swapaxes(0, 1).reshape(len(ids), WIDTH)
        x = norm(x + dense(context, f"{layer}.attention.output.dense"), f"{layer}.attention.output")
        wide = dense(x, f"{layer}.intermediate.dense")
        wide *= (1 + np.vectorize(math.erf)(wide / math.sqrt(2))) / 2
        states.append(norm(x + dense(wide, f"{layer}.output.dense"), f"{layer}.output"))
    return np.array(states)[:, 1:-1]


def softmax(values, axis):
    powers = np.exp(values - values.max(axis, keepdims=True))
    return powers / powers.sum(axis, keepdims=True)
