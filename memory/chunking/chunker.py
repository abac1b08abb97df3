"""Rule-based chunking: a boundary falls between two tags that cannot share a constituent."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from annotation.bitext.sentences import Sentence
from memory.chunking.rules import rules_for
from memory.chunking.tags import tags_of

# The first line that shares a tag with a chunk names it.
_LABELS = (
    ("VP", {"VERB", "FINITE", "AUX", "FINITE_AUX"}),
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


def chunks_of(sentence: Sentence, language: str) -> list[Chunk]:
    """In order, with every word in exactly one. With no tagger, word lists give rough tags."""
    return chunks_from(tags_of(sentence, language), language)


def chunks_from(tags: Sequence[str], language: str) -> list[Chunk]:
    joined = rules_for(language).joined
    cuts = [index for index, two in enumerate(pairwise(tags), 1) if two not in joined]
    edges = [0, *cuts, len(tags)] if tags else []
    return [Chunk(start, end, _label(tags[start:end])) for start, end in pairwise(edges)]


def _label(tags: Sequence[str]) -> str:
    return next((label for label, heads in _LABELS if not heads.isdisjoint(tags)), OTHER)
