"""Finding a query among a sentence's tokens. A hit is whole tokens, bar their punctuation."""

import re
import unicodedata
from collections.abc import Collection, Sequence

from memory.methods.concordance.query.atoms import folding_for, is_word
from memory.methods.concordance.query.language import Pattern

LONGEST_GAP = 10
"""In tokens. A gap may also be empty."""

# The tokens are joined by NUL, which no stored text holds. A token itself may hold a space.
_BREAK = r"[\0\s\u200b]"
_GAP = rf"(?:\0[^\0]*+){{0,{LONGEST_GAP}}}?\0"
# What a tokeniser left on a word, as in `Tom.`. Apostrophes and hyphens tell words apart.
_PUNCTUATION = "".join(
    mark
    for mark in map(chr, (*range(0x3100), *range(0xFF00, 0xFF66)))
    if unicodedata.category(mark).startswith("P") and mark not in "'-"
)
_STUCK = f"[{re.escape(_PUNCTUATION)}]{{0,4}}?"
_NOTHING = "(?!)"


class Matcher:
    def __init__(self, pattern: Pattern, language: str) -> None:
        parts = (f"({_STUCK}(?:{'|'.join(map(_run, runs))}){_STUCK})" for runs in pattern)
        self._search = re.compile(rf"\0{_GAP.join(parts)}(?=\0)").search
        self._groups = range(1, len(pattern) + 1)
        self._fold = folding_for(language)

    def find(self, tokens: Sequence[str]) -> list[tuple[int, ...]]:
        """The positions of each occurrence, without those in its gaps. None overlap."""
        text = self._fold("\0".join(["", *tokens, ""]))
        found, match = [], self._search(text)
        while match:
            positions: tuple[int, ...] = ()
            for group in self._groups:
                start, end = match.span(group)
                first = text.count("\0", 1, start)
                positions += tuple(range(first, first + text.count("\0", start, end) + 1))
            found.append(positions)
            match = self._search(text, end)
        return found


def _run(run: Sequence[Collection[str]]) -> str:
    pieces: list[str] = []
    follows_word = False
    for forms in run:
        are_words = all(map(is_word, forms))
        if pieces:
            pieces.append(_BREAK + ("+" if follows_word and are_words else "*"))
        pieces.append(f"(?:{'|'.join(map(re.escape, forms)) or _NOTHING})")
        follows_word = are_words
    return "".join(pieces)
