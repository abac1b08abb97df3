"""Finding one language's terms in a sentence, by word forms and by lemmas."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

from annotation.bitext.sentences import Sentence
from memory.methods.concordance.word_classes import word_classes
from memory.methods.lexicon.entries import GAP, term_key

LONGEST_GAP = 6
_HYPHEN = "-"

Spellings = list[tuple[str, ...]]
"""For each token, the key of its form and then those of its lemmas."""


class Place(NamedTuple):
    words: tuple[int, ...]
    by_lemma: bool


def spellings(sentence: Sentence, language: str) -> Spellings:
    """A tagger's lemma fits the context. The word list's is the one that induction uses."""
    listed = word_classes(language).lemma
    tagged = [word.lemma for word in sentence.analysis] if sentence.analysis else sentence.tokens
    return [
        tuple(dict.fromkeys(map(term_key, (token, lemma or token, listed(token)))))
        for token, lemma in zip(sentence.tokens, tagged, strict=True)
    ]


class Terms:
    def __init__(self, keys: Collection[str]) -> None:
        self._keys = keys
        self._beginnings = {
            key[:end] for key in keys if " " in key for end, at in enumerate(key) if at == " "
        }

    def found_in(self, sentence: Sentence, language: str) -> dict[str, list[Place]]:
        """By key. Terms may overlap."""
        found: dict[str, list[Place]] = defaultdict(list)
        words = spellings(sentence, language)
        for start in range(len(words)):
            for key, place in self._reading_on("", Place((), False), start, words):
                found[key].append(place)
        return found

    def _reading_on(
        self, begun: str, so_far: Place, at: int, words: Spellings
    ) -> Iterator[tuple[str, Place]]:
        """The terms that start with `begun` and go on with the word `at`."""
        if at == len(words):
            return
        if begun and words[at][0] == _HYPHEN:
            if words[at - 1][0] != _HYPHEN:
                with_hyphen = so_far._replace(words=(*so_far.words, at))
                yield from self._reading_on(begun, with_hyphen, at + 1, words)
            return
        for rank, spelling in enumerate(words[at]):
            key = begun + spelling
            place = Place((*so_far.words, at), so_far.by_lemma or rank > 0)
            if key in self._keys:
                yield key, place
            if key in self._beginnings:
                yield from self._reading_on(f"{key} ", place, at + 1, words)
                if f"{key} {GAP}" in self._beginnings:
                    yield from self._across_a_gap(f"{key} {GAP} ", place, at + 1, words)

    def _across_a_gap(
        self, begun: str, so_far: Place, first: int, words: Spellings
    ) -> Iterator[tuple[str, Place]]:
        """Each term ends at its nearest continuation."""
        seen = set()
        for at in range(first, min(first + LONGEST_GAP + 1, len(words))):
            for key, place in self._reading_on(begun, so_far, at, words):
                if key not in seen:
                    seen.add(key)
                    yield key, place
