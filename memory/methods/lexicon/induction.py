"""Inducing a lexicon from parallel text (Macken and Daelemans 2008, section 3.3.2).

IBM model 1 is trained in each direction on its own. A pair of words that both directions list
gets the mean of its two probabilities, and is an entry if that reaches a tenth.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

import numpy as np

from memory.methods.concordance.word_classes import word_classes
from memory.methods.interface import TokenPair
from memory.methods.lexicon.entries import Entry, frequency_class
from memory.methods.lexicon.model_one import train_both_ways
from memory.methods.statistical.text import read_text
from memory.methods.statistical.training import Report
from memory.methods.statistical.vocabulary import Vocabulary, fold

MIN_MEAN = 0.1
MIN_LISTED = 0.01
"""A direction lists the translations that are this likely. Below are a rare word's articles."""
MIN_FREQUENCY = 3
"""A rarer word would take any of its neighbours for a translation."""
SHORT_TEXT = 5000
"""Under this many pairs most words are rare, so one occurrence fewer will do."""


def induce(
    pairs: Iterable[TokenPair],
    lemmas_in: tuple[str, str] | None = None,
    report: Report | None = None,
) -> list[Entry]:
    """On word forms or, given the two languages, on lemmas. Reads `pairs` once."""
    if lemmas_in:
        pairs = _lemmatised(pairs, *lemmas_in)
    tokens: tuple[Counter[str], Counter[str]] = Counter(), Counter()
    text, source, target = read_text(_counted(pairs, tokens))
    if not text.pair_count:
        return []
    table = train_both_ways(text, len(source), len(target), report)
    sources, targets = table.entries.sources, table.entries.targets
    probabilities = table.probabilities[:-1]
    means = probabilities.mean(axis=1)
    least_frequency = MIN_FREQUENCY - (text.pair_count < SHORT_TEXT)
    kept = np.flatnonzero(
        (means >= MIN_MEAN)
        & (probabilities.min(axis=1) >= MIN_LISTED)
        & (np.bincount(text.source.words)[sources] >= least_frequency)
        & (np.bincount(text.target.words)[targets] >= least_frequency)
    )
    source_words, target_words = map(_as_written, (source, target), tokens)
    entries = (
        Entry(source_words[sources[at]], target_words[targets[at]], frequency_class(means[at]))
        for at in kept
    )
    return [entry for entry in entries if entry.is_storable]


def _counted(
    pairs: Iterable[TokenPair], tokens: tuple[Counter[str], Counter[str]]
) -> Iterator[TokenPair]:
    for source, target in pairs:
        if source and target:
            tokens[0].update(source)
            tokens[1].update(target)
            yield source, target


def _as_written(vocabulary: Vocabulary, tokens: Counter[str]) -> list[str]:
    """Each word's commonest spelling, as folding turns `Straße` into `strasse`."""
    written = {fold(token): token for token, _ in reversed(tokens.most_common())}
    return [written[word] for word in vocabulary.words]


def _lemmatised(pairs: Iterable[TokenPair], *languages: str) -> Iterator[TokenPair]:
    """From word lists, so that a lexicon never waits for a tagger."""
    source_lemma, target_lemma = (word_classes(language).lemma for language in languages)
    for source, target in pairs:
        yield list(map(source_lemma, source)), list(map(target_lemma, target))
