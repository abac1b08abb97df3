"""From aligned pairs to the arrays of an example base."""

import json
from collections.abc import Iterable

import numpy as np

from annotation.bitext.sentences import SIDES, Side
from memory.methods.statistical.compiling import compiled
from memory.methods.translation.examples.array_file import Arrays, prefixed
from memory.methods.translation.examples.base import Advance, AlignedPair, ExampleBase
from memory.methods.translation.examples.corpus_text import CorpusText
from memory.methods.translation.examples.counting import count_examples
from memory.methods.translation.examples.phrase_keys import MIXER, row_bits
from memory.methods.translation.vocabulary import Level

_MIXER = np.uint64(MIXER)


def build_arrays(
    pairs: Iterable[AlignedPair], languages: tuple[str, str], advance: Advance
) -> Arrays:
    text = CorpusText(pairs, languages)
    for side in text.sides:
        side.finish(lambda: advance(0))
    arrays = count_examples(text, advance) | {
        "languages": np.frombuffer(json.dumps(languages).encode(), np.uint8),
        "numbers": text.numbers,
        "cells": text.cells,
        "cell_starts": text.cell_starts,
        "unparsed": np.array([len(side.unparsed) for side in text.sides]),
    }
    for name, side in zip(SIDES, text.sides, strict=True):
        arrays |= prefixed(name, {"words": side.words, "starts": side.starts})
        arrays |= prefixed(f"{name}.vocabulary", side.vocabulary.arrays)
        arrays |= prefixed(f"{name}.attraction", side.attraction._asdict())
    return arrays


def build_index(base: ExampleBase, side: Side, level: Level) -> np.ndarray:
    keys = base.vocabularies[side].keys[level][base.text(side)[0]]
    key_bits = ~np.uint64(row_bits(len(base)))
    index = _entries(base.arrays["places"], SIDES.index(side), keys, key_bits)
    index.sort()
    return index


@compiled
def _entries(places: np.ndarray, axis: int, keys: np.ndarray, key_bits: np.uint64) -> np.ndarray:
    """Each example's `phrase_key` on one side, with its row in the lowest bits."""
    entries = np.empty(len(places), np.uint64)
    for row in range(len(places)):
        place, mask = np.int64(places[row, 2 * axis]), np.int64(places[row, 2 * axis + 1])
        key = np.uint64(0)
        while mask:
            key = (key + keys[place]) * _MIXER if mask & 1 else key
            place, mask = place + 1, mask >> 1
        entries[row] = key & key_bits | np.uint64(row)
    return entries
