"""Beam search for the cheapest row of moves that translates each source word once.

A move is an example, or what an example adds to the one that it overlaps. Candidates compete with
those that have translated as many words. Two that no later move can tell apart are merged.
"""

from typing import NamedTuple

import numpy as np

from memory.methods.statistical.compiling import compiled, inlined
from memory.methods.translation.ngrams import BOUNDARY, Ngrams

BEAM = 120
_BITS = 62
_MIX = 0x2545F4914F6CDD1D
# A candidate: its first untranslated position, the translated ones from there on as bits, its last
# target word and bigram, its last move, and where the candidate before that move is.
_FRONTIER, _COVER, _WORD, _BIGRAM, _MOVE, _PARENT = range(6)


class Moves(NamedTuple):
    """Those that may follow anything come first, by first position."""

    at_position: np.ndarray
    firsts: np.ndarray
    lasts: np.ndarray
    masks: np.ndarray
    """The positions, as bits from the first."""
    sizes: np.ndarray
    overlapping: np.ndarray
    """The range of moves that may follow only this one's example."""
    word_starts: np.ndarray
    words: np.ndarray
    may_skip: np.ndarray
    """By position and distance: whether a later word may be translated while this one waits."""


@compiled
def search(
    moves: Moves,
    costs: np.ndarray,
    swaps: np.ndarray,
    ngrams: Ngrams,
    gap_weight: float,
    ngram_weight: float,
    beam: int,
) -> tuple[np.ndarray, float]:
    """`swaps[i, d]` is the cost of translating word `i + d` before word `i`."""
    at_position, firsts, lasts, masks, sizes, overlapping, word_starts, words, may_skip = moves
    length, reach = may_skip.shape
    # From its third word on, a move's n-grams are its own. Its first two give an estimate.
    known, endings = costs.copy(), np.empty(len(costs), np.int64)
    shares = np.full(length, np.inf)
    for move in range(len(costs)):
        word, bigram, estimate = -1, -1, 0.0
        for at in range(word_starts[move], word_starts[move + 1] if ngram_weight else 0):
            cost, bigram = _next(ngrams, word, bigram, words[at])
            word = words[at]
            if at < word_starts[move] + 2:
                estimate += ngram_weight * cost
            else:
                known[move] += ngram_weight * cost
        endings[move] = bigram
        for position in range(firsts[move], lasts[move] + 1):
            if masks[move] >> (position - firsts[move]) & 1:
                shares[position] = min(shares[position], (known[move] + estimate) / sizes[move])
    # Counting only what a move costs above its words' cheapest makes all coverings comparable.
    for move in range(len(costs)):
        for position in range(firsts[move], lasts[move] + 1):
            known[move] -= shares[position] * (masks[move] >> (position - firsts[move]) & 1)

    states = np.empty((length + 1, beam, 6), np.int64)
    totals, keys = np.empty((length + 1, beam)), np.empty((length + 1, beam), np.int64)
    counts, ceilings = np.zeros(length + 1, np.int64), np.full(length + 1, np.inf)
    states[0, 0, :], totals[0, 0], counts[0] = -1, 0.0, 1
    states[0, 0, _FRONTIER], states[0, 0, _COVER], states[0, 0, _WORD] = 0, 0, BOUNDARY
    for done in range(length):
        for slot in range(counts[done]):
            frontier, cover = states[done, slot, _FRONTIER], states[done, slot, _COVER]
            before = states[done, slot, _MOVE]
            follows_on = lasts[before] + 1 if done else 0
            for distance in range(min(reach, length - frontier) + (done > 0)):
                if distance == min(reach, length - frontier):
                    low, high = overlapping[before, 0], overlapping[before, 1]
                elif may_skip[frontier, distance] and not cover >> distance & 1:
                    low, high = (
                        at_position[frontier + distance],
                        at_position[frontier + distance + 1],
                    )
                else:
                    continue
                for move in range(low, high):
                    shift, stack = firsts[move] - frontier, done + sizes[move]
                    if shift < 0 or shift >= reach or lasts[move] - frontier >= _BITS:
                        continue
                    added = masks[move] << shift
                    if cover & added or not may_skip[frontier, shift]:
                        continue
                    total = totals[done, slot] + known[move]
                    total += gap_weight * abs(firsts[move] - follows_on)
                    covered, waiting = cover | added, 0
                    while added >> waiting:
                        if not covered >> waiting & 1:
                            for later in range(waiting + 1, lasts[move] - frontier + 1):
                                if added >> later & 1:
                                    total += swaps[frontier + waiting, min(later - waiting, reach)]
                        waiting += 1
                    if total >= ceilings[stack]:
                        continue
                    word, bigram = states[done, slot, _WORD], states[done, slot, _BIGRAM]
                    if ngram_weight:
                        start, end = word_starts[move], word_starts[move + 1]
                        for at in range(start, min(end, start + 2)):
                            cost, bigram = _next(ngrams, word, bigram, words[at])
                            word, total = words[at], total + ngram_weight * cost
                        if end > start + 2:
                            word, bigram = words[end - 1], endings[move]
                        if stack == length:
                            total += ngram_weight * _next(ngrams, word, bigram, BOUNDARY)[0]
                        if total >= ceilings[stack]:
                            continue
                    reached = frontier
                    while covered & 1:
                        reached, covered = reached + 1, covered >> 1
                    key = (((covered * _MIX + reached) * _MIX + word) * _MIX + bigram) * _MIX
                    key = (key + lasts[move]) * _MIX + overlapping[move, 0]
                    place, worst = -1, 0
                    for other in range(counts[stack]):
                        if keys[stack, other] == key:
                            place = other
                            break
                        if totals[stack, other] > totals[stack, worst]:
                            worst = other
                    if place < 0 and counts[stack] < beam:
                        place, totals[stack, counts[stack]] = counts[stack], np.inf
                        counts[stack] += 1
                    elif place < 0:
                        place, ceilings[stack] = worst, totals[stack, worst]
                    if total < totals[stack, place]:
                        totals[stack, place], keys[stack, place] = total, key
                        for field, value in enumerate((reached, covered, word, bigram, move, slot)):
                            states[stack, place, field] = value

    slot = 0
    for other in range(counts[length]):
        slot = other if totals[length, other] < totals[length, slot] else slot
    best, path, done, taken = (
        totals[length, slot] + shares.sum(),
        np.empty(length, np.int64),
        length,
        0,
    )
    while done:
        taken += 1
        path[length - taken], slot = states[done, slot, _MOVE], states[done, slot, _PARENT]
        done -= sizes[path[length - taken]]
    return path[length - taken :], best


