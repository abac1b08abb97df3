"""Removing deleted corpora for good, in transactions so short that nobody's save waits on them."""

import time
from collections.abc import Iterator
from typing import Any

from django.db.models import CASCADE, Model, QuerySet
from django.utils import timezone

from annotation import events
from annotation.jobs.control import cancel_job
from annotation.jobs.delivery import BULK, deliver
from annotation.jobs.runner import clear_up_if_stopped
from annotation.models import Batch, Corpus

ROWS_PER_DELETE = 500
SECONDS_PER_TURN = 5
"""For so long one task purges. Other bulk work then gets the worker."""


def purge_expired_corpora() -> None:
    expired = Corpus.objects.filter(kept_until__lte=timezone.now())
    if expired.exists():  # Even an update of no rows would take SQLite's write lock.
        expired.update(kept_until=None)
    for corpus in _condemned():
        _ask_for_a_turn(corpus)


def take_a_turn(corpus_id: int) -> None:
    corpus = _condemned().filter(pk=corpus_id).first()
    if corpus is None or not _jobs_have_ended(corpus):
        return
    events.corpus_purging.send(sender=None, corpus=corpus)
    deadline = time.monotonic() + SECONDS_PER_TURN
    # They would outlive the corpus, and their titles name it.
    corpus.jobs.all().delete()
    for seconds in _delete_in_batches(Corpus._base_manager.filter(pk=corpus.pk)):
        if time.monotonic() > deadline:
            _ask_for_a_turn(corpus)
            return
        # SQLite keeps no queue of writers: a waiting save gets in only if it finds the lock free.
        time.sleep(seconds)


def _condemned() -> QuerySet[Corpus]:
    return Corpus.objects.filter(deleted_at__isnull=False, kept_until=None)


def _ask_for_a_turn(corpus: Corpus) -> None:
    deliver("annotation.tasks.purge_corpus", corpus.pk, queue=BULK)


def _jobs_have_ended(corpus: Corpus) -> bool:
    """A job keeps its batches until what it left half done has been cleared up."""
    for job in corpus.jobs.active():
        cancel_job(job)
    for job in corpus.jobs.filter(pk__in=Batch.objects.values("job")):
        clear_up_if_stopped(job)
    return not Batch.objects.filter(job__corpus=corpus).exists()


def _delete_in_batches(rows: QuerySet[Any]) -> Iterator[float]:
    """Yield the seconds that each batch took. Dependants go first, so that none cascades."""
    model = rows.model
    while ids := list(rows.order_by().values_list("pk", flat=True)[:ROWS_PER_DELETE]):
        for dependant, field in dependants_of(model):
            yield from _delete_in_batches(dependant._base_manager.filter(**{f"{field}__in": ids}))
        start = time.monotonic()
        model._base_manager.filter(pk__in=ids).only("pk").delete()
        yield time.monotonic() - start


def dependants_of(model: type[Model]) -> list[tuple[type[Model], str]]:
    relations: list[Any] = list(model._meta.get_fields(include_hidden=True))
    return [
        (relation.related_model, relation.field.name)
        for relation in relations
        if getattr(relation, "on_delete", None) is CASCADE
    ]
