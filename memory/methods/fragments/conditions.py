"""A condition on a word: a conjunction over features of disjunctions of values."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from urllib.parse import unquote

# A condition's text must split one way only, whatever a tag or a word form holds.
_ESCAPES = str.maketrans({mark: f"%{ord(mark):02X}" for mark in "%&|= \0"})

# Features that taggers leave undecided, as in `PronType=Int,Rel`. An index cannot find a
# disjunction from one of its values, so they stay out of the index and are checked afterwards.
UNINDEXED = frozenset({"PronType"})


@dataclass(frozen=True)
class Condition:
    """Written `pos=NOUN|PROPN&Number=Plur`. A word is described by the condition it would teach."""

    text: str

    @classmethod
    def of(cls, clauses: Mapping[str, list[str]]) -> "Condition":
        return cls("&".join(_clause(feature, values) for feature, values in clauses.items()))

    @cached_property
    def clauses(self) -> dict[str, frozenset[str]]:
        parts = (clause.partition("=") for clause in self.text.split("&"))
        return {name: frozenset(map(unquote, values.split("|"))) for name, _, values in parts}

    @cached_property
    def index_text(self) -> str:
        """The part of the condition that a lookup matches letter for letter."""
        clauses = self.text.split("&")
        return "&".join(clause for clause in clauses if clause.partition("=")[0] not in UNINDEXED)

    def holds_for(self, word: "Condition") -> bool:
        """Whether, for every feature, the word may have one of the values asked for."""
        return word.text == self.text or all(
            not values.isdisjoint(word.clauses.get(feature, ()))
            for feature, values in self.clauses.items()
        )

    def __str__(self) -> str:
        """As the paper writes it."""
        clauses = (f"({name} = {' ∨ '.join(sorted(v))})" for name, v in self.clauses.items())
        return " ∧ ".join(clauses)


@lru_cache(maxsize=50_000)
def condition(text: str) -> Condition:
    """One shared object for each text, so that it is parsed once."""
    return Condition(text)


def _clause(feature: str, values: list[str]) -> str:
    return f"{feature}={'|'.join(sorted(value.translate(_ESCAPES) for value in values))}"
