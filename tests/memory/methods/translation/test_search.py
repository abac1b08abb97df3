import random

import numpy as np
import pytest

from memory.methods.translation.decoder.choices import Choice
from memory.methods.translation.decoder.lattice import MIN_ODDS, Lattice, Step, overlaps
from memory.methods.translation.decoder.matching import Match
from memory.methods.translation.decoder.scoring import (
    METHODS,
    WHOLE,
    Traits,
    shipped_weights,
    vector,
)
from memory.methods.translation.decoder.search import _next
from memory.methods.translation.ngrams import BOUNDARY, learn_ngrams
from memory.methods.translation.reordering import REACH

SIZE = 5


def match(positions, words, alignment=1.0, traits=()):
    spelt = tuple(map(str, words))
    return Match(tuple(positions), Choice(spelt, spelt, tuple(words), Traits(*traits), alignment))


def random_ngrams(generator):
    text = [BOUNDARY]
    for _ in range(6):
        text += [*generator.choices(range(2, SIZE), k=generator.randint(1, 5)), BOUNDARY]
    return learn_ngrams(np.array(text, np.int32), SIZE)


def random_lattice(generator):
    length = generator.randint(1, 5)
    spans = [[position] for position in range(length)]
    spans += [
        generator.sample(range(length), min(length, generator.randint(1, 3))) for _ in range(7)
    ]
    matches = [
        match(
            span,
            [2 + at % 3 for at in span]  # These agree where they overlap.
            if len(span) > 1 and generator.random() < 0.7
            else generator.choices(range(1, SIZE), k=generator.randint(0, 4)),
            generator.random(),
            [generator.random() * 3 for _ in range(4)],
        )
        for span in sorted(map(sorted, spans))
    ]
    odds = np.array([[generator.uniform(-4, 2) for _ in range(REACH + 1)] for _ in range(length)])
    return Lattice(matches, odds, random_ngrams(generator))


def every_path(lattice, reorders, path=(), done=frozenset()):
    waiting = sorted(set(range(len(lattice.odds))) - done)
    if not waiting:
        yield list(path)
        return
    steps = [Step(number) for number in range(len(lattice.matches))]
    if path:
        steps += list(overlaps(lattice.matches))[lattice.steps[path[-1]].match]
    for move in map(lattice.steps.index, steps):
        positions = lattice.positions[move]
        ahead = positions[0] - waiting[0]
        if done.isdisjoint(positions) and (
            not ahead or (reorders and lattice.odds[waiting[0], ahead] > MIN_ODDS)
        ):
            yield from every_path(lattice, reorders, (*path, move), done.union(positions))


def cost_of(lattice, path, weights):
    return lattice.costs(weights)[path].sum() + vector(weights, WHOLE) @ lattice.whole_terms(path)


@pytest.mark.parametrize("method", METHODS)
def test_the_beam_finds_what_trying_everything_finds(method):
    weights, overlapping = shipped_weights(method), 0
    for seed in range(60):
        lattice = random_lattice(random.Random(seed))
        paths = list(every_path(lattice, "order" in weights))
        least = min(cost_of(lattice, path, weights) for path in paths)
        path, cost = lattice.best(weights)
        assert cost == pytest.approx(least, abs=1e-4), seed
        assert cost_of(lattice, path, weights) == pytest.approx(least, abs=1e-4), seed
        overlapping += any(lattice.steps[move].source_overlap for move in path)
    assert overlapping


def test_a_beam_of_one_still_translates_every_word_once():
    for seed in range(60):
        lattice = random_lattice(random.Random(seed))
        path, _ = lattice.best(shipped_weights("fluent"), beam=1)
        positions = [at for move in path for at in lattice.positions[move]]
        assert sorted(positions) == list(range(len(lattice.odds)))


def test_examples_overlap_only_if_their_translations_do_too():
    matches = [match([0, 1], [2, 3]), match([1, 2], [3, 4]), match([1, 2], [4, 4])]
    assert list(overlaps(matches)) == [[Step(1, 1, 1)], [], []]


def test_a_path_costs_what_the_papers_formula_says():
    matches = [match([0, 1], [2, 3], 0.5), match([1, 3], [3, 4], 2), match([2], [2], 1)]
    lattice = Lattice(matches, np.zeros((4, REACH + 1)), random_ngrams(random.Random(0)))
    weights = {"formula": 1, "gap": 7, "alignment": 2, "overlap": 3, "length": 1}
    first, second, third = 1 / (1 + 2**1.5 + 1), 7 + 1 / (4 + 6 + 2**1.5 + 1), 14 + 1 / (2 + 1 + 1)
    assert cost_of(lattice, [0, 3, 2], weights) == pytest.approx(first + second + third)


@pytest.mark.parametrize("seed", range(3))
def test_the_words_that_may_follow_any_two_have_probabilities_that_sum_to_one(seed):
    ngrams = random_ngrams(random.Random(seed))
    for first in range(SIZE):
        for second in range(1, SIZE):
            _, bigram = _next(ngrams, first, -1, second)
            costs = [_next(ngrams, second, bigram, word)[0] for word in range(SIZE)]
            assert np.exp(-np.array(costs)).sum() == pytest.approx(1, abs=1e-5)
