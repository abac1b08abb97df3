"""Joining a word to a nearby one that agrees with it, as an article does with its noun."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache

from annotation.bitext.sentences import Word
from memory.methods.phrases.board import Board
from memory.methods.phrases.steps import Step

_AGREEING = frozenset({"Animacy", "Case", "Gender", "NounClass", "Number", "Person"})
# Any two English nouns may share their number, so one feature alone is half a match.
_MIN_FEATURES = 2
# A verb agrees with its subject, and is in another phrase all the same.
_FAMILIES = (frozenset({"DET", "ADJ", "NOUN", "PROPN", "NUM"}), frozenset({"VERB", "AUX"}))
_REACH_IN_DEVIATIONS = 3


def similarity(one: Word, other: Word) -> float:
    """The share of their features that two words have in common, and 0 if any disagrees."""
    if not any(one.pos in family and other.pos in family for family in _FAMILIES):
        return 0.0
    first, second = _features(one.morph), _features(other.morph)
    common = first.keys() & second.keys()
    if any(first[name].isdisjoint(second[name]) for name in common):
        return 0.0
    return len(common) / max(len(first.keys() | second.keys()), _MIN_FEATURES)


def nearness(words_between: int, deviation: float) -> float:
    return math.exp(-(words_between**2) / (2 * deviation**2))


def join_agreeing_words(board: Board) -> None:
    """Stage 2: the distance is to the word that agrees."""
    _join(board, Step.FEATURES, lambda companion: (companion,))


def join_agreeing_phrases(board: Board) -> None:
    """Stage 3: the distance is to the nearest word of its phrase."""
    members = defaultdict(list)
    for word, placement in board.placed.items():
        members[placement.phrase].append(word)
    _join(board, Step.PHRASE_FEATURES, lambda companion: members[board.placed[companion].phrase])


def _join(board: Board, step: Step, measured_to: Callable[[int], Sequence[int]]) -> None:
    """All words choose before any joins, and a tie between phrases is left open."""
    analysis, settings = board.pair.source.analysis, board.settings
    if not analysis:
        return
    reach = math.ceil(_REACH_IN_DEVIATIONS * settings.deviation) + 1
    companions = {}
    for word in board.free_sources:
        if not _features(analysis[word].morph):
            continue
        scores = {}
        for other in range(word - reach, word + reach + 1):
            if other in board.placed and (alike := similarity(analysis[word], analysis[other])):
                between = min(abs(word - member) for member in measured_to(other)) - 1
                scores[other] = alike * nearness(between, settings.deviation)
        best = max(scores.values(), default=0.0)
        likeliest = [other for other, score in scores.items() if score == best]
        phrases = {board.placed[other].phrase for other in likeliest}
        if best > settings.least_features and len(phrases) == 1:
            companions[word] = min((abs(word - other), other) for other in likeliest)[1]
    for word, companion in companions.items():
        board.join(word, companion, step)


@lru_cache(maxsize=1 << 12)
def _features(morph: str) -> dict[str, set[str]]:
    """A feature may have several values: `Case=Acc,Dat`."""
    items = (item.partition("=") for item in morph.split("|"))
    return {name: set(values.split(",")) for name, _, values in items if name in _AGREEING}
