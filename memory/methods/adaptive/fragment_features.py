"""What the alignment memory's fragments make of each cell."""

from collections import Counter
from collections.abc import Collection, Sequence

import numpy as np

from memory.methods.fragments.anchors import Anchors
from memory.methods.fragments.fragment import Fragment
from memory.methods.fragments.match import match
from memory.methods.fragments.posteriors import chain_shares
from memory.methods.fragments.segment import segment
from memory.methods.fragments.store import FragmentStore, InMemoryFragments, Recalled
from memory.methods.fragments.weights import weigh
from memory.methods.interface import Finished, Grid, Query


def fragment_posteriors(query: Query, store: FragmentStore) -> Grid:
    """Each cell's share of the odds, over all the chains of fragments that fit."""
    anchors = Anchors(query.pair, query.fixed, query.rejected)
    placements = match(query.pair, store, anchors)
    grid = np.zeros(anchors.shape, np.float32)
    if len(placements):
        shares = chain_shares(*placements.spans, weigh(query.pair, placements, anchors))
        owner, cells = placements.links
        np.add.at(grid, cells, shares[owner].astype(np.float32))
    return np.minimum(grid, 1)


def fragment_posteriors_left_out(finished: Sequence[Finished]) -> list[Grid]:
    """For each pair, the fragment_posteriors of a memory of the others.

    The application's own memory will not do: it may or may not have learned the pair yet.
    """
    training_examples = [[example.fragment for example in segment(*one)] for one in finished]
    store = InMemoryFragments(
        fragment for training_example in training_examples for fragment in training_example
    )
    return [
        fragment_posteriors(Query(one.pair), _Forgetting(store, training_example))
        for one, training_example in zip(finished, training_examples, strict=True)
    ]


class _Forgetting:
    def __init__(self, store: FragmentStore, training_example: list[Fragment]) -> None:
        self._store = store
        self._own = Counter(fragment.digest for fragment in training_example)
        self._own_keys = Counter(
            key for one in training_example for key in (one.source_key, one.target_key)
        )

    def recall(self, source_keys: Collection[int], target_keys: Collection[int]) -> list[Recalled]:
        return [
            Recalled(
                fragment,
                seen - self._own[fragment.digest],
                source_seen - self._own_keys[fragment.source_key],
                target_seen - self._own_keys[fragment.target_key],
            )
            for fragment, seen, source_seen, target_seen in self._store.recall(
                source_keys, target_keys
            )
            if seen > self._own[fragment.digest]
        ]
