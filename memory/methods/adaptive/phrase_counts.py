"""How often each phrase, and each pair of phrases, was a whole group in the finished pairs."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.groups import groups_of
from annotation.bitext.sentences import BiSentence
from memory.methods.adaptive.candidates import MAX_WORDS, Candidates, Side
from memory.methods.adaptive.tally import Tally
from memory.methods.adaptive.words import FORM, KIND, Keys, word_keys
from memory.methods.interface import Finished, Grid

SEEN, GROUPED, SURE = range(3)
VIEWS = [FORM, KIND]
MAX_SEEN_WORDS = 3
"""A longer phrase, or one with a gap, counts as seen only where it is a group."""

# Odd constants. Products wrap round, which is what makes the sums hashes.
_WEIGHTS = np.random.default_rng(0).integers(2**62, size=MAX_WORDS + 3) * 2 + 1
_GAP, _TARGET, _PAIR = _WEIGHTS[MAX_WORDS:]


class PhraseCounts:
    def __init__(self, finished: Sequence[Finished]) -> None:
        keys, rows = zip(_NOTHING, *map(_entries, finished), strict=True)
        self._tally = Tally(np.concatenate(keys), np.concatenate(rows))

    def counts(self, pair: BiSentence, candidates: Candidates) -> Grid:
        """By source phrase, target phrase or both; then by view, candidate and count."""
        return self._tally[_group_keys(*_word_keys(pair), candidates)]


_NOTHING = np.zeros(0, np.int64), np.zeros((0, 3), np.int8)


@lru_cache(maxsize=4096)
def _entries(finished: Finished) -> tuple[Keys, NDArray]:
    pair, links = finished
    sure, (source, target) = links.sure_cells, _word_keys(pair)
    groups = [one for one in groups_of(links.cells) if max(map(len, one[:2])) <= MAX_WORDS]
    keys = _group_keys(source, target, Candidates((one[:2] for one in groups), _shape(pair)))
    rows = np.zeros((*keys.shape, 3), np.int8)
    rows[..., GROUPED] = 1
    rows[..., SURE] = [not sure.isdisjoint(one.cells) for one in groups]
    runs = np.concatenate([_run_keys(source), _run_keys(target) * _TARGET])
    seen = np.zeros((len(runs), 3), np.int8)
    seen[:, SEEN] = 1
    return np.concatenate([keys.ravel(), runs]), np.concatenate([rows.reshape(-1, 3), seen])


def _shape(pair: BiSentence) -> tuple[int, int]:
    return len(pair.source), len(pair.target)


def _word_keys(pair: BiSentence) -> tuple[Keys, Keys]:
    return word_keys([pair.source])[VIEWS] + 1, word_keys([pair.target])[VIEWS] + 1


def _group_keys(source: Keys, target: Keys, candidates: Candidates) -> Keys:
    sources = _phrase_keys(source, candidates.source)
    targets = _phrase_keys(target, candidates.target) * _TARGET
    return np.array([sources, targets, sources * _PAIR + targets])


def _phrase_keys(keys: Keys, side: Side) -> Keys:
    width = side.words.shape[1]
    weights = _WEIGHTS[:width] * (np.arange(width) < side.sizes[:, None])
    has_gap = side.words[:, -1] - side.words[:, 0] >= side.sizes
    return (keys[:, side.words] * weights).sum(axis=-1) + has_gap * _GAP


def _run_keys(keys: Keys) -> Keys:
    runs = [keys * _WEIGHTS[0]]
    for size in range(1, MAX_SEEN_WORDS):
        runs.append(runs[-1][:, :-1] + keys[:, size:] * _WEIGHTS[size])
    return np.concatenate(runs, axis=1).ravel()
