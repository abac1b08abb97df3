"""A document's text before it is aligned, and the units that pair its sentences."""

from typing import NamedTuple

DOUBTFUL_BELOW = 0.9


class Passage(NamedTuple):
    """A paragraph, or a sentence of one."""

    text: str
    opens: str = ""
    """One of `records.OPENINGS`, or empty for a sentence that is not its paragraph's first."""


class Unit(NamedTuple):
    """Sentences that translate each other. An untranslated one has nothing on the other side."""

    source: range
    target: range
    confidence: float


def is_doubtful(confidence: float | None, has_both_sides: bool) -> bool:
    return not has_both_sides or (confidence is not None and confidence < DOUBTFUL_BELOW)