@compiled
def text_cost(ngrams: Ngrams, words: np.ndarray) -> float:
    """Of a whole sentence, with its start and end."""
    word, bigram, total = BOUNDARY, -1, 0.0
    for at in range(len(words) + 1):
        following = words[at] if at < len(words) else BOUNDARY
        cost, bigram = _next(ngrams, word, bigram, following)
        word, total = following, total + cost
    return total


@inlined
def _find(words: np.ndarray, low: int, high: int, word: int) -> int:
    end = high
    while low < high:
        middle = (low + high) >> 1
        if words[middle] < word:
            low = middle + 1
        else:
            high = middle
    return low if low < end and words[low] == word else -1


@compiled
def _next(ngrams: Ngrams, word: int, bigram: int, following: int) -> tuple[float, int]:
    """A word's cost after a word and the bigram that it ends, and the new bigram. -1 is none."""
    if word < 0:
        return ngrams.word_costs[following], -1
    starts = ngrams.bigram_starts
    found = _find(ngrams.bigram_words, starts[word], starts[word + 1], following)
    if found < 0:
        cost = ngrams.word_backoffs[word] + ngrams.word_costs[following]
    else:
        cost = ngrams.bigram_costs[found]
    if bigram < 0:
        return cost, found
    starts = ngrams.trigram_starts
    trigram = _find(ngrams.trigram_words, starts[bigram], starts[bigram + 1], following)
    if trigram < 0:
        return cost + ngrams.bigram_backoffs[bigram], found
    return ngrams.trigram_costs[trigram], found
