"""The links, superlinks and chains of a sentence's dependencies (Irimia, section 3.1, stage 1).

Which word of a link is the head plays no part. A superlink is a word with its nearest two or more
linked words on one side. A loop is a link or a superlink, and a chain is a row of loops, each
starting at the word where the last ended. None of them need be contiguous.

Words are given as a first position and a mask, whose bit `n` stands for the word `n` places on.
"""

from collections.abc import Iterable, Sequence
from typing import Any

from annotation.bitext.sentences import Sentence

MAX_LOOPS = 3
WIDEST = 32
"""The most words that a structure may stretch over. It bounds their number in a long list."""

Dependency = tuple[int, int]
"""Two positions, the smaller first."""


def structures(
    sentence: Sentence, dependencies: Iterable[Dependency] | None = None
) -> list[tuple[int, ...]]:
    """The positions of each, in order. The dependencies default to the sentence's own."""
    if dependencies is None:
        dependencies = parsed_dependencies(sentence)
    found, _ = structure_masks(rightward_masks(dependencies, len(sentence)))
    return sorted({positions_in(mask << first) for first, mask, _, _ in found})


def parsed_dependencies(sentence: Sentence) -> list[Dependency]:
    heads = [word.head for word in sentence.analysis or ()]
    return [
        (word, head) if word < head else (head, word)
        for word, head in enumerate(heads)
        if head is not None and head != word and 0 <= head < len(heads)
    ]


def rightward_masks(dependencies: Iterable[Dependency], length: int) -> list[int]:
    """For each word, the later words that it is linked to."""
    masks = [0] * length
    for first, last in dependencies:
        if last - first < WIDEST:
            masks[first] |= 1 << last - first
    return masks


def structure_masks(
    rightwards: Sequence[int] | Any,
) -> tuple[list[tuple[int, int, int, int]], list[int]]:
    """Each structure's first word, mask, reach and number of loops; and `ends`.

    Those that start at word `n` are `found[ends[n + 1] : ends[n]]`. Building compiles this
    function, so it keeps to the Python that Numba reads.
    """
    found = [(0, 0, 0, 0) for _ in range(0)]
    ends = [0] * (len(rightwards) + 1)
    for first in range(len(rightwards) - 1, -1, -1):
        right_fan = 1
        for reach in range(1, WIDEST):
            if not rightwards[first] >> reach:
                break
            if not rightwards[first] >> reach & 1:
                continue
            link = left_fan = 1 | 1 << reach
            right_fan |= link
            for between in range(1, reach):
                left_fan |= (rightwards[first + between] >> reach - between & 1) << between
            for kind, loop in enumerate((link, right_fan, left_fan)):
                if kind and loop == link:
                    continue
                found.append((first, loop, reach, 1))
                for index in range(ends[first + reach + 1], ends[first + reach]):
                    _, rest, further, loops = found[index]
                    if loops < MAX_LOOPS and reach + further < WIDEST:
                        found.append((first, loop | rest << reach, reach + further, loops + 1))
        ends[first] = len(found)
    return found, ends


def positions_in(mask: int) -> tuple[int, ...]:
    positions = []
    while mask:
        lowest = mask & -mask
        positions.append(lowest.bit_length() - 1)
        mask ^= lowest
    return tuple(positions)
