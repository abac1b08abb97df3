"""The pieces in which a query and a sentence are compared, however either was tokenised.

An atom is a run of letters and digits, a character of a script that is written without spaces, or
any other single character. So `l'eau`, `l' eau` and `l ' eau` have the same three atoms.
"""

import unicodedata
from collections.abc import Callable

import regex

from annotation.bitext.languages import primary_language
from annotation.bitext.tokenizer import UNSPACED

Fold = Callable[[str], str]

_LETTER = rf"[[\p{{L}}\p{{N}}]--[{UNSPACED}]]"
_MARK = r"[\p{M}\u200c\u200d\u00ad]"
_ATOM = regex.compile(rf"(?V1){_LETTER}(?:{_LETTER}|{_MARK})*|[^\s\u200b]{_MARK}*")
_STARTS_WITH_LETTER = regex.compile(f"(?V1){_LETTER}").match
_DOTLESS_LANGUAGES = {"tr", "az"}


def atoms_of(folded: str) -> list[str]:
    return _ATOM.findall(folded)


def is_word(atom: str) -> bool:
    """Only a space can part two of these."""
    return _STARTS_WITH_LETTER(atom) is not None


def folding_for(language: str) -> Fold:
    """What makes text the same in either case, composed or not, and with any apostrophe."""
    return _fold_dotless if primary_language(language) in _DOTLESS_LANGUAGES else _fold


def _fold(text: str) -> str:
    if text.isascii():
        return text.lower()
    folded = unicodedata.normalize("NFC", text.casefold()).replace("i\u0307", "i")
    return folded.replace("\u2019", "'").replace("\u2018", "'").replace("\u02bc", "'")


def _fold_dotless(text: str) -> str:
    return _fold(unicodedata.normalize("NFC", text).replace("I", "\u0131"))
