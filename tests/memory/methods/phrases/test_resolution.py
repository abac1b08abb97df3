"""Choosing by distance: the paper's three figures, and its promise that order does not matter."""

import random
from dataclasses import replace

import pytest

from memory.methods.phrases.resolution import SOURCE, Candidate, Landmarks, resolve
from memory.methods.phrases.settings import PRESETS
from tests.support.notation import links

ONE_NEIGHBOUR = replace(PRESETS["A"], neighbourhood=1)


def candidates(text):
    return [Candidate((link.source,), (link.target,)) for link in links(text)]


def passes(choices, linked="", settings=ONE_NEIGHBOUR):
    found = resolve(candidates(choices), Landmarks(sorted(links(linked).cells)), settings)
    return [" ".join(f"{i}-{j}" for (i,), (j,) in sorted(chosen)) for chosen in found]


@pytest.mark.parametrize(("neighbourhood", "distances"), [(1, [2, 1]), (2, [2.5, 1.5])])
def test_the_distances_of_figure_1(neighbourhood, distances):
    landmarks = Landmarks([(0, 2), (3, 3)])
    found = [landmarks.distance(one, neighbourhood, SOURCE) for one in candidates("1-0 1-1")]
    assert found == distances
    settings = replace(PRESETS["A"], neighbourhood=neighbourhood)
    assert passes("0-2 1-0 1-1 3-3", settings=settings) == ["0-2 3-3", "1-1"]


def test_two_source_words_that_want_one_target_word_are_measured_in_the_mirror():
    assert passes("2-0 0-1 1-1 3-3") == ["2-0 3-3", "1-1"]


def test_an_overlapping_ambiguity_takes_two_passes_and_the_nearest_choice_goes_first():
    """As in Figure 2: word 1 cannot choose between 0 and 6 until word 5 has taken 6."""
    assert passes("1-0 1-6 1-12", linked="0-3 6-8") == []
    assert passes("1-0 1-6 1-12 5-6 5-11", linked="0-3 6-8") == ["5-6", "1-0"]


def test_a_tie_stays_open():
    """As in Figure 3: once word 5 has chosen, word 1 is two words from each of its candidates."""
    assert passes("1-2 1-6 5-6 5-9", linked="0-4 6-10") == ["5-9"]


@pytest.mark.parametrize(("preset", "chosen"), [("A", ["1-3"]), ("C", [])])
def test_no_choice_is_made_beyond_the_distance_threshold(preset, chosen):
    assert passes("1-3 1-9", linked="0-0", settings=PRESETS[preset]) == chosen


@pytest.mark.parametrize("seed", range(4))
def test_the_order_of_words_and_of_candidates_changes_nothing(seed):
    """Shuffled, read from right to left, or with the sides exchanged."""
    chance, contested = random.Random(seed), 0

    def chosen(cells, turn):
        given = [Candidate((i,), (j,)) for i, j in map(turn, chance.sample(cells, len(cells)))]
        found = resolve(given, Landmarks(), PRESETS["A"])
        return [{turn(one.cells[0]) for one in step} for step in found]

    for _ in range(100):
        cells = sorted({(chance.randrange(14), chance.randrange(14)) for _ in range(16)})
        expected = chosen(cells, lambda cell: cell)
        assert chosen(cells, lambda cell: cell) == expected
        assert chosen(cells, lambda cell: (13 - cell[0], 13 - cell[1])) == expected
        assert chosen(cells, lambda cell: cell[::-1]) == expected
        linked = set().union(*expected)
        assert len({i for i, _ in linked}) == len({j for _, j in linked}) == len(linked)
        contested += len(expected) > 2
    assert contested > 30
