"""Matching a sentence's links, superlinks and chains against the example base."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from memory.translation.choices import Choice, Chooser
from memory.translation.scoring import Traits
from memory.translation.vocabulary import TaggedWord

LONGEST_RUN = 7
MOST_SKIPPED = 4
"""The most words that may stand in a match's gaps."""
LEAST_UNLINKED_SHARE = 0.15


class Match(NamedTuple):
    positions: tuple[int, ...]
    choice: Choice


def matches(
    chooser: Chooser, words: Sequence[TaggedWord], structures: Iterable[tuple[int, ...]]
) -> Iterator[Match]:
    """By first position. Every word has at least one match of its own.

    Runs of neighbouring words are looked up too: the base holds the projections of the other
    side's structures, which need be no structure on this one.
    """
    wanted = {one for one in structures if one[-1] - one[0] + 1 - len(one) <= MOST_SKIPPED}
    for first in range(len(words)):
        last_end = min(first + LONGEST_RUN, len(words))
        wanted.update(tuple(range(first, end)) for end in range(first + 1, last_end + 1))
    for positions in sorted(wanted):
        for choice in choices_at(chooser, words, positions):
            yield Match(positions, choice)


def choices_at(
    chooser: Chooser, words: Sequence[TaggedWord], positions: Sequence[int]
) -> list[Choice]:
    offsets = tuple([position - positions[0] for position in positions])
    choices = chooser.choices(tuple([words[position] for position in positions]), offsets)
    if len(positions) > 1:
        return choices
    word = words[positions[0]]
    omissions = _omissions(chooser, word)
    return [*choices, *omissions] if choices else [*omissions, _passing_through(chooser, word)]


def _omissions(chooser: Chooser, word: TaggedWord) -> list[Choice]:
    """Only a grammatical word may go untranslated, and only if the corpus often leaves it so."""
    number = chooser.source.word(word.form)
    times, count = chooser.source.unlinked.item(number), chooser.source.counts.item(number)
    may_be_content = word.pos in ("NOUN", "PROPN", "VERB", "ADJ", "ADV", "NUM", "NEG", "X")
    if not times or times < LEAST_UNLINKED_SHARE * count:
        return []
    if may_be_content and not (word.pos == "X" and times >= max(5, count / 2)):
        return []
    cost = math.log(count / times)
    return [Choice((), (), (), Traits(forward=cost, words_backward=cost, omitted=1))]


def _passing_through(chooser: Chooser, word: TaggedWord) -> Choice:
    number = chooser.target.word(word.form)
    traits = Traits(unknown=any(map(str.isalpha, word.form)))
    return Choice((word.form,), (word.lemma,), (number,), traits)
