import io
import json
import subprocess
import sys
from dataclasses import replace

import pytest

from annotation.bitext.groups import are_bicliques
from memory.methods.adaptive.link_counts import LinkCounts
from memory.methods.adaptive.model import Classifier
from memory.methods.aligners.adaptive import AdaptiveAligner
from memory.methods.aligners.base import Resources
from memory.methods.aligners.neural import NeuralAligner
from memory.methods.interface import Finished, Query
from memory.methods.statistical.training import train
from tests.memory.methods.adaptive.invented import MirrorEncoder, invented, taught
from tests.support.notation import links, pair
from tests.support.tagged import CAT, CROSSED, DOG, memory_of

ENCODER = MirrorEncoder()
FINISHED = invented(15)
NEW = invented(1, seed=1)[0]
MIRRORED = links("0-1 1-2 2-3 3-5 4-6 5-7")


@pytest.fixture(scope="module")
def resources():
    return taught(FINISHED, encoder=ENCODER)


def propose(resources, pair=NEW.pair, **decided):
    return AdaptiveAligner(resources).align([Query(pair, **decided)])[0]


def saved(classifier):
    file = io.BytesIO()
    classifier.save(file)
    return file.getvalue()


def test_with_nothing_saved_it_is_the_neural_aligner():
    untrained = Resources(encoder=ENCODER, link_counts=LinkCounts([]))
    assert propose(untrained) == NeuralAligner(untrained).align([Query(NEW.pair)])[0]


@pytest.mark.parametrize("articles_join", [True, False])
def test_it_learns_what_the_team_does_with_articles(articles_join):
    resources = taught(invented(15, articles_join=articles_join), encoder=ENCODER)
    assert propose(resources).links.cells == (NEW.links if articles_join else MIRRORED).cells


def test_it_learns_without_an_encoder():
    resources = taught(FINISHED, fragments=memory_of(*FINISHED))
    assert propose(resources).links.cells == NEW.links.cells


def test_one_finished_pair_is_enough_for_its_pattern_to_come_again():
    finished = [Finished(CAT, links(CROSSED))]
    assert str(propose(taught(finished, fragments=memory_of(*finished)), DOG).links) == CROSSED


def test_the_statistics_of_two_pairs_do_not_outvote_the_finished_one():
    finished = [Finished(CAT, links(CROSSED))]
    resources = taught(finished, fragments=memory_of(*finished), statistics=train([CAT, DOG]))
    assert str(propose(resources, DOG).links) == CROSSED


def test_a_finished_pair_shows_before_the_classifier_is_retrained(resources):
    asked = pair("abcdef chien ijklmn", "fedcba nmlkji dog")
    link_counts = LinkCounts([*FINISHED, Finished(pair("chien", "dog"), links("0-0"))])
    assert (1, 2) not in propose(resources, asked).links.cells
    assert (1, 2) in propose(replace(resources, link_counts=link_counts), asked).links.cells


def test_suggestions_respect_what_was_decided(resources):
    fixed = links("1-2", source_nulls=[2])
    proposal = propose(resources, fixed=fixed, rejected=frozenset({(0, 0)}))
    assert str(proposal.links) == "0-1 3-4 3-5 4-6 5-7"


def test_a_drawn_link_moves_the_suggestions_beside_it():
    resources = taught(FINISHED, fragments=memory_of(*FINISHED))
    asked = pair("abcdef ijklmn", "uuuuuu vvvvvv wwwwww xxxxxx")
    assert str(propose(resources, asked, fixed=links("0-2")).links) == "1-3"
    assert str(propose(resources, asked, fixed=links("1-1")).links) == "0-0"


def test_each_link_is_explained_in_the_editor(resources):
    proposal = propose(resources)
    because = {tuple(reason["cells"][0]): reason["because"] for reason in proposal.reasons}
    assert because.keys() == proposal.links.cells
    assert are_bicliques(because)
    assert "It joins the word beside it in one group." in because[0, 0]
    assert "The language model finds the two words close in meaning here." in because[0, 1]


def test_a_pair_unlike_any_finished_one_has_less_confidence(resources):
    strange = pair("abcdef uuu vvv www", "xxx yyy zzz")
    assert 0 <= propose(resources, strange).confidence < propose(resources).confidence <= 1


def test_training_is_repeatable_and_survives_saving(resources):
    content = saved(resources.classifier)
    assert content == saved(taught(FINISHED, encoder=ENCODER).classifier)
    loaded = Classifier.load(io.BytesIO(content))
    assert propose(replace(resources, classifier=loaded)) == propose(resources)


def test_a_file_of_another_version_counts_as_untrained(resources):
    old = Classifier.load(io.BytesIO(json.dumps({"version": 0}).encode()))
    assert propose(replace(resources, classifier=old)).links.cells == MIRRORED.cells


@pytest.mark.parametrize("trained_with", [None, MirrorEncoder("another", layers=3)])
def test_an_encoder_that_has_just_arrived_is_used(trained_with):
    resources = replace(taught(FINISHED[:4], encoder=trained_with), encoder=ENCODER)
    assert propose(resources).links.cells == MIRRORED.cells


def test_it_answers_when_the_encoder_has_gone(resources):
    assert str(propose(replace(resources, encoder=None), pair("Paris", "Paris")).links) == "0-0"


@pytest.mark.parametrize(("source", "target"), [("", ""), ("a", ""), ("", "a")])
def test_an_empty_side_gets_no_link(resources, source, target):
    assert propose(resources, pair(source, target)).links == links()


@pytest.mark.parametrize("cells", ["", "0-0", "0p0"])
def test_the_smallest_pairs_can_be_learned(cells):
    finished = [Finished(pair("ab", "ba"), links(cells))] * 3
    assert str(propose(taught(finished, encoder=ENCODER), pair("cd", "dc")).links) == "0-0"


def test_a_long_pair_is_linked_to_its_last_word(resources):
    long = invented(1, seed=2, words=600)[0]
    assert propose(resources, long.pair).links.links[-1].cell == (599, 799)


def test_listing_the_aligners_does_not_import_lightgbm():
    code = "import sys, memory.methods.aligners.registry; print('lightgbm' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"
