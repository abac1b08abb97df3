"""What a spotter takes, and what it gives."""

from collections.abc import Sequence
from typing import NamedTuple

from memory.methods.statistical.vocabulary import fold

Spot = tuple[int, ...]
"""Ascending positions in the other sentence, which may have gaps. Empty if nothing was found."""

Phrase = tuple[str, ...]
"""Folded words, with GAP wherever some are left out: `("ne", "…", "pas")`."""

GAP = "…"


class Occurrence(NamedTuple):
    """A query in one pair."""

    tokens: Sequence[str]
    """Of the sentence that holds the query, on whichever side that is."""
    other: Sequence[str]
    positions: Sequence[int]
    """Of the query's words in `tokens`: at least one, ascending, and without those in a gap."""


def phrase_at(tokens: Sequence[str], positions: Sequence[int]) -> Phrase:
    words: list[str] = []
    for index, position in enumerate(positions):
        if index and position > positions[index - 1] + 1:
            words.append(GAP)
        words.append(fold(tokens[position]))
    return tuple(words)
