"""The paper's first method: contiguous fragments, and merging those that cross.

The best set of fragments that may cross is NP-hard to find. So neighbours that cross are merged
into one trapezoid beforehand, the likely ones only, and the search is for a chain again.
"""

import numpy as np

from annotation.bitext.sentences import BiSentence
from memory.methods.fragments.candidates import Candidates
from memory.methods.fragments.match import Placements, unroll
from memory.methods.fragments.posteriors import Indexes
from memory.methods.fragments.segment import guiding_side, phrases

# The threshold, in log odds: a lighter placement is merged with none.
MIN_WEIGHT_TO_MERGE = -2.0
# Words mostly keep their order, so a crossing that no pair taught needs more evidence.
PRICE_OF_A_CROSSING = 2.0
# What one round merged may cross a neighbour in the next, so n rounds join up to 2^n fragments.
ROUNDS = 2


def contiguous_only(pair: BiSentence, placements: Placements) -> Placements:
    """Leave out the fragments that were widened to capture a crossing.

    The memory does not record how a fragment was cut, but this pair's tree tells: a contiguous
    fragment holds a crossing only within a constituent, or around a group with a gap.
    """
    side = guiding_side(pair)
    is_phrase = np.zeros((len(pair.side(side)) + 1,) * 2, dtype=bool)
    for span in phrases(pair.side(side)):
        is_phrase[span] = True
    starts, stops = placements.spans[:2] if side == "source" else placements.spans[2:]
    crossing = np.array([item.fragment.is_crossing for item in placements.recalled], dtype=bool)
    return placements.where(is_phrase[starts, stops] | ~crossing[placements.which])


def merge_crossings(singles: Candidates) -> Candidates:
    """The heaviest way to fill each box with candidates that cross and touch on both sides."""
    likely = _heaviest_in_each_box(singles[singles.weights >= MIN_WEIGHT_TO_MERGE])
    merged = likely[np.arange(0)]
    for _ in range(ROUNDS):
        merged = _heaviest_in_each_box(_merge_once(_heaviest_in_each_box(likely + merged)))
        merged = merged[merged.weights >= MIN_WEIGHT_TO_MERGE]
    return merged


def _merge_once(pool: Candidates) -> Candidates:
    tops, bottoms, lefts, rights = pool.boxes.T
    # The second comes right after the first in the source, and right before it in the target.
    width = rights.max(initial=0) + 1
    first, second = _equal_pairs(bottoms * width + lefts, tops * width + rights)
    return Candidates(
        np.stack([tops[first], bottoms[second], lefts[second], rights[first]], axis=1),
        pool.weights[first] + pool.weights[second] - PRICE_OF_A_CROSSING,
        np.hstack([pool.parts[first], pool.parts[second]]),
    )


def _equal_pairs(one: Indexes, other: Indexes) -> tuple[Indexes, Indexes]:
    """Every i and j for which one[i] == other[j]."""
    order = np.argsort(other, kind="stable")
    starts = np.searchsorted(other[order], one, "left")
    owner, rank = unroll(np.searchsorted(other[order], one, "right") - starts)
    return owner, order[starts[owner] + rank]


def _heaviest_in_each_box(pool: Candidates) -> Candidates:
    order = np.lexsort((-pool.weights, *pool.boxes.T))
    return pool[order[np.diff(pool.boxes[order], axis=0, prepend=-1).any(axis=1)]]
