"""Choosing groups that share no word, for the greatest total gain."""

import heapq
from collections import defaultdict
from collections.abc import Mapping
from functools import reduce
from operator import or_

from annotation.bitext.groups import Words

BEAM = 24


def best_packing(gains: Mapping[Words, float]) -> list[Words]:
    """A beam search along the source. It is exact unless many groups compete at once.

    Taking the best group first would not do: two small ones often gain more than one large.
    """
    offset = 1 + max((source[-1] for source, _ in gains), default=0)
    starting: dict[int, list[tuple[Words, int]]] = defaultdict(list)
    for words, gain in gains.items():
        if gain > 0:
            bits = sum(1 << i for i in words[0]) + sum(1 << offset + j for j in words[1])
            starting[words[0][0]].append((words, bits))
    starts = sorted(starting)
    # By the words that are taken, and that a later group could want: the best way to take them.
    beam: dict[int, tuple[float, tuple[Words, ...]]] = {0: (0, ())}
    wanted = [0] * len(starts)
    for place in range(len(starts) - 1, 0, -1):
        wanted[place - 1] = reduce(
            or_, (bits for _, bits in starting[starts[place]]), wanted[place]
        )
    for start, later in zip(starts, wanted, strict=True):
        following: dict[int, tuple[float, tuple[Words, ...]]] = {}
        for taken, (total, chosen) in beam.items():
            moves = [(taken, total, chosen)]
            moves += [
                (taken | bits, total + gains[words], (*chosen, words))
                for words, bits in starting[start]
                if not taken & bits
            ]
            for state, reached, path in moves:
                if reached > following.get(state & later, (-1,))[0]:
                    following[state & later] = reached, path
        beam = dict(heapq.nlargest(BEAM, following.items(), key=lambda item: item[1][0]))
    return list(beam[0][1])
