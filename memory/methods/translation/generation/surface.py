"""Turning words into text, with the language's spacing and capitals."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import regex

from annotation.bitext.languages import primary_language
from memory.methods.translation.generation.elision import joined_up

NO_BREAK_SPACE = "\u00a0"

_CLOSING = regex.compile(r"[.,;:!?…%‰\p{Pe}،؛؟।]+")
_OPENING = regex.compile(r"[\p{Ps}¿¡#]+")
_UNSPACED = regex.compile(
    r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}ー・\u3001-\u303f\uff01-\uff65]"
)
_UNSPACED_LANGUAGES = ("ja", "zh", "yue", "wuu", "lzh", "th", "lo")
_QUOTES = {'"': '"', "'": "'", "“": "”", "„": "“”", "‘": "’", "‚": "‘’", "«": "»", "``": "''"}
_SENTENCE_END = regex.compile(r"[.!?]+")
_ENGLISH_CLITIC = regex.compile(r"(?i)n['’]t|['’](s|m|d|re|ve|ll)")
_ENGLISH_ENDINGS = ("s", "t", "m", "d", "re", "ve", "ll")
_ELIDING = ("fr", "it", "ca", "oc")
_ELIDED = regex.compile(r"(?i)\p{L}+['’]")
_ELIDABLE = regex.compile(r"(?i)[cdjlmnst]|\p{L}*qu|aujourd|un|\p{L}*ll")
_HYPHEN_BEFORE, _HYPHEN_AFTER = regex.compile(r"-\p{L}.*"), regex.compile(r".*\p{L}-")


class Written(NamedTuple):
    space: str
    """What comes before it."""
    text: str
    """Empty if the word merged into the one before, as `le` does in `du`."""


def write(words: Sequence[str], language: str, *, capital: bool = True, elide: bool = True) -> str:
    return "".join(map("".join, spell(words, language, capital=capital, elide=elide)))


def spell(
    words: Sequence[str], language: str, *, capital: bool = True, elide: bool = True
) -> list[Written]:
    """One for each word, so that a page can cut the text into its pieces."""
    language = primary_language(language)
    words = joined_up(words, language) if elide else words
    kept = [word for word in words if word]
    written = map(Written, _spaces(kept, language), _capitalised(kept, language, capital))
    return [next(written) if word else Written("", "") for word in words]


def _capitalised(words: Sequence[str], language: str, starts_sentence: bool) -> list[str]:
    written = []
    for at, word in enumerate(words):
        is_pronoun = language == "en" and word == "i" and words[at - 1 : at] != ["("]
        # `iPhone` and `www.example.org` keep their spelling.
        if is_pronoun or (starts_sentence and word.islower() and "." not in word[:-1]):
            dotted = word[0] == "i" and language in ("tr", "az")
            length = 2 if language == "nl" and word.startswith("ij") else 1
            written.append(("İ" if dotted else word[:length].title().upper()) + word[length:])
        else:
            written.append(word)
        if any(map(str.isalnum, word)):
            starts_sentence = False
        elif _SENTENCE_END.fullmatch(word) and ".." not in word and at:
            is_abbreviation = word == "." and len(words[at - 1]) == 1 and words[at - 1].isalpha()
            starts_sentence = not is_abbreviation
    return written


def _spaces(words: Sequence[str], language: str) -> list[str]:
    spaces = ["", *(_space(*two, language) for two in pairwise(words)), ""]
    awaited: list[str] = []
    for at, word in enumerate(words):
        before, after = words[at - 1] if at else "", "".join(words[at + 1 : at + 2])
        inside = NO_BREAK_SPACE if language == "fr" and word in "«»" else ""
        if _binds(before, word, after, language):
            spaces[at] = spaces[at + 1] = ""
        elif awaited and word in awaited[-1]:
            awaited.pop()
            spaces[at] = inside
        elif word == "»" and language in ("de", "da"):
            awaited.append("«")
            spaces[at + 1] = ""
        elif word in ("”", "’", "»", "''") or _is_lone_closing(words, at):
            spaces[at] = inside
        elif word in _QUOTES:
            awaited.append(_QUOTES[word])
            spaces[at + 1] = inside
    return ["", *spaces[1:-1]]


def _is_lone_closing(words: Sequence[str], at: int) -> bool:
    """A straight quote with none to match it: a plural's apostrophe, or a quotation's end."""
    if not at or words[at] not in ("'", '"') or words[at + 1 :].count(words[at]) % 2:
        return False
    is_last = not any(map(str.isalnum, "".join(words[at + 1 :])))
    return is_last or (words[at] == "'" and words[at - 1].endswith("s"))


def _binds(before: str, word: str, after: str, language: str) -> bool:
    """Whether the word is a sign inside a longer word, as in `well-known`, `l'eau` and `3:15`."""
    if not (before[-1:].isalnum() and after[:1].isalnum()):
        return False
    if word in ("'", "’"):
        is_elision = language in _ELIDING and bool(_ELIDABLE.fullmatch(before))
        return is_elision or (language == "en" and after.lower() in _ENGLISH_ENDINGS)
    return word in ("-", "/") or (word == ":" and before.isdigit() and after.isdigit())


def _space(before: str, word: str, language: str) -> str:
    is_unspaced = [_UNSPACED.match(character) for character in (before[-1], word[0])]
    if all(is_unspaced) or (any(is_unspaced) and language in _UNSPACED_LANGUAGES):
        return ""
    if _CLOSING.fullmatch(word):
        return NO_BREAK_SPACE if language == "fr" and word[0] in ";:!?%" else ""
    is_attached = (
        _OPENING.fullmatch(before)
        or _HYPHEN_BEFORE.fullmatch(word)
        or (_HYPHEN_AFTER.fullmatch(before) and language not in ("de", "nl"))
        or (language in _ELIDING and _ELIDED.fullmatch(before))
        or (language == "en" and _ENGLISH_CLITIC.fullmatch(word))
        or (language == "en" and before in ("$", "£", "€") and word[0].isdigit())
        or (language == "en" and (before.lower(), word) == ("can", "not"))
    )
    return "" if is_attached else " "
