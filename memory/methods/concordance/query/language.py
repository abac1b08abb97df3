"""The query language: words in order, with `..` for a gap. Everything else is text."""

import re
import unicodedata
from collections.abc import Callable, Collection
from itertools import chain, product
from math import prod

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
        cut = (" ".join(tokenize(form, language).tokens) for form in (typed, whole))
        words.append(list(dict.fromkeys(tuple(atoms_of(fold(form))) for form in (whole, *cut))))
    if prod(map(len, words)) > MAX_SPELLINGS:
        choices = [tuple(word[0] for word in words), tuple(word[-1] for word in words)]
    else:
        choices = list(product(*words))
    return [tuple(chain.from_iterable(choice)) for choice in choices]
