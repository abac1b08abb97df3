"""The pieces in which a query and a sentence are compared, however either was tokenised.

An atom is a run of letters and digits, a character of a script that is written without spaces, or
any other single character. So `l'eau`, `l' eau` and `l ' eau` have the same three atoms.
"""

import unicodedata
from collections.abc import Callable

import regex

from annotation.bitext.tokenizer import primary_language

Fold = Callable[[str], str]

_UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}ー\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}"
_LETTER = rf"[[\p{{L}}\p{{N}}]--[{_UNSPACED}]]"
_MARK = r"[\p{M}\u200c\u200d\u00ad]"
_ATOM = regex.compile(rf"(?V1){_LETTER}(?:{_LETTER}|{_MARK})*|[^\s\u200b]{_MARK}*")
_STARTS_WITH_LETTER = regex.compile(f"(?V1){_LETTER}").match
# Marks that writers may leave out. The vowel signs of Hindi and Thai are letters of the word.
_ACCENT = regex.compile(r"[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u064b-\u0652\u0670]")
_FUSED = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ı": "i", "œ": "oe", "æ": "ae"})
_DOTLESS_LANGUAGES = {"tr", "az"}


def atoms_of(folded: str) -> list[str]:
    return _ATOM.findall(folded)


def is_word(atom: str) -> bool:
    """Only a space can part two of these."""
    return _STARTS_WITH_LETTER(atom) is not None


def folding_for(language: str) -> Fold:
    """What makes text the same in either case, composed or not, and with any apostrophe."""
    return _fold_dotless if primary_language(language) in _DOTLESS_LANGUAGES else _fold


def without_accents(atom: str) -> str:
    if atom.isascii():
        return atom
    bare = _ACCENT.sub("", unicodedata.normalize("NFD", atom))
    return unicodedata.normalize("NFC", bare).translate(_FUSED)


def _fold(text: str) -> str:
    if text.isascii():
        return text.lower()
    folded = unicodedata.normalize("NFC", text.casefold()).replace("i\u0307", "i")
    return folded.replace("\u2019", "'").replace("\u2018", "'").replace("\u02bc", "'")


def _fold_dotless(text: str) -> str:
    return _fold(unicodedata.normalize("NFC", text).replace("I", "\u0131"))
