"""Matching a sentence's links, superlinks and chains against the example base."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from memory.methods.analysis.word_lists import ClosedClass
from memory.methods.concordance.word_classes import word_classes
from memory.methods.translation.decoder.choices import Choice, Chooser
from memory.methods.translation.decoder.scoring import Traits
from memory.methods.translation.vocabulary import TaggedWord

LONGEST_RUN = 7
MAX_SKIPPED = 4
"""The most words that may stand in a match's gaps."""
MIN_UNLINKED_SHARE = 0.15
_GRAMMATICAL = ("DET", "ADP", "AUX", "PRON", "PART", "CCONJ", "PUNCT", "NEG")


class Match(NamedTuple):
    positions: tuple[int, ...]
    choice: Choice


def matches(
    chooser: Chooser, words: Sequence[TaggedWord], structures: Iterable[tuple[int, ...]]
) -> Iterator[Match]:
    """By first position. Every word has at least one match of its own.

    Runs of words that are neighbours in the corpus are looked up too: the base holds the
    projections of the other side's structures, which need be no structures on this one.
    """
    wanted = {one for one in structures if one[-1] - one[0] + 1 - len(one) <= MAX_SKIPPED}
    numbers, run_start = [chooser.source.word(word.form) for word in words], 0
    for last in range(len(words)):
        if last and not chooser.source.ngrams.has_bigram(numbers[last - 1], numbers[last]):
            run_start = last
        firsts = range(max(run_start, last + 1 - LONGEST_RUN), last + 1)
        wanted.update(tuple(range(first, last + 1)) for first in firsts)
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
    if word.pos == "X":  # With no tagger, it takes more to show that a word is grammatical.
        may_go = times >= max(5, count / 2)
    else:
        may_go = word.pos in _GRAMMATICAL and times >= max(1, MIN_UNLINKED_SHARE * count)
    closed_class = word_classes(chooser.source.language).closed_class(word.form)
    if not may_go or closed_class in (ClosedClass.NEGATION, ClosedClass.MODAL):
        return []
    cost = math.log(count / times)
    return [Choice((), (), (), Traits(forward=cost, words_backward=cost, omitted=1))]


def _passing_through(chooser: Chooser, word: TaggedWord) -> Choice:
    number = chooser.target.word(word.form)
    traits = Traits(unknown=any(map(str.isalpha, word.form)))
    return Choice((word.form,), (word.lemma,), (number,), traits)
