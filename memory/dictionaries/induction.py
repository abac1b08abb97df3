"""Inducing a lexicon from parallel text (Macken and Daelemans 2008, section 3.3.2).

IBM model 1 is trained in each direction on its own. A pair of words that both directions list
gets the mean of its two probabilities, and is an entry if that reaches a tenth.
"""

from collections.abc import Iterable, Iterator

import numpy as np

from memory.concordance.word_classes import word_classes
from memory.dictionaries.entries import LONGEST_TERM, Entry, frequency_class
from memory.dictionaries.model_one import train_both_ways
from memory.lexicon.text import TokenPair, read_text
from memory.lexicon.training import Report

LEAST_MEAN = 0.1
LEAST_LISTED = 0.01
"""A direction lists the translations that are this likely. Below are a rare word's articles."""
LEAST_FREQUENCY = 3
"""A rarer word would take any of its neighbours for a translation."""


def induce(
    pairs: Iterable[TokenPair],
    lemmas_in: tuple[str, str] | None = None,
    report: Report | None = None,
) -> list[Entry]:
    """On word forms or, given the two languages, on lemmas. Reads `pairs` once."""
    if lemmas_in:
        pairs = _lemmatised(pairs, *lemmas_in)
    text, source, target = read_text(pair for pair in pairs if pair[0] and pair[1])
    if not text.pair_count:
        return []
    table = train_both_ways(text, len(source), len(target), report)
    sources, targets = table.entries.sources, table.entries.targets
    probabilities = table.probabilities[:-1]
    means = probabilities.mean(axis=1)
    kept = np.flatnonzero(
        (means >= LEAST_MEAN)
        & (probabilities.min(axis=1) >= LEAST_LISTED)
        & (np.bincount(text.source.words)[sources] >= LEAST_FREQUENCY)
        & (np.bincount(text.target.words)[targets] >= LEAST_FREQUENCY)
    )
    entries = (
        Entry(
            source.words[sources[slot]], target.words[targets[slot]], frequency_class(means[slot])
        )
        for slot in kept
    )
    return [entry for entry in entries if max(map(len, entry[:2])) <= LONGEST_TERM]


def _lemmatised(pairs: Iterable[TokenPair], *languages: str) -> Iterator[TokenPair]:
    """From word lists, so that a lexicon never waits for a tagger."""
    source_lemma, target_lemma = (word_classes(language).lemma for language in languages)
    for source, target in pairs:
        yield list(map(source_lemma, source)), list(map(target_lemma, target))
