"""Rule-based chunking: a boundary falls between two tags that cannot share a constituent."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from annotation.bitext.sentences import Sentence
from memory.methods.chunks.rules import rules_for
from memory.methods.chunks.tags import tags_of

# The first line that shares a tag with a chunk names it.
_LABELS = (
    ("VP", {"FINITE", "AUX", "FINITE_AUX"}),
    ("PP", {"ADP"}),
    ("NP", {"NOUN", "PROPN", "PRON", "NUM", "DET"}),
    ("ADJP", {"ADJ"}),
    ("ADVP", {"ADV", "NEG"}),
    ("CONJ", {"CCONJ", "SCONJ"}),
    ("PUNCT", {"PUNCT"}),
)
OTHER = "X"


class Chunk(NamedTuple):
    start: int
    end: int
    """One past its last word."""
    label: str
    """NP, PP, VP, ADJP, ADVP, CONJ, PUNCT, or X."""

    @property
    def words(self) -> range:
        return range(self.start, self.end)


@dataclass(frozen=True, slots=True)
class Chunked:
    tokens: Sequence[str]
    tags: Sequence[str]
    chunks: list[Chunk]
    chunk_of: list[int]
    """For each word, its chunk's place in `chunks`."""

    @classmethod
    def of(cls, sentence: Sentence, language: str) -> "Chunked":
        tags, joined = tags_of(sentence, language), rules_for(language).joined
        cuts = [index for index, two in enumerate(pairwise(tags), 1) if two not in joined]
        edges = [0, *cuts, len(tags)] if tags else []
        chunks = [Chunk(start, end, _label(tags[start:end])) for start, end in pairwise(edges)]
        chunk_of = [number for number, chunk in enumerate(chunks) for _ in chunk.words]
        return cls(sentence.tokens, tags, chunks, chunk_of)

    def words_in(self, chunks: Iterable[int]) -> tuple[int, ...]:
        return tuple(word for number in chunks for word in self.chunks[number].words)


def chunks_of(sentence: Sentence, language: str) -> list[Chunk]:
    """In order, with every word in exactly one. With no tagger, word lists give rough tags."""
    return Chunked.of(sentence, language).chunks


def _label(tags: Sequence[str]) -> str:
    if "VERB" in tags and "DET" not in tags:  # After a determiner, a verb is a participle.
        return "VP"
    return next((label for label, heads in _LABELS if not heads.isdisjoint(tags)), OTHER)
