"""Finding phrases by a 64-bit key, as the paper does by MD5.

An index is a sorted array of keys whose lowest bits have given way to the number of a row. So the
rows of one phrase lie together, in their own order.
"""

from collections.abc import Iterable

import numpy as np

MIXER = 0x9E3779B97F4A7C15
_ALL_BITS = (1 << 64) - 1


def phrase_key(word_keys: Iterable[int]) -> int:
    key = 0
    for word_key in word_keys:
        key = (key + word_key) * MIXER & _ALL_BITS
    return key


def rows_with(index: np.ndarray, key: int, limit: int | None = None) -> np.ndarray:
    """In order. Two keys can be alike in the bits that are kept, though very seldom."""
    bits = row_bits(len(index))
    first = index.searchsorted(np.uint64(key & ~bits))
    end = index.searchsorted(np.uint64(key | bits))
    return (index[first:end][:limit] & np.uint64(bits)).view(np.int64)


def row_bits(row_count: int) -> int:
    return (1 << row_count.bit_length()) - 1
