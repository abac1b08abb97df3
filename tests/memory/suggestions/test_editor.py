"""From a finished pair to the next pair's suggestions, through the API."""

import pytest
from django.core.cache import cache
from django.utils import timezone

from annotation.sweep import sweep
from memory import tasks
from memory.fragments.jobs import layers_behind
from memory.listeners import LAYERS_PER_SWEEP
from memory.methods.aligners.memory import MemoryAligner
from memory.models import Suggestions
from memory.suggestions import shedding
from memory.suggestions.editor import BUSY
from memory.suggestions.warming import warm_up
from memory.training import model_files
from memory.training.statistical import KEY, ensure_statistics
from tests.support.clients import Member, as_text
from tests.support.factories import make_corpus, make_layer

CROSSED = "0-0 1-2 2-1 3-3"


@pytest.fixture
def corpus(transactional_db):
    """`memory` suggests only what it was taught, which shows exactly what has reached it."""
    return make_corpus(aligner="memory")


def test_a_finished_pair_teaches_the_next_its_crossing(annotator):
    assert as_text(annotator.suggestions(2)) == ""
    annotator.finish(1, CROSSED)
    suggestions = annotator.suggestions(2)
    assert (suggestions["state"], as_text(suggestions)) == ("ready", CROSSED)


def test_a_draft_teaches_nothing_and_reopening_withdraws(annotator):
    annotator.finish(1, CROSSED)
    annotator.suggestions(2)
    annotator.save(1, CROSSED)
    assert as_text(annotator.suggestions(2)) == ""


def test_suggestions_leave_alone_what_the_person_decided(annotator):
    annotator.finish(1, CROSSED)
    annotator.save(2, "0-0", rejected=[[3, 3]])
    assert as_text(annotator.suggestions(2)) == "1-2 2-1"


def test_an_imported_layer_teaches_only_once_switched_on(admin):
    layer = make_layer(admin.corpus, "published", {1: CROSSED})
    assert as_text(admin.suggestions(2)) == ""
    admin.submit(f"layers/{layer.pk}/teaching/", teaches="yes")
    assert as_text(admin.suggestions(2)) == CROSSED


def test_saving_works_while_the_broker_is_down_and_is_learned_later(annotator, broker_down):
    annotator.finish(1, CROSSED)
    assert annotator.get("pairs/3/suggestions/")["state"] == "pending"
    broker_down.undo()
    sweep()
    assert as_text(annotator.suggestions(2)) == CROSSED


def test_with_no_tagger_it_still_learns_and_says_how(transactional_db):
    corpus = make_corpus(languages=("xx", "yy"))
    Member(corpus, "annotator").finish(1, CROSSED)
    annotator = Member(corpus, "annotator")
    assert as_text(annotator.suggestions(1)) == CROSSED
    assert "word forms" in annotator.suggestions(1)["notes"][0]
    assert "word forms" in annotator.page().text


def test_a_pipeline_that_will_not_load_is_named(annotator, settings):
    settings.SPACY_MODELS = "fr=no_such_pipeline"
    assert "no_such_pipeline" in annotator.suggestions(1)["notes"][0]


def test_a_worker_that_is_behind_answers_a_persons_requests_once(annotator, queue, monkeypatch):
    answered, align = [], MemoryAligner.align
    monkeypatch.setattr(MemoryAligner, "align", lambda *args: answered.append(1) or align(*args))
    for links in ("0-0", "0-0 3-3", "3-3"):
        annotator.save(1, links)
        assert annotator.suggestions(1)["state"] == "pending"
    tasks.suggest(*queue[0])
    assert annotator.get("pairs/1/suggestions/")["state"] == "ready"

    annotator.save(1, "0-0")
    for task in queue[1:]:
        tasks.suggest(*task)
    assert (len(queue), len(answered)) == (3, 1)
    annotator.suggestions(1)
    tasks.suggest(*queue[3])
    assert annotator.get("pairs/1/suggestions/")["state"] == "ready"


@pytest.fixture
def queue(monkeypatch):
    """The requests for suggestions, which no worker takes up until a test does."""
    sent = []
    monkeypatch.setattr(
        "memory.suggestions.editor.deliver", lambda _, *task, **__: sent.append(task)
    )
    yield sent
    shedding._kept_waiting.clear()


def take_up_late(queue, seconds=1):
    while queue:
        *request, asked_at = queue.pop(0)
        tasks.suggest(*request, asked_at - seconds)


def test_edits_are_followed_without_a_worker_that_keeps_a_team_waiting(annotator, queue):
    annotator.finish(1, CROSSED)
    for member in (*(Member(annotator.corpus, "annotator") for _ in range(2)), annotator):
        member.get("pairs/2/suggestions/")
    take_up_late(queue)

    for revision, (drawn, left) in enumerate([("0-0 1-1", "3-3"), ("0-0", "1-2 2-1 3-3")], 1):
        annotator.save(2, drawn)
        answer = annotator.get("pairs/2/suggestions/")
        assert (answer["state"], answer["revision"], as_text(answer)) == ("ready", revision, left)
        assert len(answer["groups"]) == len(answer["links"])
    assert not queue

    Suggestions.objects.update(shed_until=timezone.now())
    assert annotator.get("pairs/2/suggestions/")["state"] == "pending"
    assert len(queue) == 1


def test_a_worker_that_is_far_behind_says_that_it_gave_less_and_makes_up_for_it(
    transactional_db, queue
):
    ensure_statistics(corpus := make_corpus(languages=("xx", "yy")))
    *_, last = members = [Member(corpus, "annotator") for _ in range(3)]
    for member in members:
        member.get("pairs/1/suggestions/")
    take_up_late(queue, seconds=3)
    answer = last.get("pairs/1/suggestions/")
    assert (answer["state"], answer["notes"]) == ("ready", [BUSY])
    assert "0-0" in as_text(answer)

    Suggestions.objects.update(shed_until=timezone.now())
    shedding._kept_waiting.clear()
    cache.clear()
    last.get("pairs/1/suggestions/")
    take_up_late(queue, seconds=0)
    assert BUSY not in last.get("pairs/1/suggestions/")["notes"]


def test_a_worker_loads_the_models_of_the_corpus_that_was_saved_in_last(annotator):
    for corpus in (annotator.corpus, newer := make_corpus()):
        ensure_statistics(corpus)
    annotator.save(1, "0-0")
    model_files._loaded.clear()
    warm_up()
    assert [(x.pk, KEY) in model_files._loaded for x in (annotator.corpus, newer)] == [True, False]


def test_one_person_who_waits_still_gets_a_workers_answer_to_each_edit(annotator, queue):
    for number in (1, 2, 3):
        annotator.get(f"pairs/{number}/suggestions/")
    take_up_late(queue)
    annotator.save(3, "0-0")
    assert annotator.get("pairs/3/suggestions/")["state"] == "pending"


def test_the_sweep_catches_up_a_few_layers_at_a_time(corpus):
    for number in range(LAYERS_PER_SWEEP + 2):
        make_layer(corpus, f"layer {number}", teaches=True)
    sweep()
    assert layers_behind().count() == 2
    sweep()
    assert not layers_behind().exists()
