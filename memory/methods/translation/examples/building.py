"""From aligned pairs to the arrays of an example base."""

import json
from collections.abc import Callable, Iterable

import numpy as np

from annotation.bitext.links import LinkSet
from annotation.bitext.sentences import SIDES, BiSentence, Side
from memory.methods.statistical.compiling import compiled
from memory.methods.translation.array_file import Arrays, prefixed
from memory.methods.translation.examples.corpus_text import CorpusText
from memory.methods.translation.examples.counting import count_examples
from memory.methods.translation.examples.phrase_keys import MIXER, row_bits

_MIXER = np.uint64(MIXER)


def build_arrays(
    pairs: Iterable[tuple[int, BiSentence, LinkSet]],
    languages: tuple[str, str],
    advance: Callable[[int], None],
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


def build_index(places: np.ndarray, side: Side, keys: np.ndarray) -> np.ndarray:
    """`keys` has one for each word of that side's text."""
    index = _entries(places, SIDES.index(side), keys, ~np.uint64(row_bits(len(places))))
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
