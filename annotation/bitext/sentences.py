"""A bi-sentence: two sentences as typed, their tokens, and their analysis if any."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Side = Literal["source", "target"]
SIDES: tuple[Side, Side] = ("source", "target")

ROOT = -1

Metadata = tuple[tuple[str, str], ...]
"""Names and values, such as a table's other columns. No name comes twice."""


class Word(NamedTuple):
    """The analysis of one token, in the terms of Universal Dependencies. Empty means unknown."""

    lemma: str = ""
    pos: str = ""
    tag: str = ""
    """The language's own tag (XPOS)."""
    morph: str = ""
    """Features as in CoNLL-U: `Gender=Fem|Number=Sing`."""
    head: int | None = None
    """The 0-based index of the head token, ROOT for the root, None if the sentence is unparsed."""
    dep: str = ""


@dataclass(frozen=True, slots=True)
class Sentence:
    text: str
    tokens: tuple[str, ...]
    analysis: tuple[Word, ...] | None = None

    @classmethod
    def from_tokenized(cls, text: str) -> "Sentence":
        """Split at the ASCII space alone: other spaces can be part of a token, or a token."""
        return cls(text, tuple(token for token in text.split(" ") if token))

    def __len__(self) -> int:
        return len(self.tokens)

    @property
    def is_tagged(self) -> bool:
        return bool(self.analysis) and all(word.pos for word in self.analysis or ())

    @property
    def is_parsed(self) -> bool:
        return bool(self.analysis) and all(word.head is not None for word in self.analysis or ())


@dataclass(frozen=True, slots=True)
class BiSentence:
    source: Sentence
    target: Sentence
    ref: str = ""
    """The identifier that the pair had in the file it came from."""
    metadata: Metadata = ()

    def side(self, side: Side) -> Sentence:
        return self.source if side == "source" else self.target

    def swapped(self) -> "BiSentence":
        return BiSentence(self.target, self.source, self.ref, self.metadata)
