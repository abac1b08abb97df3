"""Examples: each side's structures, projected through the links (Irimia, section 3.1, stage 2).

Words are a first position and a mask, as in `structures`.
"""

from typing import Any

import numpy as np

from memory.methods.statistical.compiling import compiled
from memory.methods.translation.syntax.structures import WIDEST, structure_masks

Found = tuple[list[tuple[int, int, int, int]], list[int]]

TOO_WIDE = -1
_structure_masks = compiled(structure_masks)


@compiled
def extract(
    source_dependencies: np.ndarray, target_dependencies: np.ndarray, cells: np.ndarray
) -> np.ndarray:
    """One pair's examples, as rows: the source words, the target words, and the trust.

    The trust is 2 if both sides are structures, and otherwise 1.
    """
    sources, targets = _structure_masks(source_dependencies), _structure_masks(target_dependencies)
    forward = _images(cells[:, 0], cells[:, 1], len(source_dependencies))
    backward = _images(cells[:, 1], cells[:, 0], len(target_dependencies))
    rows = np.empty((len(sources[0]) + len(targets[0]) + len(forward), 5), np.int64)
    count = 0
    for first, mask, _, _ in sources[0]:
        start, image = _project(first, mask, forward)
        if image:
            _write(rows[count], (first, mask, start, image, 1 + _is_among(start, image, targets)))
            count += 1
    for first, mask, _, _ in targets[0]:
        start, image = _project(first, mask, backward)
        is_structure = _is_among(start, image, sources)
        if image and not (is_structure and _project(start, image, forward) == (first, mask)):
            _write(rows[count], (start, image, first, mask, 1 + is_structure))
            count += 1
    for first in range(len(forward)):
        mask, start, image = _group_from(first, forward, backward)
        # A group that is a structure on either side is there already.
        if mask and not _is_among(first, mask, sources) and not _is_among(start, image, targets):
            _write(rows[count], (first, mask, start, image, 1))
            count += 1
    return rows[:count]


@compiled
def _group_from(first: int, forward: np.ndarray, backward: np.ndarray) -> tuple[int, int, int]:
    """The lexical entry that starts at this word, if any: all the links that share words."""
    mask: Any = np.int64(1)
    while True:
        start, image = _project(first, mask, forward)
        back, grown = _project(start, image, backward)
        if not grown or back != first:
            return 0, 0, 0
        if grown == mask:
            return mask, start, image
        mask = grown


@compiled
def _images(words: np.ndarray, linked: np.ndarray, length: int) -> np.ndarray:
    """For each word, those that it is linked to. The links are sorted."""
    images = np.zeros((length, 2), np.int64)
    for link in range(len(words)):
        image = images[words[link]]
        if not image[1]:
            image[0] = linked[link]
        offset = linked[link] - image[0]
        image[1] |= 1 << offset if offset < WIDEST else TOO_WIDE
    return images


@compiled
def _project(first: int, mask: int, images: np.ndarray) -> tuple[int, int]:
    """The mask is 0 if no word is linked to these, or if those lie too far apart."""
    start = image = 0
    while mask:
        if mask & 1 and images[first, 1]:
            own_start, own = images[first, 0], images[first, 1]
            if not image:
                start = own_start
            if abs(own_start - start) >= WIDEST:
                return 0, 0
            lowest = min(start, own_start)
            start, image = lowest, image << start - lowest | own << own_start - lowest
            if image >> WIDEST:
                return 0, 0
        first, mask = first + 1, mask >> 1
    return start, image


@compiled
def _is_among(first: int, mask: int, structures: Found) -> bool:
    found, ends = structures
    for index in range(ends[first + 1], ends[first]):  # noqa: SIM110
        if found[index][1] == mask:
            return True
    return False


@compiled
def _write(row: np.ndarray, values: tuple[int, ...]) -> None:
    for column, value in enumerate(values):
        row[column] = value
