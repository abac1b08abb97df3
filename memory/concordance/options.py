"""What a person can ask of a search."""

from dataclasses import dataclass

from annotation.errors import UserError
from memory.methods.concordance.query.language import parts_of
from memory.methods.concordance.spotters.registry import SPOTTERS

MAX_HITS = 5000
SEARCHED_SIDES = {"both": "Either side", "source": "Source", "target": "Target"}
MERGINGS = {
    "grammatical": "Inflections, punctuation and grammatical words",
    "inflection": "Inflections and punctuation",
    "none": "Nothing",
}


@dataclass(frozen=True)
class SearchOptions:
    query: str
    side: str = "both"
    """One of SEARCHED_SIDES."""
    language: str = ""
    """Search only sides in this language, whichever way round each corpus has it."""
    document: str = ""
    """The id or the title of the only document to search."""
    other: str = ""
    """A phrase that the other side must hold."""
    inflected: bool = False
    ignore_accents: bool = False
    layer: str = ""
    """The name of the only layer to read translations from."""
    spotter: str = ""
    """One of SPOTTERS, to use in place of any layer."""
    merging: str = "inflection"
    """One of MERGINGS."""
    filtering: bool = True
    """Whether the filter judges translations. People's marks count either way."""
    limit: int = MAX_HITS
    count_all: bool = False
    """Go on counting past `limit`, which takes as long as the phrase is common."""

    def check(self) -> None:
        parts_of(self.query)
        if self.other.strip():
            parts_of(self.other)
        _check_choice("side", self.side, SEARCHED_SIDES)
        _check_choice("merging", self.merging, MERGINGS)
        if self.spotter:
            _check_choice("spotter", self.spotter, SPOTTERS)
        if self.spotter and self.layer:
            raise UserError("A spotter stands in for a layer. Choose one of the two, or neither.")
        if self.limit < 1:
            raise UserError("The limit on hits must be 1 or more.")


def _check_choice(name: str, value: str, choices: dict[str, str]) -> None:
    if value not in choices:
        raise UserError(f"There is no {name} “{value}”. Choose from {', '.join(choices)}.")
