"""Which words have corresponding parts of speech."""

import unicodedata

from annotation.bitext.links import Cell
from memory.methods.chunks.chunker import Chunked
from memory.methods.chunks.tags import UNKNOWN

_SAME_CLASS = {"PROPN": "NOUN", "FINITE": "VERB", "FINITE_AUX": "AUX", "GENITIVE": "ADP"}
_MARKS = {
    mark: kind
    for kind, marks in {
        "ends": ".?!。؟।۔።։",
        "pauses": ",;:、،؛",
        "quotes": "\"'`«»“”„‘’‚‹›「」『』",
        "dashes": "-‐–—―",
        "opens": "([{",
        "closes": ")]}",
    }.items()
    for mark in marks
}


def correspond(sides: tuple[Chunked, Chunked], cell: Cell) -> bool:
    source, target = map(_class_of, sides, cell)
    return source == target != UNKNOWN


def _class_of(side: Chunked, word: int) -> str:
    """One tag covers all punctuation, so marks go by what they do."""
    tag = side.tags[word]
    if tag != "PUNCT":
        return _SAME_CLASS.get(tag, tag)
    mark = unicodedata.normalize("NFKC", side.tokens[word])[:1]
    return _MARKS.get(mark, mark)
