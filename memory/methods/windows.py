"""Cutting a long pair into windows. Models weigh every cell, and a pair may have 25 million."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from anyascii import anyascii

from annotation.bitext.links import Cell, LinkSet
from annotation.bitext.sentences import ROOT, BiSentence, Sentence, Word
from memory.methods.trapezoids import Trapezoid, heaviest_chain

MAX_WHOLE_TOKENS = 250
"""A pair with no more than this on either side is not cut."""
WINDOW_TOKENS = 100
MAX_TOKEN_CHARACTERS = 200
"""Models read no more of a token than this."""

ANCHOR_LETTERS = 5
MAX_ANCHOR_REPEATS = 3
MAX_ANCHOR_DISTANCE = 0.1
"""From the diagonal, as a share of the pair. Words farther apart are spelled alike by chance."""


class Window(NamedTuple):
    """A run of words of each side. Either may be empty."""

    source: range
    target: range

    def widened(self, margin: int, pair: BiSentence) -> "Window":
        source, target = (
            range(max(run.start - margin, 0), min(run.stop + margin, len(side)))
            for run, side in zip(self, (pair.source, pair.target), strict=True)
        )
        return Window(source, target)

    def holds(self, cell: Cell) -> bool:
        return cell[0] in self.source and cell[1] in self.target

    def words_of(self, pair: BiSentence) -> BiSentence:
        return BiSentence(_part(pair.source, self.source), _part(pair.target, self.target))

    def links_of(self, links: LinkSet) -> LinkSet:
        """Numbered from the window's start. Links that leave it are left out."""
        top, left = self.source.start, self.target.start
        return LinkSet.of(
            (
                link._replace(source=link.source - top, target=link.target - left)
                for link in links
                if link.source in self.source and link.target in self.target
            ),
            (word - top for word in links.source_nulls if word in self.source),
            (word - left for word in links.target_nulls if word in self.target),
        )


def is_long(source: Sequence[str], target: Sequence[str]) -> bool:
    return max(len(source), len(target)) > MAX_WHOLE_TOKENS


def is_ordinary(pair: BiSentence) -> bool:
    """Whether models may read it as it is. Any other is read through `Window.words_of`."""
    source, target = pair.source.tokens, pair.target.tokens
    longest = max(map(len, source + target), default=0)
    return longest <= MAX_TOKEN_CHARACTERS and not is_long(source, target)


def windows_of(
    source: Sequence[str], target: Sequence[str], links: Iterable[Cell] = ()
) -> list[Window]:
    """Each word is in one. They follow the links or, with none, words that are spelled alike."""
    if not is_long(source, target):
        return [Window(range(len(source)), range(len(target)))]
    cells = list(dict(links).items()) or _anchors(source, target)
    chain = heaviest_chain([Trapezoid(i, i + 1, j, j + 1, 1.0) for i, j in cells])
    path = np.array([(0, 0), *(cells[index] for index in chain), (len(source), len(target))])
    # Measured on whichever side moves faster, so that an equal share bounds both sides.
    along = np.append(0, np.diff(path, axis=0).max(axis=1).cumsum())
    cuts = np.linspace(0, along[-1], math.ceil(along[-1] / WINDOW_TOKENS) + 1)
    sides = (np.interp(cuts, along, side).round().astype(int).tolist() for side in path.T)
    sources, targets = ([range(*ends) for ends in pairwise(side)] for side in sides)
    return list(map(Window, sources, targets))


def _anchors(source: Sequence[str], target: Sequence[str]) -> list[Cell]:
    """Rare names, numbers and cognates that both sides have equally often, paired in order."""
    in_source, in_target = _places(source), _places(target)
    return [
        (i, j)
        for start, rows in in_source.items()
        if len(rows) == len(in_target.get(start, ())) <= MAX_ANCHOR_REPEATS
        for i, j in zip(rows, in_target[start], strict=True)
        if abs(i / len(source) - j / len(target)) <= MAX_ANCHOR_DISTANCE
    ]


def _places(tokens: Sequence[str]) -> dict[str, list[int]]:
    places = defaultdict(list)
    for index, token in enumerate(tokens):
        if len(token) >= ANCHOR_LETTERS or not token.islower():
            places[anyascii(token[:ANCHOR_LETTERS]).lower()].append(index)
    return places


def _part(sentence: Sentence, run: range) -> Sentence:
    def within(word: Word) -> Word:
        head = word.head
        if head is not None:
            head = head - run.start if head in run else ROOT
        return word._replace(lemma=word.lemma[:MAX_TOKEN_CHARACTERS], head=head)

    tokens = tuple(token[:MAX_TOKEN_CHARACTERS] for token in sentence.tokens[run.start : run.stop])
    analysis = sentence.analysis and tuple(map(within, sentence.analysis[run.start : run.stop]))
    return Sentence(" ".join(tokens), tokens, analysis)
