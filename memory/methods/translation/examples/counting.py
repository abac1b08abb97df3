"""Extracting every pair's examples, and counting those that are the same.

An example is stored as the place of one occurrence in the text: a start and a mask on each side.
Two are the same if both sides have the same forms, in any case, with gaps at the same points.
"""

import tempfile
from collections.abc import Callable
from itertools import pairwise
from typing import IO

import numpy as np

from annotation.batches import batched
from memory.methods.statistical.compiling import compiled
from memory.methods.translation.array_file import Arrays
from memory.methods.translation.examples.corpus_text import CorpusText
from memory.methods.translation.examples.extraction import extract
from memory.methods.translation.examples.phrase_keys import MIXER

PAIRS_KEPT = 5
"""How many of the pairs that show an example it leads back to."""
SHARES = 16
"""Occurrences are counted a share at a time, which bounds the memory that sorting takes."""
PAIRS_AT_ONCE = 500
PLACES_AT_ONCE = 1 << 21

_MIXER = np.uint64(MIXER)
_COLUMNS = {"trusts": np.uint8, "keys": np.uint64, "commonness": np.uint16}


def count_examples(text: CorpusText, advance: Callable[[int], None]) -> Arrays:
    """By falling frequency, then trust. Only those seen twice have `frequencies` and `pairs`."""
    # The occurrences' places outweigh all else, and counting does not need them.
    with tempfile.TemporaryFile() as file:
        return _counted(text, file, advance)


def _counted(text: CorpusText, file: IO[bytes], advance: Callable[[int], None]) -> Arrays:
    found = _occurrences(text, file, advance)
    owners = found["keys"].view(np.uint8)[7::8] % SHARES
    shares = []
    for share in range(SHARES):
        shares.append(_repeated(found, np.flatnonzero(owners == share)))
        advance(0)
    del found["keys"], found["commonness"], owners
    chosen, trusts, frequencies, shown = map(np.concatenate, zip(*shares, strict=True))
    order = np.lexsort((chosen, -trusts, -frequencies))
    chosen, shown = chosen[order], shown[order]
    sizes = [int(np.count_nonzero(found["trusts"] == trust)) for trust in (2, 1)]
    places = np.empty((len(order) + sum(sizes), 4), np.uint32)
    pairs = np.empty(shown.shape, np.int32)
    ends = {2: len(order), 1: len(order) + sizes[0]}
    file.seek(0)
    for first in range(0, len(found["trusts"]), PLACES_AT_ONCE):
        own_trusts = found["trusts"][first : first + PLACES_AT_ONCE]
        rows = np.frombuffer(file.read(16 * len(own_trusts)), np.uint32).reshape(-1, 4)
        here = (chosen >= first) & (chosen < first + len(rows))
        places[: len(order)][here] = rows[chosen[here] - first]
        here = (shown >= first) & (shown < first + len(rows))
        pairs[here] = text.sides[0].starts.searchsorted(rows[shown[here] - first, 0], "right") - 1
        for trust, end in ends.items():
            singles = rows[own_trusts == trust]
            places[end : end + len(singles)] = singles
            ends[trust] += len(singles)
    return {
        "places": places,
        "trusts": np.append(
            trusts[order].astype(np.uint8), np.array([2, 1], np.uint8).repeat(sizes)
        ),
        "frequencies": frequencies[order].astype(np.uint32),
        "pairs": pairs,
    }


def _occurrences(text: CorpusText, places: IO[bytes], advance: Callable[[int], None]) -> Arrays:
    source, target = text.sides
    keys = tuple(side.vocabulary.keys["form"][side.words] for side in text.sides)
    logs = tuple(
        np.log2(side.vocabulary.counts[side.words]).astype(np.float32) for side in text.sides
    )
    columns = [bytearray() for _ in _COLUMNS]  # These grow in place, where arrays are copied.
    bounds = np.column_stack([source.starts, target.starts, text.cell_starts]).tolist()
    for batch in batched(pairwise(bounds), PAIRS_AT_ONCE):
        by_pair = [
            extract(source.masks[s:s_end], target.masks[t:t_end], text.cells[c:c_end])
            + np.array([s, 0, t, 0, 0])
            for (s, t, c), (s_end, t_end, c_end) in batch
        ]
        rows = np.concatenate(by_pair)
        places.write(rows[:, :4].astype(np.uint32).tobytes())
        parts = rows[:, 4], *_identify(rows, keys, logs)
        for column, part, dtype in zip(columns, parts, _COLUMNS.values(), strict=True):
            column += part.astype(dtype).tobytes()
        advance(len(batch))
    return dict(zip(_COLUMNS, map(np.frombuffer, columns, _COLUMNS.values()), strict=True))


@compiled
def _identify(
    rows: np.ndarray, keys: tuple[np.ndarray, ...], logs: tuple[np.ndarray, ...]
) -> tuple[np.ndarray, np.ndarray]:
    identities, commonness = np.zeros(len(rows), np.uint64), np.zeros(len(rows))
    for row in range(len(rows)):
        key, total = np.uint64(0), 0.0
        for side in range(2):
            place, mask = rows[row, 2 * side], rows[row, 2 * side + 1]
            side_keys, side_logs = keys[side], logs[side]
            while mask:
                if mask & 1:
                    key = (key + side_keys[place] + np.uint64(mask & 2)) * _MIXER
                    total += side_logs[place]
                place, mask = place + 1, mask >> 1
            key ^= key >> np.uint64(31)  # Or the same words, split elsewhere, would be the same.
        identities[row], commonness[row] = key, 16 * total
    return identities, commonness


def _repeated(found: Arrays, share: np.ndarray) -> tuple[np.ndarray, ...]:
    """Of each example seen twice: an occurrence, its best trust, its frequency, and some more.

    The one that stands for the rest has the commonest spellings and tags. Their trusts become 0.
    """
    keys = found["keys"][share]
    order = keys.argsort()
    is_like_next = np.diff(keys[order]) == 0
    is_repeated = np.zeros(len(share), bool)
    is_repeated[1:] = is_like_next
    is_repeated[:-1] |= is_like_next
    rows = np.sort(share[order[is_repeated]])
    rows = rows[found["keys"][rows].argsort(kind="stable")]
    _, firsts, counts = np.unique(found["keys"][rows], return_index=True, return_counts=True)
    merits = found["commonness"][rows].astype(np.int64) << 40 | rows
    chosen = np.maximum.reduceat(merits, firsts) & (1 << 40) - 1
    trusts = np.maximum.reduceat(found["trusts"][rows], firsts).astype(np.int8)
    found["trusts"][rows] = 0
    shown = rows[firsts[:, None] + counts[:, None] * np.arange(PAIRS_KEPT) // PAIRS_KEPT]
    return chosen, trusts, counts, shown
