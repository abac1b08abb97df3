"""The query language: words in order, with `..` for a gap. Everything else is text."""

import re
import unicodedata
from collections.abc import Callable, Collection
from itertools import chain, product
from math import prod

from annotation.bitext.languages import primary_language
from annotation.bitext.tokenizer import tokenize
from annotation.errors import UserError
from memory.methods.concordance.query.atoms import atoms_of, folding_for

MAX_QUERY_LENGTH = 500
MAX_GAPS = 3
MAX_SPELLINGS = 16

Run = tuple[str, ...]
"""Atoms that follow one another."""
Query = list[list[Run]]
"""The parts between the gaps, each with every run of atoms that spells it."""
Pattern = list[list[list[Collection[str]]]]
"""A query in which each atom has given way to the forms that may stand for it."""

_GAP = re.compile(r"(?<!\.)\.\.(?!\.)")

# The tokeniser takes seconds to load, and matters only where it cuts inside an atom. It does that
# beside a digit, in English contractions, and in some words of these languages.
_CUT_BETWEEN_LETTERS = {"ca", "es", "fa", "fi", "ga", "gd", "grc", "ht", "id", "la", "ms", "sv"}
_BESIDE_A_DIGIT = re.compile(r"\d[^\W\d]|[^\W\d]\d")
_CONTRACTION = re.compile(
    r"\b(?:cannot|c'mon|gonna|gotta|i'ma|yall|(?:[cw]ould|might|must|not|should)ve"
    r"|(?:ai|d?are|ca|[cw]ould|did|do|does|ha[ds]|have|is|may|might|must|need|ought|sha|should"
    r"|was|were|wo)n'?t(?:ve)?|(?:s?he|how|it?|th(?:at|ere|ese|ey|is|ose)|we|you"
    r"|wh(?:at|en|ere|o|y))(?:d|ll|ma?|re|s|ve)(?:ve)?)\b"
)


def parts_of(text: str) -> list[str]:
    """The text between the gaps. This is where a query is checked."""
    if len(text) > MAX_QUERY_LENGTH:
        raise UserError(f"A query has at most {MAX_QUERY_LENGTH} characters. Search for a phrase.")
    if any(c == "\0" or unicodedata.category(c) == "Cs" for c in text):
        raise UserError("The query holds a NUL character, or bytes that are not UTF-8.")
    parts = [part for part in _GAP.split(text) if atoms_of(part)]
    if not parts:
        raise UserError("The query has no words. Give a word or a phrase to search for.")
    if len(parts) > MAX_GAPS + 1:
        raise UserError(f"A query has at most {MAX_GAPS} gaps (..).")
    return parts


def parse(text: str, language: str) -> Query:
    return [_spellings(part, language) for part in parts_of(text)]


def pattern_of(query: Query, forms: Callable[[str], Collection[str]]) -> Pattern:
    return [[[forms(atom) for atom in run] for run in part] for part in query]


def _spellings(part: str, language: str) -> list[Run]:
    """Each word as typed, and as the tokeniser cuts it: `cannot` is also `can not`."""
    fold = folding_for(language)
    words = []
    for typed in part.split():
        whole = fold(typed)
        forms = (typed, whole) if _may_be_cut(whole, language) else ()
        cut = (" ".join(tokenize(form, language).tokens) for form in forms)
        words.append(list(dict.fromkeys(tuple(atoms_of(fold(form))) for form in (whole, *cut))))
    if prod(map(len, words)) > MAX_SPELLINGS:
        choices = [tuple(word[0] for word in words), tuple(word[-1] for word in words)]
    else:
        choices = list(product(*words))
    return [tuple(chain.from_iterable(choice)) for choice in choices]


def _may_be_cut(word: str, language: str) -> bool:
    language = primary_language(language)
    is_contracted = language == "en" and _CONTRACTION.search(word)
    return language in _CUT_BETWEEN_LETTERS or bool(is_contracted or _BESIDE_A_DIGIT.search(word))
