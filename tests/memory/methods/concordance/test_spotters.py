import io
import subprocess
import sys
from itertools import combinations
from math import log
from random import Random

import numpy as np
import pytest

from memory.methods.concordance.spotters.ibm2 import best_runs
from memory.methods.concordance.spotters.occurrences import Occurrence, phrase_at
from memory.methods.concordance.spotters.registry import (
    CONTIGUOUS,
    LENGTH_RATIO,
    MCSS,
    SPOTTERS,
    VITERBI,
    spot,
)
from memory.methods.statistical.ibm2 import NULL
from memory.methods.statistical.numbering import coded
from memory.methods.statistical.spotting_model import SpottingModel
from memory.methods.statistical.text import numbered, starts_of
from memory.methods.statistical.training import train
from memory.methods.statistical.vocabulary import Vocabulary
from tests.memory.methods.statistical.phrasebook import PAIRS
from tests.support.notation import pair

ON_MODEL_2 = [VITERBI, CONTIGUOUS, MCSS]


@pytest.fixture(scope="module")
def whole():
    return train(PAIRS)


@pytest.fixture(scope="module")
def model(whole):
    file = io.BytesIO()
    whole.save(file)
    file.seek(0)
    return SpottingModel.load(file)


def random_cases(whole, side):
    """Queries, some with gaps, with each link's weight as the whole model gives it, and null's."""
    random, own, table = Random(7), side == "target", whole.ibm2_table
    for _ in range(60):
        words = [
            random.choices(vocabulary.words, k=random.choice([1, 2, 5, 9, 12, 30]))
            for vocabulary in (whole.source, whole.target)
        ]
        given, generated = words[own], words[not own]
        n, m = len(given), len(generated)
        positions = sorted(random.sample(range(n), random.randint(1, min(n, 3))))
        grid = whole.translation_probabilities(table, [pair(*map(" ".join, words))])[0][int(own)]
        weights = (grid if own else grid.T) * whole.ibm2[own].positions(n, m)
        vocabulary = whole.source if own else whole.target
        nulls = table.source_nulls if own else table.target_nulls
        null = NULL * nulls[[vocabulary.number(word) for word in generated]]
        yield Occurrence(given, generated, positions), weights.tolist(), null.tolist()


def spotted_cases(spotter, whole, model, side):
    cases = list(random_cases(whole, side))
    spots = spot(spotter, model, [case[0] for case in cases], side)
    return [(*case, found) for case, found in zip(cases, spots, strict=True)]


def spans(length):
    return [tuple(range(first, end)) for first, end in combinations(range(length + 1), 2)]


@pytest.mark.parametrize("side", ["source", "target"])
class TestAgainstBruteForce:
    def test_contiguous_viterbi_gives_the_likeliest_two_alignments(self, whole, model, side):
        for (tokens, other, query), weights, null, found in spotted_cases(
            CONTIGUOUS, whole, model, side
        ):
            rest = [i for i in range(len(tokens)) if i not in query]
            likelihoods = {
                span: sum(
                    log(max([null[j], *(row[i] for i in (query if j in span else rest))]))
                    for j, row in enumerate(weights)
                )
                for span in spans(len(other))
            }
            assert likelihoods[found] == pytest.approx(max(likelihoods.values()), abs=1e-4)

    def test_mcss_gives_the_span_most_above_the_average(self, whole, model, side):
        for (_, other, query), weights, _, found in spotted_cases(MCSS, whole, model, side):
            scores = [sum(row[i] for i in query) for row in weights]
            mean = sum(scores) / len(scores)
            sums = {span: sum(scores[j] - mean for j in span) for span in spans(len(other))}
            assert sums[found] == pytest.approx(max(sums.values()), abs=1e-6)

    def test_viterbi_gives_the_words_best_linked_to_the_query(self, whole, model, side):
        for (_, _, query), weights, null, found in spotted_cases(VITERBI, whole, model, side):
            for j, row in enumerate(weights):
                inside = max(row[i] for i in query)
                outside = max([null[j], *(w for i, w in enumerate(row) if i not in query)])
                assert (j in found) == (inside > outside) or inside == pytest.approx(outside)


