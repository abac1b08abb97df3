"""The aligner's parameters, and the five configurations of the paper's Table 2."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Settings:
    farthest: float
    """The greatest mean distance at which a choice between translations is made."""
    least_spelling: float
    """How alike two transliterations must be, from 0 to 1."""
    least_features: float
    """How alike two words' features must be, once lowered for their distance."""
    least_entries: int
    """How many entries the lexicon needs of a tag, to tell what that tag is translated as."""

    # The paper leaves these open. They were chosen on the gold sets' samples.
    neighbourhood: int = 2
    """How many words on each side a word looks to for links already made."""
    deviation: float = 0.7
    """Of the Gaussian that lowers the similarity of features, in words."""
    tag_majority: float = 0.5
    """The share of a tag's entries that its counterpart must exceed."""


PRESETS = {
    "A": Settings(3.0, 0.5, 0.1, 100),
    "B": Settings(2.0, 1.0, 0.5, 0),
    "C": Settings(2.0, 1.0, 0.5, 100),
    "D": Settings(3.0, 0.5, 0.5, 10_000),
    "E": Settings(2.0, 0.5, 0.5, 10_000),
}
DEFAULT_PRESET = "E"
