"""How alike two words are spelled, in Latin letters: a prior that they translate each other."""

from collections.abc import Sequence

import numpy as np
from anyascii import anyascii
from rapidfuzz.distance import Indel
from rapidfuzz.process import cpdist

from memory.methods.statistical.table import Entries
from memory.methods.statistical.text import starts_of
from memory.methods.statistical.vocabulary import Floats, Integers, Vocabulary
from memory.methods.windows import MAX_TOKEN_CHARACTERS

MIN_SIMILARITY = 0.55
SHORTEST_INEXACT = 4
ENTRIES_AT_ONCE = 1 << 18


def romanised(word: str) -> str:
    word = word[:MAX_TOKEN_CHARACTERS]
    return anyascii(word).lower() or word


def similarity(ones: Sequence[str], others: Sequence[str]) -> Floats:
    """For each two romanised words: 1 if they are the same, down to 0 if it may be chance."""
    similarity = cpdist(ones, others, scorer=Indel.normalized_similarity, dtype=np.float32)
    shorter = np.fromiter(map(min, map(len, ones), map(len, others)), np.int32, len(ones))
    similarity[(shorter < SHORTEST_INEXACT) & (similarity < 1)] = 0
    return np.maximum(similarity - MIN_SIMILARITY, 0) / np.float32(1 - MIN_SIMILARITY)


def similarity_of_cells(source: Sequence[str], target: Sequence[str], wanted: np.ndarray) -> Floats:
    """A grid of source and target tokens, with 0 where it is not `wanted`."""
    ones, others = (np.array([*map(romanised, side)], object) for side in (source, target))
    rows, columns = np.nonzero(wanted)
    grid = np.zeros(wanted.shape, np.float32)
    grid[rows, columns] = similarity(ones[rows].tolist(), others[columns].tolist())
    return grid


def similarity_of_entries(entries: Entries, source: Vocabulary, target: Vocabulary) -> Floats:
    """Only words that share enough pairs of letters are compared in full."""
    source_words, target_words = (
        np.array([romanised(word) for word in side.words], object) for side in (source, target)
    )
    source_bits, target_bits = _bigram_bits(source_words), _bigram_bits(target_words)
    all_sources = entries.sources
    result = np.zeros(len(entries.targets), np.float32)
    for first in range(0, len(result), ENTRIES_AT_ONCE):
        sources = all_sources[first : first + ENTRIES_AT_ONCE]
        targets = entries.targets[first : first + ENTRIES_AT_ONCE]
        ones, others = source_bits[sources], target_bits[targets]
        shared, in_either = np.bitwise_count(ones & others), np.bitwise_count(ones | others)
        close = np.flatnonzero(shared > in_either // 4)
        result[first + close] = similarity(
            source_words[sources[close]].tolist(), target_words[targets[close]].tolist()
        )
    return result


def _bigram_bits(words: np.ndarray) -> Integers:
    """Each word's pairs of letters, hashed into one 64-bit set."""
    spaced = " ".join(["", *words, ""]).encode("ascii", "replace")
    letters = np.frombuffer(spaced, np.uint8).astype(np.uint32)
    hashes = ((letters[:-1] << 8 | letters[1:]) * np.uint32(0x9E3779B1)) >> 26
    firsts = starts_of(np.fromiter(map(len, words), np.int64, len(words)) + 1)[:-1]
    return np.bitwise_or.reduceat(np.uint64(1) << hashes, firsts)
