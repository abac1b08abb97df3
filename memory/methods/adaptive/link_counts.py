"""How each word was linked in the finished pairs.

Everything here is a sum over pairs, so a pair is left out by subtracting its own counts.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.sentences import BiSentence
from memory.methods.adaptive.examples import in_windows
from memory.methods.adaptive.phrase_counts import PhraseCounts
from memory.methods.adaptive.tally import Tally
from memory.methods.adaptive.words import FORM, KIND, STEM, Keys, joined, word_keys
from memory.methods.fragments.match import as_table, unroll
from memory.methods.interface import Finished, Grid

POSSIBLE_WORTH = 0.5
"""In the alignment error rate, a possible link that is proposed earns half of a sure one."""

# What is counted of each word. Two words are "with" each other when they share a partner.
SEEN, LINKED, SURELY_LINKED, PARTNERS, WITH_PREVIOUS, WITH_NEXT, AFTER_PREVIOUS, BEFORE_NEXT = (
    TRAITS
) = range(8)
# The source's view and the target's, for each way of counting links.
PAIRINGS = ((FORM, FORM), (STEM, STEM), (KIND, KIND), (FORM, KIND), (KIND, FORM))


class PairCounts(NamedTuple):
    """What the finished pairs say of one pair's words."""

    source: Grid
    """By view, word and trait."""
    target: Grid
    linked: Grid
    """By pairing and cell: the links, of which a possible one counts for less."""
    surely_linked: Grid
    met: Grid
    """By cell: the finished pairs that held both forms."""

    def without(self, other: "PairCounts") -> "PairCounts":
        return PairCounts(*(mine - theirs for mine, theirs in zip(self, other, strict=True)))


class LinkCounts:
    def __init__(self, finished: Sequence[Finished]) -> None:
        finished = in_windows(finished)
        self.pair_count, self.phrases = len(finished), PhraseCounts(finished)
        source = word_keys(one.pair.source for one in finished)
        target = word_keys(one.pair.target for one in finished)
        sizes = ((len(p.source), len(p.target), len(links.links)) for p, links in finished)
        heights, widths, link_counts = as_table(sizes, 3).T
        rows, columns, sure = as_table((link[:3] for one in finished for link in one.links), 3).T
        rows = rows + np.repeat(heights.cumsum() - heights, link_counts)
        columns = columns + np.repeat(widths.cumsum() - widths, link_counts)
        worth = np.where(sure, 1, POSSIBLE_WORTH)

        self._source = _word_tally(source, _traits(heights, rows, columns, worth))
        self._target = _word_tally(target, _traits(widths, columns, rows, worth))
        self._linked = Tally(
            _paired(source[:, rows], target[:, columns]).ravel(),
            np.tile([worth, sure], len(PAIRINGS)).T,
        )
        self._met = _meetings(source[FORM], heights, target[FORM], widths)

    def counts(self, pair: BiSentence) -> PairCounts:
        source, target = word_keys([pair.source]), word_keys([pair.target])
        cells = _paired(source[:, :, None], target[:, None, :])
        met = self._met.searchsorted(cells[0], "right") - self._met.searchsorted(cells[0])
        linked, surely_linked = np.moveaxis(self._linked[cells], -1, 0)
        words = self._source[source], self._target[target]
        return PairCounts(*words, linked, surely_linked, met.astype(np.float32))

    def counts_without(self, own: Finished) -> PairCounts:
        """For one of the finished pairs, what the others say."""
        return self.counts(own.pair).without(LinkCounts([own]).counts(own.pair))


def _word_tally(keys: Keys, traits: NDArray) -> Tally:
    return Tally(keys.ravel(), np.tile(traits, len(keys)).T)


def _paired(source: Keys, target: Keys) -> Keys:
    return np.array([joined(source[mine], target[theirs]) for mine, theirs in PAIRINGS])


def _traits(lengths: NDArray, words: NDArray, partners: NDArray, worth: NDArray) -> NDArray:
    """By trait and word, for one side. `words` and `partners` are the ends of each link."""
    sentence_of = np.repeat(np.arange(len(lengths)), lengths)
    traits = np.zeros((len(TRAITS), len(sentence_of)))
    traits[SEEN] = 1
    traits[LINKED, words] = 1
    traits[SURELY_LINKED, words[worth == 1]] = 1
    traits[PARTNERS] = np.minimum(np.bincount(words, worth, len(sentence_of)), 3)
    known = np.append(np.sort((words << 31) + partners), np.iinfo(np.int64).max)
    sentence_of = np.append(sentence_of, -1)
    steps = {WITH_PREVIOUS: (-1, 0), WITH_NEXT: (1, 0), AFTER_PREVIOUS: (-1, -1)}
    for trait, (step, partner_step) in (steps | {BEFORE_NEXT: (1, 1)}).items():
        wanted = ((words + step) << 31) + partners + partner_step
        holds = known[known.searchsorted(wanted)] == wanted
        holds &= sentence_of[words + step] == sentence_of[words]
        np.maximum.at(traits[trait], words[holds], worth[holds])
    return traits


def _meetings(source: Keys, heights: NDArray, target: Keys, widths: NDArray) -> Keys:
    """Sorted: each source and target form, once for each pair that holds both."""
    (source, heights), (target, widths) = _distinct(source, heights), _distinct(target, widths)
    word, rank = unroll(np.repeat(widths, heights))
    first_target = np.repeat(widths.cumsum() - widths, heights)
    return np.sort(joined(source[word], target[first_target[word] + rank]))


def _distinct(keys: Keys, lengths: NDArray) -> tuple[Keys, NDArray]:
    tagged = np.sort(joined(np.repeat(np.arange(len(lengths)), lengths), keys))
    tagged = tagged[np.diff(tagged, prepend=-1) != 0]
    return tagged & (2**31 - 1), np.bincount(tagged >> 31, minlength=len(lengths))
