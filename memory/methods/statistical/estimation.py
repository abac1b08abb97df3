"""From expected counts of links to translation probabilities: the M step of every model.

With c the counts, e and f words and E and F their stems,

    p(f | e) = (c(e, f) + BACKOFF * p(F | E) * p(f | F)) / (c(e) + BACKOFF + SMOOTHING)

so a rare word borrows from its relatives, and cannot claim all the words around it. With the
smoothing and the floor, a word's probabilities do not sum to exactly 1.
"""

import numpy as np

from memory.methods.statistical.compiling import compiled
from memory.methods.statistical.spelling import similarity_of_entries
from memory.methods.statistical.table import Entries, Table
from memory.methods.statistical.text import Text, starts_of
from memory.methods.statistical.vocabulary import Floats, Integers, Vocabulary

SPELLING = 0.7
"""Two words spelled the same start with this many links."""
BACKOFF = 4.0
SMOOTHING = 1.0
FLOOR = 1e-4
"""Added to every probability, so that word order can link two words that have no entry."""
MIN_PROBABILITY = 5e-5
UNKNOWN_NULL = FLOOR
NULL_SHARPNESS = 1.3
"""Above 1, this favours the commonest words as those that translate nothing."""


class Estimator:
    """Holds what stays the same from step to step, and drops entries as they die out."""

    def __init__(
        self, text: Text, source: Vocabulary, target: Vocabulary, entries: Entries
    ) -> None:
        self._entries = entries
        self._prior = np.float32(SPELLING) * similarity_of_entries(entries, source, target)
        self._stems = source.stems, target.stems
        self._frequencies = (
            np.bincount(text.source.words, minlength=len(source)),
            np.bincount(text.target.words, minlength=len(target)),
        )

    def table(self, counts: Floats) -> Table:
        """`counts` is by the slots of the previous table."""
        counts = np.add(counts, self._prior, dtype=np.float32)
        linked = _totals(*self._entries, counts, len(self._stems[1]))
        source, target = map(_word_terms, linked, self._frequencies, self._stems)
        stem_starts = starts_of(np.bincount(self._stems[0]))
        probabilities = _probabilities(
            *self._entries, counts, stem_starts, self._stems[1], source, target, FLOOR
        )
        table = Table(self._entries, probabilities, *map(_nulls, linked, self._frequencies))
        kept = table.likely_slots(FLOOR + MIN_PROBABILITY)
        table = table.only(kept)
        self._entries, self._prior = table.entries, self._prior[kept]
        return table


def _word_terms(linked: Floats, frequencies: Integers, stems: Integers) -> Floats:
    """For each word: its denominator's inverse, its stem's weight, and its share of its stem."""
    return np.column_stack(
        [
            1 / (linked + BACKOFF + SMOOTHING),
            BACKOFF / (np.bincount(stems, linked)[stems] + SMOOTHING),
            frequencies / np.bincount(stems, frequencies)[stems],
        ]
    ).astype(np.float32)


def _nulls(linked: Floats, frequencies: Integers) -> Floats:
    """What the links leave of a word's tokens comes from nothing."""
    unlinked = np.maximum(frequencies - linked, 0) ** NULL_SHARPNESS + 0.1
    return np.append(unlinked / unlinked.sum(), UNKNOWN_NULL).astype(np.float32)


@compiled
def _totals(
    starts: Integers, targets: Integers, counts: Floats, target_size: int
) -> tuple[Floats, Floats]:
    by_source, by_target = np.zeros(len(starts) - 1), np.zeros(target_size)
    for word in range(len(starts) - 1):
        for slot in range(starts[word], starts[word + 1]):
            by_source[word] += counts[slot]
            by_target[targets[slot]] += counts[slot]
    return by_source, by_target


@compiled
def _probabilities(
    starts: Integers,
    targets: Integers,
    counts: Floats,
    stem_starts: Integers,
    target_stems: Integers,
    source: Floats,
    target: Floats,
    floor: float,
) -> Floats:
    result = np.full((len(targets) + 1, 2), floor, np.float32)
    stem_counts = np.zeros(len(target_stems))
    for stem in range(len(stem_starts) - 1):
        first, end = stem_starts[stem], stem_starts[stem + 1]
        for slot in range(starts[first], starts[end]):
            stem_counts[target_stems[targets[slot]]] += counts[slot]
        for e in range(first, end):
            for slot in range(starts[e], starts[e + 1]):
                f = targets[slot]
                own, pooled = counts[slot], stem_counts[target_stems[f]]
                result[slot, 0] += (own + pooled * source[e, 1] * target[f, 2]) * source[e, 0]
                result[slot, 1] += (own + pooled * target[f, 1] * source[e, 2]) * target[f, 0]
        for slot in range(starts[first], starts[end]):
            stem_counts[target_stems[targets[slot]]] = 0
    return result
