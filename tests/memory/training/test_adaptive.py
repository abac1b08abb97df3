"""The default aligner, from finished pairs to suggestions, through the API."""

import time

import pytest

from annotation.models import Corpus
from memory.methods.adaptive import training
from memory.models import TrainedModel
from memory.suggestions import resources as site
from memory.training.adaptive import classifier_for
from memory.training.finished_pairs import latest_finished
from tests.support.clients import Member, as_text, command
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import links, pair

# Each word's partner is where nothing but a finished pair could say.
PAIRS = [pair(f"ka mo ri {number}", f"pe tu sa {number}") for number in range(100, 108)]
TURNED = "0-2 1-0 2-1 3-3"


@pytest.fixture
def corpus(transactional_db):
    return make_corpus(PAIRS, languages=("xx", "yy"), aligner="")


@pytest.fixture
def trainings(monkeypatch):
    """The number of pairs in each training."""
    sizes, train = [], training.train

    def counted(finished, resources):
        sizes.append(len(finished))
        return train(finished, resources)

    monkeypatch.setattr(training, "train", counted)
    return sizes


def test_by_default_suggestions_learn_the_teams_convention(annotator, trainings):
    first = annotator.suggestions(8)
    assert first["aligner"] == "adaptive"
    assert as_text(first) != TURNED
    for number in (1, 2, 3):
        annotator.finish(number, TURNED)
    assert trainings == [1, 2, 3]
    assert as_text(annotator.suggestions(8)) == TURNED
    assert trainings == [1, 2, 3]


def test_a_finished_pair_shows_before_any_retraining(annotator, monkeypatch):
    monkeypatch.setattr(site, "retrain", lambda *arguments: None)
    for number in (1, 2):
        annotator.finish(number, TURNED)
    assert as_text(annotator.suggestions(8)) == TURNED
    assert not TrainedModel.objects.filter(key__startswith="classifier").exists()


def test_a_newcomers_first_save_keeps_the_teams_classifier_until_retraining(annotator, monkeypatch):
    for number in (1, 2, 3):
        annotator.finish(number, TURNED)
    trained, asked = classifier_for(annotator.corpus, [annotator.layer.pk]), []
    monkeypatch.setattr(site, "retrain", lambda corpus, layers, at: asked.append(set(layers)))
    newcomer = Member(annotator.corpus, "annotator")
    newcomer.save(4, "3-3")
    newcomer.suggestions(4)
    both = {annotator.layer.pk, newcomer.layer.pk}
    assert trained
    assert classifier_for(annotator.corpus, list(both)) is trained
    assert classifier_for(annotator.corpus, [newcomer.layer.pk]) is None
    assert both in asked


def test_requests_made_before_a_training_began_share_it(annotator, trainings, broker_down):
    annotator.finish(1, TURNED)
    layers, asked_at = [annotator.layer.pk], time.time()
    site.retrain(annotator.corpus, layers, asked_at)
    annotator.finish(2, TURNED)
    site.retrain(annotator.corpus, layers, asked_at)
    assert trainings == [1]
    site.retrain(annotator.corpus, layers, time.time())
    assert trainings == [1, 2]


def test_a_blind_annotator_gets_nothing_from_a_colleagues_classifier(annotator):
    Corpus.objects.update(is_blind=True)
    annotator.suggestions(8)
    untaught = annotator.suggestions(8)
    colleague = Member(annotator.corpus, "annotator")
    for number in (1, 2, 3):
        colleague.finish(number, TURNED)
    assert as_text(colleague.suggestions(8)) == TURNED
    assert annotator.suggestions(8) == untaught


def test_the_gold_outranks_a_later_alignment_of_the_same_pair(annotator):
    gold = make_layer(annotator.corpus, "gold", {1: TURNED}, kind="gold")
    annotator.finish(1, "0-0")
    annotator.finish(2, "1-1")
    finished = latest_finished([gold.pk, annotator.layer.pk])
    assert [str(one.links) for one in finished] == [TURNED, "1-1"]


def test_a_pair_finished_again_is_read_again(annotator):
    for drawn in ("0-0", "1-1"):
        annotator.finish(1, drawn)
        assert [str(one.links) for one in latest_finished([annotator.layer.pk])] == [drawn]


def test_align_builds_what_it_needs_and_says_what_it_lacked(corpus, capsys):
    make_layer(corpus, "saved", dict.fromkeys((1, 2, 3), TURNED))
    command(capsys, "align", corpus.name, "--aligner", "adaptive", "--learn-from", "saved")
    aligned = corpus.layers.get(name="adaptive").alignments.get(pair__number=8)
    # Three pairs add what statistics miss, but are too few to silence what they are sure of.
    assert aligned.link_set.cells >= links(TURNED).cells
    assert TrainedModel.objects.filter(corpus=corpus).count() == 2
    assert "without the encoder" in corpus.jobs.get(kind="align").notes[0]
