"""The paper's three groups of features of a query and its translation.

None names a word or a language, and none counts hits, so one set of weights serves any corpus.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import SIDES, Side
from memory.methods.analysis.word_lists import read_word_lists
from memory.methods.concordance.filter.phrases import Phrases
from memory.methods.concordance.spotters.occurrences import Phrase
from memory.methods.concordance.word_classes import Kind, word_classes
from memory.methods.statistical.spotting_model import SpottingModel
from memory.methods.statistical.vocabulary import Floats

SIZE, GRAMMAR, IBM = GROUPS = ("size", "grammatical words", "alignment scores")
UNLISTED = ("und", "und")
"""Languages with no lists of grammatical words, in which only punctuation is told apart."""
LONGEST = 8
"""Counts stop here, so that a long query stays within what training saw."""
UNSUPPORTED = -6.0
"""The logarithm of a translation probability that is no better than chance."""


class Direction(NamedTuple):
    """A corpus, searched on one side."""

    side: Side
    languages: tuple[str, str]
    """Source first, whichever the side."""
    model: SpottingModel | None

    @property
    def has_lists(self) -> bool:
        """Grammatical words can be compared only if they are known on both sides."""
        return all(map(_has_lists, self.languages))

    @property
    def knowledge(self) -> str:
        """Features mean the same in all the directions that share this name."""
        lists, model = "lists" if self.has_lists else "no lists", self.model is not None
        return f"{lists}, {'model' if model else 'no model'}"

    def reductions(self) -> list["Direction"]:
        """Itself, and what it would be without its lists, its model or both."""
        languages = [self.languages, UNLISTED] if self.has_lists else [self.languages]
        models = [None] if self.model is None else [self.model, None]
        return [Direction(self.side, both, model) for both in languages for model in models]


@lru_cache
def _has_lists(language: str) -> bool:
    return bool(read_word_lists(primary_language(language)).classes)


class Candidate(NamedTuple):
    query: Phrase
    translation: Phrase
    """Neither is empty."""


def features(
    direction: Direction, candidates: Sequence[Candidate], groups: Sequence[str] = GROUPS
) -> Floats:
    """A row for each candidate. Without a model, it has no alignment scores."""
    own, model = SIDES.index(direction.side), direction.model
    languages = direction.languages if direction.has_lists else UNLISTED
    queries = Phrases([one.query for one in candidates], languages[own])
    translations = Phrases([one.translation for one in candidates], languages[1 - own])
    columns = []
    if SIZE in groups:
        columns += _sizes(queries, translations)
    if GRAMMAR in groups:
        columns += _grammatical_words(queries, translations)
    if IBM in groups and model is not None:
        columns += _alignment_scores(queries, translations, model, own)
    return np.column_stack(columns).astype(np.float32)


def is_hollow(direction: Direction, candidate: Candidate) -> bool:
    """Whether the query has a content word and its translation has none."""
    own = SIDES.index(direction.side)
    ours, theirs = (word_classes(direction.languages[k]).kind for k in (own, 1 - own))
    query, translation = candidate
    return Kind.CONTENT not in map(theirs, translation) and Kind.CONTENT in map(ours, query)


def _sizes(queries: Phrases, translations: Phrases) -> list[np.ndarray]:
    ratio = np.clip(np.log(translations.lengths / queries.lengths), -2, 2)
    lengths = [np.log(np.minimum(one.lengths, LONGEST)) for one in (queries, translations)]
    return [*lengths, np.maximum(ratio, 0), np.minimum(ratio, 0), ratio == 0, translations.has_gap]


def _grammatical_words(queries: Phrases, translations: Phrases) -> list[np.ndarray]:
    both = queries, translations
    ours, theirs = (one.sums(one.is_content) for one in both)
    content = np.clip(np.log((theirs + 0.5) / (ours + 0.5)), -2, 2)
    ratios = [1 - count / one.lengths for count, one in zip((ours, theirs), both, strict=True)]
    columns = [*ratios, np.abs(ratios[0] - ratios[1]), np.maximum(content, 0)]
    columns += [np.minimum(content, 0), ours == theirs]
    columns += [(ours > 0) & (theirs == 0), (ours == 0) & (theirs > 0), ours + theirs == 0]
    for kind in (Kind.PUNCTUATION, Kind.ARTICLE, Kind.GRAMMATICAL, Kind.AUXILIARY):
        ours, theirs = (one.sums(one.kinds == kind) for one in both)
        columns += [np.clip(theirs - ours, 0, 2), np.clip(ours - theirs, 0, 2)]
    return columns


def _alignment_scores(
    queries: Phrases, translations: Phrases, model: SpottingModel, own: int
) -> list[np.ndarray]:
    """How well each word of either phrase is matched by its best partner in the other."""
    sides = (translations, queries) if own else (queries, translations)
    words = [one.numbers(known) for one, known in zip(sides, model.vocabularies, strict=True)]
    cells = sides[0].cells(sides[1])
    products = model.look_up(words[0][cells[0]], words[1][cells[1]]).prod(axis=1)
    columns = []
    for index in (own, 1 - own):
        phrases, best = sides[index], np.zeros(len(words[index]), products.dtype)
        np.maximum.at(best, cells[index], products)
        score = np.maximum(np.log(best) / 2, UNSUPPORTED)
        # Probabilities grow with the corpus, but not their ratio to the word's best anywhere.
        strongest = np.maximum(np.log(model.strongest[index][words[index]]) / 2, UNSUPPORTED)
        for values in (score, score - strongest):
            of_content = np.where(phrases.is_content, values, 0)
            columns += [phrases.least(values), phrases.sums(values) / phrases.lengths]
            columns += [-phrases.least(-values), phrases.least(of_content)]
    return columns
