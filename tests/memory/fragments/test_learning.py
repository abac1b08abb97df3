import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from annotation.bitext.records import AlignmentRecord
from annotation.models import Alignment, Pair
from memory.fragments import learning
from memory.fragments.learning import learn_pairs, pairs_to_learn
from memory.models import FragmentExample, LearnedFragment, PatternCount, TrainingExample
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import links, pair
from tests.support.tagged import CAT, CROSSED, DOG

pytestmark = pytest.mark.django_db

NOTHING = (set(), set(), set())


@pytest.fixture
def layer():
    corpus = make_corpus([CAT, DOG, pair("il dort", "he sleeps")])
    return make_layer(corpus, "ann", {1: CROSSED, 2: CROSSED, 3: "0-0 1-1"})


def ids(layer, *numbers):
    return [layer.corpus.pairs.get(number=number).pk for number in numbers]


def catch_up(layer):
    return learn_pairs(layer.pk, pairs_to_learn(layer.pk))


def contents(layer):
    examples = FragmentExample.objects.filter(training_example__layer=layer)
    return (
        set(layer.fragments.values_list("digest", "seen", "source", "target", "links")),
        set(PatternCount.objects.filter(layer=layer).values_list("key", "seen")),
        set(
            examples.values_list("training_example__pair", "digest", "source_start", "target_start")
        ),
    )


def rebuilt(layer):
    copy = make_layer(layer.corpus, f"copy {layer.corpus.layers.count()}")
    for alignment in layer.alignments.all():
        Alignment.objects.create(layer=copy, pair=alignment.pair, record=alignment.record)
    catch_up(copy)
    return contents(copy)


def save(layer, number, text, status="done"):
    alignment = layer.alignments.get(pair__number=number)
    alignment.record = AlignmentRecord(links(text), status, revision=alignment.revision + 1)
    alignment.save()


def change_pair(layer, number, **fields):
    layer.corpus.pairs.filter(number=number).update(**fields)


def test_fragments_keep_their_counts_and_the_places_they_came_from(layer):
    assert pairs_to_learn(layer.pk) == ids(layer, 1, 2, 3)
    assert catch_up(layer)
    crossing = layer.fragments.get(links="0-1 1-0", detailed=False)
    assert (crossing.source, crossing.seen) == ("pos=NOUN|PROPN pos=ADJ", 2)
    places = FragmentExample.objects.filter(digest=crossing.digest)
    assert set(places.values_list("training_example__pair__number", "source_start")) == {
        (1, 1),
        (2, 1),
    }


def test_learning_again_changes_nothing(layer):
    catch_up(layer)
    before = contents(layer)
    assert not learn_pairs(layer.pk, ids(layer, 1, 1, 2, 3))
    assert (contents(layer), pairs_to_learn(layer.pk)) == (before, [])


CHANGES = {
    "edited": lambda layer: save(layer, 3, "0-1"),
    "reopened": lambda layer: save(layer, 3, "0-0 1-1", "draft"),
    "skipped": lambda layer: save(layer, 3, "0-0 1-1", "skipped"),
    "deleted": lambda layer: layer.alignments.filter(pair__number=3).delete(),
    "pair deleted": lambda layer: layer.corpus.pairs.filter(number=3).delete(),
    "retyped": lambda layer: change_pair(layer, 3, source_tokens=["elle", "va"], token_version=2),
    "tagged": lambda layer: change_pair(layer, 3, target_analysis=[["", "PRON"], ["", "VERB"]]),
}


@pytest.mark.parametrize("change", CHANGES)
def test_after_a_change_the_memory_is_what_a_rebuild_gives(layer, change):
    everything = ids(layer, 1, 2, 3)
    for pair_id in reversed(everything):
        learn_pairs(layer.pk, [pair_id])
    before = contents(layer)
    CHANGES[change](layer)
    assert pairs_to_learn(layer.pk) == everything[2:]
    assert catch_up(layer)
    assert contents(layer) == rebuilt(layer) != before
    assert pairs_to_learn(layer.pk) == []


def test_withdrawing_every_pair_leaves_no_row(layer):
    catch_up(layer)
    for number in (1, 2, 3):
        save(layer, number, "", "draft")
        catch_up(layer)
    assert contents(layer) == NOTHING
    assert not TrainingExample.objects.exists()


def test_a_save_that_teaches_nothing_new_is_no_change(layer):
    catch_up(layer)
    save(layer, 1, f"{CROSSED} 0p1")
    assert not catch_up(layer)
    assert pairs_to_learn(layer.pk) == []


def test_a_new_method_has_every_pair_read_again(layer, monkeypatch):
    catch_up(layer)
    monkeypatch.setattr(learning, "METHOD_VERSION", learning.METHOD_VERSION + 1)
    assert pairs_to_learn(layer.pk) == ids(layer, 1, 2, 3)
    catch_up(layer)
    assert pairs_to_learn(layer.pk) == []


def test_a_slow_worker_does_not_undo_a_later_save(layer, monkeypatch):
    segment = learning.segment

    def overtaken(*arguments):
        monkeypatch.undo()
        save(layer, 1, "0-0")
        catch_up(layer)
        return segment(*arguments)

    monkeypatch.setattr(learning, "segment", overtaken)
    learn_pairs(layer.pk, ids(layer, 1))
    assert contents(layer) == rebuilt(layer)


def test_deleting_a_corpus_deletes_its_memory(layer):
    catch_up(layer)
    layer_id, pair_ids = layer.pk, ids(layer, 1, 2, 3)
    layer.corpus.delete()
    assert not learn_pairs(layer_id, pair_ids)
    for model in (LearnedFragment, PatternCount, TrainingExample, FragmentExample, Pair):
        assert not model.objects.exists()


def test_a_batch_takes_no_more_queries_than_one_pair(layer):
    other = make_layer(layer.corpus, "bob", {1: CROSSED})
    counts = []
    for learner, pair_ids in ((other, ids(layer, 1)), (layer, ids(layer, 1, 2, 3))):
        with CaptureQueriesContext(connection) as queries:
            learn_pairs(learner.pk, pair_ids)
        counts.append(len(queries))
    assert counts[0] == counts[1]


@pytest.mark.django_db(transaction=True)
def test_workers_that_race_count_each_pair_once(layer):
    shares = [ids(layer, 1, 2, 3), ids(layer, 3, 2, 1), ids(layer, 1), ids(layer, 2)]
    barrier = threading.Barrier(len(shares))

    def work(pair_ids):
        try:
            barrier.wait()
            return learn_pairs(layer.pk, pair_ids)
        finally:
            connection.close()

    with ThreadPoolExecutor(len(shares)) as pool:
        assert any(list(pool.map(work, shares)))
    assert contents(layer) == rebuilt(layer)
