"""Inflecting an example's target words for an input that shares only its lemmas."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache

from annotation.bitext.links import Cell
from memory.methods.translation.examples.base import Example
from memory.methods.translation.guides import Guide, inflection_of
from memory.methods.translation.vocabulary import TaggedWord, key_of

_AGREEING = ("DET", "ADJ")
_NEVER_SEEN = 1e-3


class Inflector:
    """Predicts each word's tag from the input's, and takes the form from those in the corpus."""

    def __init__(self, source: Guide, target: Guide) -> None:
        self._source, self._target = source, target
        self._inflected = lru_cache(maxsize=1 << 14)(self._likeliest)

    def adapted(
        self, example: Example, links: Iterable[Cell], words: Sequence[TaggedWord]
    ) -> tuple[TaggedWord, ...]:
        target = list(example.target)
        for i, j in links:
            if key_of(words[i].form) != key_of(example.source[i].form):
                target[j] = self._inflected(example.target[j], words[i])
        for place, (old, new) in enumerate(zip(example.target, tuple(target), strict=True)):
            if old.pos == "NOUN" and (change := _change_of_number(old, new)):
                for other in range(max(place - 2, 0), min(place + 3, len(target))):
                    if target[other].pos in _AGREEING:
                        target[other] = self._agreeing(target[other], *change)
        return tuple(target)

    def _likeliest(self, word: TaggedWord, source: TaggedWord) -> TaggedWord:
        """The form of `word` that best translates `source`, and keeps most of its own features."""
        links = self._source.links.row(self._source.word(source.form))
        transfers = self._source.transfers.shares(self._source.inflection(inflection_of(source)))

        def score(form: TaggedWord, count: int) -> float:
            own = self._target.inflection(inflection_of(form))
            return (
                math.log(transfers.get(own, 0) + _NEVER_SEEN)
                + math.log(links.get(self._target.word(form.form), 0) + 0.5)
                + 0.5 * len(_features(form) & _features(word))
                + 0.1 * math.log(count)
                + 0.1 * (form == word)
            )

        return max(self._forms(word), key=lambda one: score(*one), default=(word, 0))[0]

    def _agreeing(self, word: TaggedWord, old: str, new: str) -> TaggedWord:
        if old not in _features(word):
            return word
        wanted = _features(word) - {old} | {new}
        fitting = [one for one in self._forms(word) if new in _features(one[0])]
        return max(
            fitting, key=lambda one: (-len(_features(one[0]) - wanted), one[1]), default=(word, 0)
        )[0]

    def _forms(self, word: TaggedWord) -> list[tuple[TaggedWord, int]]:
        entries = self._target.forms.row(self._target.lemma(word.lemma))
        forms = [(self._target.vocabulary.word(entry), count) for entry, count in entries.items()]
        return [one for one in forms if one[0].pos == word.pos]


def _change_of_number(old: TaggedWord, new: TaggedWord) -> tuple[str, str] | None:
    before, after = (
        next((one for one in _features(word) if one.startswith("Number=")), "")
        for word in (old, new)
    )
    return (before, after) if before and after and before != after else None


def _features(word: TaggedWord) -> set[str]:
    return set(word.morph.split("|")) - {""}
