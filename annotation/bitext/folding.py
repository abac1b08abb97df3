"""Comparing text with no regard to accents."""

import re
import unicodedata
from collections import defaultdict
from functools import cache

# Marks that writers may leave out. The vowel signs of Hindi and Thai are letters of the word.
_ACCENTS = "[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u064b-\u0652\u0670]"
_ACCENT = re.compile(_ACCENTS)
_FUSED = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ı": "i", "œ": "oe", "æ": "ae"})
_LIGATURE_OR_CHARACTER = re.compile("[oa]e|.", re.DOTALL)


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    bare = _ACCENT.sub("", unicodedata.normalize("NFD", text))
    return unicodedata.normalize("NFC", bare).translate(_FUSED)


def with_any_accents(text: str) -> str:
    """A pattern for the text however it is accented, which Python and PostgreSQL both read."""

    def any_of(letter: str) -> str:
        accented = _accented().get(letter)
        return (f"[{letter}{accented}]" if accented else re.escape(letter)) + f"{_ACCENTS}*"

    return "".join(
        f"(?:{''.join(map(any_of, piece))}|[{_accented()[piece]}])" if piece[1:] else any_of(piece)
        for piece in _LIGATURE_OR_CHARACTER.findall(without_accents(text))
    )


@cache
def _accented() -> dict[str, str]:
    found: dict[str, str] = defaultdict(str)
    for letter in filter(str.isalpha, map(chr, range(0xC0, 0x2000))):
        if (bare := without_accents(letter)) != letter:
            found[bare] += letter
    return dict(found)