def test_the_best_run_is_that_of_brute_force_and_has_no_idle_end():
    random = Random(1)
    rows = [random.choices(range(-3, 3), k=random.randint(1, 8)) for _ in range(500)]
    runs = best_runs(np.concatenate(rows), starts_of([len(row) for row in rows]))
    for row, run in zip(rows, runs, strict=True):
        assert sum(row[j] for j in run) == max(sum(row[j] for j in s) for s in spans(len(row)))
        assert len(run) == 1 or min(row[run[0]], row[run[-1]]) > 0


@pytest.mark.parametrize("spotter", ON_MODEL_2)
def test_a_word_that_moved_is_found_from_either_side(model, spotter):
    french, english = ["Un", "LOUP", "noir", "dort"], ["A", "black", "wolfish", "sleeps"]
    assert spot(spotter, model, [Occurrence(french, english, [2])], "source") == [(1,)]
    english[2] = "Wolf"
    assert spot(spotter, model, [Occurrence(english, french, [2])], "target") == [(1,)]


@pytest.mark.parametrize("spotter", SPOTTERS)
@pytest.mark.parametrize("side", ["source", "target"])
def test_no_hits_an_empty_side_and_unseen_words_are_no_trouble(model, spotter, side):
    assert spot(spotter, model, [], side) == []
    empty, unseen = Occurrence(["loup"], [], [0]), Occurrence(["猫"], ["ქ"], [0])
    assert spot(spotter, model, [empty], side) == [()]
    first, middle, last = spot(spotter, model, [empty, unseen, empty], side)
    assert first == last == ()
    assert set(middle) <= {0}


def test_the_length_ratio_spots_what_the_paper_prints():
    english = "These are important measures in keeping with our international obligations ."
    french = "Il s' agit d' importantes mesures conformes à nos obligations internationales ."
    occurrence = Occurrence(english.split(), french.split(), [4, 5, 6])
    [found] = spot(LENGTH_RATIO, None, [occurrence], "source")
    assert phrase_at(occurrence.other, found) == ("importantes", "mesures", "conformes", "à")


def test_a_spotter_that_cannot_run_says_why():
    with pytest.raises(ValueError, match="needs a statistical model"):
        spot(VITERBI, None, [], "source")
    with pytest.raises(ValueError, match="Choose from length-ratio"):
        spot("hmm", None, [], "source")


def test_looking_words_up_gives_the_whole_models_probabilities(whole, model):
    vocabularies = whole.source, whole.target
    everything = pair(*(" ".join([*vocabulary.words, "猫"]) for vocabulary in vocabularies))
    [expected] = whole.translation_probabilities(whole.ibm2_table, [everything])
    sources, targets = np.indices(expected.shape[1:]).reshape(2, -1)
    found = model.look_up(sources, targets).T.reshape(expected.shape)
    assert np.array_equal(found[:, :-1], expected[:, :-1])
    assert (found[:, -1] == whole.ibm2_table.probabilities[-1, 0]).all()


def test_numbering_by_hash_agrees_with_numbering_by_dictionary():
    random, vocabulary = Random(3), Vocabulary(["a", "a b", "abcde", "é", "猫"])
    tokens = ["", "a", "A", "a b", "abcdz", "É", "猫", "\ud800", "\n", *map(str, range(9))]
    for case in range(200):
        choices = tokens if case % 10 else [*tokens, "a\0b"]
        sentences = [random.choices(choices, k=random.randint(0, 9)) for _ in range(case % 7)]
        expected = numbered(sentences, vocabulary.codes.__getitem__)
        assert all(map(np.array_equal, coded(sentences, vocabulary), expected))


def test_spotting_from_links_and_filtering_load_no_numba():
    modules = ("spotters.registry", "spotters.links", "filter.model", "filter.labels")
    imports = ", ".join(f"memory.methods.concordance.{name}" for name in modules)
    code = f"import sys, {imports}; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
