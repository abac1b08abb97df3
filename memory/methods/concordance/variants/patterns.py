"""Patterns such as `(de)? [conforme] (à|au)`, built by aligning variants two at a time."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from memory.methods.concordance.variants.distance import Words, word_cost
from memory.methods.concordance.word_classes import Kind, WordClasses

MAX_CHOICES = 6
"""In one place of a pattern. The rarer ones are written as one `…`."""


class Column(NamedTuple):
    """One place in a pattern."""

    words: frozenset[str]
    roots: frozenset[str]
    cost: int
    is_optional: bool = False


Pattern = list[Column]


@lru_cache(maxsize=1 << 12)
def word_column(word: str, classes: WordClasses) -> Column:
    return Column(frozenset([word]), frozenset([classes.root(word)]), word_cost(word, classes))


def align(one: Pattern, other: Pattern) -> Pattern:
    """The cheapest pattern that matches all that either does."""
    # Variants are much alike, so most of the work is spared by pairing off their like ends.
    start, end, shorter = 0, 0, min(len(one), len(other))
    while end < shorter and not _change(one[~end], other[~end]):
        end += 1
    while start + end < shorter and not _change(one[start], other[start]):
        start += 1
    one_end, other_end = len(one) - end, len(other) - end
    return [
        *map(_united, one[:start], other),
        *_align_middles(one[start:one_end], other[start:other_end]),
        *map(_united, one[one_end:], other[other_end:]),
    ]


def _align_middles(one: Pattern, other: Pattern) -> Pattern:
    table = [[0]]
    for b in other:
        table[0].append(table[0][-1] + b.cost)
    for a in one:
        above = table[-1]
        row = [above[0] + a.cost]
        for j, b in enumerate(other):
            row.append(min(above[j] + _change(a, b), above[j + 1] + a.cost, row[j] + b.cost))
        table.append(row)

    merged: Pattern = []
    i, j = len(one), len(other)
    while i or j:
        if i and j and table[i][j] == table[i - 1][j - 1] + _change(one[i - 1], other[j - 1]):
            i, j = i - 1, j - 1
            merged.append(_united(one[i], other[j]))
        elif i and table[i][j] == table[i - 1][j] + one[i - 1].cost:
            i -= 1
            merged.append(Column(*one[i][:3], is_optional=True))
        else:
            j -= 1
            merged.append(Column(*other[j][:3], is_optional=True))
    return merged[::-1]


def _change(a: Column, b: Column) -> int:
    """Words of different classes never share a place: dropping one and adding one is cheaper."""
    if not a.roots.isdisjoint(b.roots):
        return 0
    return a.cost if a.cost == b.cost else a.cost + b.cost + 1


def _united(a: Column, b: Column) -> Column:
    if a is b:
        return a
    is_optional = a.is_optional or b.is_optional
    return Column(a.words | b.words, a.roots | b.roots, max(a.cost, b.cost), is_optional)


def pattern_text(pattern: Pattern, variants: Sequence[Words], classes: WordClasses) -> str:
    """Choices come in the order of `variants`. Punctuation that may be absent is left out."""
    used = dict.fromkeys(word for variant in variants for word in variant)
    rank = dict(zip(used, count()))
    parts: list[str] = []
    for column in pattern:
        if len(column.words) == 1 and not column.is_optional:
            parts.extend(column.words)
            continue
        words = sorted(column.words, key=rank.__getitem__)
        if column.is_optional and classes.kind(words[0]) is Kind.PUNCTUATION:
            continue
        choices = _choices(words, classes)
        listed = "|".join(choices)
        is_bare = len(choices) == 1 and (not column.is_optional or listed.startswith("["))
        parts.append((listed if is_bare else f"({listed})") + "?" * column.is_optional)
    return " ".join(parts)


def _choices(words: Sequence[str], classes: WordClasses) -> list[str]:
    forms: dict[str, list[str]] = {}
    for word in words:
        forms.setdefault(classes.root(word), []).append(word)
    choices = [
        some[0] if len(some) == 1 else f"[{_headword(some, classes)}]" for some in forms.values()
    ]
    return choices if len(choices) <= MAX_CHOICES else [*choices[: MAX_CHOICES - 1], "…"]


def _headword(forms: Sequence[str], classes: WordClasses) -> str:
    """`meeting` rather than `meet`, for `meeting` and `meetings`."""
    if classes.hides_negation(forms[0]):
        return forms[0]
    lemmas = [classes.lemma(form) for form in forms]
    return next((lemma for lemma in lemmas if lemma in forms), lemmas[0])
