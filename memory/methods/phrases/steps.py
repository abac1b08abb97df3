"""The steps of the three stages."""

from enum import Enum


class Step(Enum):
    """What placed a word: its stage, and a name."""

    FIXED = (0, "fixed")
    NUMBER = (1, "numbers")
    LEXICON = (1, "lexicon")
    SPELLING = (1, "transliteration")
    REOPENED = (2, "open choices")
    FEATURES = (2, "features")
    TAGS = (2, "tags")
    PHRASE_FEATURES = (3, "features")
    SAME_CLASS = (3, "same class")
    GAP = (3, "gaps")
    NEIGHBOURS = (3, "neighbours")

    @property
    def stage(self) -> int:
        return self.value[0]
