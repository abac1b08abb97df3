import json
from dataclasses import replace

import numpy as np
import pytest

from memory.methods.concordance.filter import perceptron as filter_perceptron
from memory.methods.concordance.filter.features import Candidate, Direction, features
from memory.methods.concordance.filter.labels import gold_examples, labelled, references
from memory.methods.concordance.filter.model import (
    Example,
    Origin,
    TranslationFilter,
    default_filter,
)
from memory.methods.concordance.filter.perceptron import VotedPerceptron
from memory.methods.statistical.spotting_model import SpottingModel
from memory.methods.statistical.training import train
from tests.memory.methods.statistical.phrasebook import PAIRS
from tests.support.notation import links, pair

NO_MODEL = Direction("source", ("en", "fr"), None)


@pytest.fixture(scope="module")
def model():
    return SpottingModel.of(train(PAIRS))


def candidates(query, *translations):
    return [Candidate(tuple(query.split()), tuple(one.split())) for one in translations]


def voted_bad(judge, direction, found):
    return (judge.badness(direction, found) > 0.5).tolist()


def noisy_plane(seed, count):
    random = np.random.default_rng(seed)
    points = random.normal(size=(count, 3)) * [1, 100, 0] + 5
    truth = points[:, 0] + points[:, 1] / 100 > 5.5
    return points, truth, truth ^ (random.random(count) < 0.15)


def test_the_vote_sees_through_wrong_labels():
    points, _, labels = noisy_plane(0, 1500)
    unseen, truth, _ = noisy_plane(1, 500)
    assert (VotedPerceptron.train(points, labels).predict(unseen) == truth).mean() > 0.93


def test_a_sample_of_the_voters_votes_as_they_all_do(monkeypatch):
    points, _, labels = noisy_plane(2, 1000)
    sample = VotedPerceptron.train(points, labels)
    monkeypatch.setattr(filter_perceptron, "MAX_VOTERS", 10**6)
    everyone = VotedPerceptron.train(points, labels)
    assert len(sample.voters) <= 256 < len(everyone.voters)
    assert everyone.votes.sum() == pytest.approx(len(labels))
    assert np.abs(sample.shares(points) - everyone.shares(points)).max() < 0.1


def test_the_shipped_weights_hide_what_the_paper_stars():
    found = candidates("in keeping with", "conforme à", "conformément aux", "à", "dans", ",")
    hidden = default_filter().hides(NO_MODEL, found, [Origin.SPOTTER] * 5)
    assert hidden == [False, False, True, True, True]


@pytest.mark.parametrize("languages", [("fr", "en"), ("fr-CA", "tlh"), ("xx", "yy")])
def test_alignment_scores_tell_the_wrong_word_in_any_language(model, languages):
    cases = {
        "source": candidates("loup noir", "black wolf", "red bird"),
        "target": candidates("black wolf", "loup noir", "oiseau rouge"),
    }
    for side, found in cases.items():
        direction = Direction(side, languages, model)
        assert voted_bad(default_filter(), direction, found) == [False, True]


def test_links_are_trusted_more_than_spotters():
    found = candidates("the prime minister", "le premier ministre", "le", "lui", "chef")

    def hidden(origin, counts):
        verdicts = default_filter().hides(NO_MODEL, found, [origin] * 4, counts)
        return [one.translation[0] for one, hides in zip(found, verdicts, strict=True) if hides]

    assert hidden(Origin.SPOTTER, [20, 1, 1, 1]) == ["le", "lui", "chef"]
    assert hidden(Origin.MACHINE_LINKS, [20, 1, 1, 1]) == ["le", "lui"]
    assert hidden(Origin.MACHINE_LINKS, [20, 1, 20, 1]) == ["le"]
    assert hidden(Origin.PEOPLES_LINKS, [20, 1, 1, 1]) == []


@pytest.mark.parametrize(("against", "hidden"), [(4, [0, 0]), (7, [0, 1]), (9, [1, 1])])
def test_hiding_a_spotters_common_translation_takes_a_strong_majority(against, hidden):
    shipped = default_filter().perceptrons[NO_MODEL.knowledge]
    voters = np.zeros((2, shipped.voters.shape[1]))
    voters[:, -1] = 1, -1
    fixed = replace(shipped, voters=voters, votes=np.array([against, 10 - against]))
    judge, found = TranslationFilter({NO_MODEL.knowledge: fixed}), candidates("wolf", "loup", "le")
    assert judge.hides(NO_MODEL, found, [Origin.SPOTTER] * 2, [9, 1]) == hidden


def test_a_candidates_features_do_not_depend_on_its_batch(model):
    direction = Direction("target", ("fr", "en"), model)
    found = candidates("a … wolf", "un loup", "…", "un … loup , 猫", "loup " * 40)
    found += candidates("!", "noir")
    together = features(direction, found)
    assert np.isfinite(together).all()
    assert np.array_equal(together, np.concatenate([features(direction, [one]) for one in found]))
    assert default_filter().hides(direction, [], []) == []


def test_marks_change_the_verdict_on_their_like_and_spare_the_rest():
    marked = [candidates(f"word{k} thing", f"mot{k} chose ,")[0] for k in range(400)]
    further = default_filter().continued([(NO_MODEL, [Example(one, False) for one in marked])])
    unseen = candidates("black wolf", "loup noir ,", "loup noir")
    assert voted_bad(default_filter(), NO_MODEL, unseen) == [False, False]
    assert voted_bad(further, NO_MODEL, unseen) == [True, False]


def test_a_filter_survives_json_and_refuses_another_layout(model):
    gold = [(one, links("0-0 1-2 2-1 3-3")) for one in PAIRS if len(one.source.tokens) == 4]
    labelled = gold_examples(gold, ("fr", "en"), model)
    trained = default_filter().continued([*labelled, (NO_MODEL, [])])
    stored = json.loads(json.dumps(trained.to_json()))
    for direction, examples in labelled:
        found = [example.candidate for example in examples]
        badness = TranslationFilter.from_json(stored).badness(direction, found)
        assert badness == pytest.approx(trained.badness(direction, found), abs=0.02)
        assert ((badness < 0.5) == [example.good for example in examples]).mean() > 0.95
    with pytest.raises(ValueError, match="Train the filter again"):
        TranslationFilter.from_json(stored | {"layout": 0})


def test_gold_gives_the_spans_that_no_link_leaves():
    gold = [(pair("I do not eat", "je ne mange pas"), links("0-0 2-1 2-3 3-2"))]

    def found(side):
        return [(*one.occurrence.positions, one.spot) for one in references(gold, side, [1, 2])]

    assert found("source") == [(0, (0,)), (2, (1, 3)), (3, (2,)), (2, 3, (1, 2, 3))]
    assert found("target") == [(0, (0,)), (2, (3,))]


def test_a_translation_is_good_if_it_has_the_references_content_words():
    gold = [(pair("measures keeping with", "mesures conformes à"), links("0-0 1-1 2-2"))]
    query = list(references(gold, "source", [2]))[1:]
    examples = labelled(NO_MODEL, query, [(1, 2)], [(1,)], [(1,)], [(2,)], [(0, 1, 2)], [()])
    assert {" ".join(one.candidate.translation): one.good for one in examples} == {
        "conformes à": True,
        "conformes": True,
        "à": False,
        "mesures conformes à": False,
    }
