"""How the memory answers what `annotation` announces."""

import shutil
from collections.abc import Sequence
from typing import Any

from django.db.models.signals import post_save
from django.dispatch import receiver

from annotation import events
from annotation.jobs.delivery import BULK, deliver
from annotation.models import Corpus, Layer, Pair
from memory.concordance import indexing
from memory.fragments import jobs
from memory.training.analysis import analyse_from, start_analysis
from memory.training.model_files import delete_model_files
from memory.training.neural import similarities_folder
from memory.training.statistical import start_statistics

LAYERS_PER_SWEEP = 5


@receiver(events.corpus_imported)
def analyse_and_learn(corpus: Corpus, **signal: Any) -> None:
    start_statistics(corpus)
    start_analysis(corpus)
    for layer in jobs.training_layers(corpus):
        jobs.follow(layer, None)


@receiver(events.corpus_purging)
def remove_files(corpus: Corpus, **signal: Any) -> None:
    delete_model_files(corpus)
    shutil.rmtree(similarities_folder(corpus), ignore_errors=True)


@receiver(events.pairs_appended)
def take_in(corpus: Corpus, first: int, **signal: Any) -> None:
    start_statistics(corpus)
    analyse_from(corpus, first)


@receiver(events.pairs_repaired)
def follow_repair(corpus: Corpus, are_many: bool, **signal: Any) -> None:
    """A search reads each edited pair by itself, so after many edits the index is made again."""
    deliver("memory.tasks.follow_repair", corpus.pk, are_many, queue=BULK)


@receiver(events.language_changed)
def follow_language(corpus: Corpus, side: str, before: str, **signal: Any) -> None:
    indexing.forget_index(corpus)  # At once: its terms are folded by the old language's rules.
    deliver("memory.tasks.follow_language", corpus.pk, side, before, queue=BULK)


@receiver(events.finished_work_changed)
def learn(layer: Layer, pair_ids: Sequence[int] | None, **signal: Any) -> None:
    jobs.follow(layer, pair_ids)


@receiver(events.finished_work_changed)
def retrain_and_count_corrections(
    layer: Layer, pair_ids: Sequence[int] | None, **signal: Any
) -> None:
    if layer.teaches or layer.owner_id:
        deliver("memory.tasks.follow_finished_work", layer.pk, list(pair_ids or ()), queue=BULK)


@receiver(events.sweeping)
def catch_up(**signal: Any) -> None:
    # Every active member's layer is behind, and asking for all would flood a busy worker.
    for layer in jobs.layers_behind().order_by("?")[:LAYERS_PER_SWEEP]:
        jobs.follow(layer, None)


@receiver([events.corpus_imported, events.pairs_appended])
def index_new_pairs(corpus: Corpus, **signal: Any) -> None:
    indexing.take_a_turn(corpus)


@receiver(post_save, sender=Pair)
def note_token_edit(instance: Pair, created: bool, **signal: Any) -> None:
    """Within the edit's transaction: an event after it could be lost, and hits with it."""
    if not created:
        indexing.note_token_edit(instance)


@receiver(events.sweeping)
def index_what_is_left(**signal: Any) -> None:
    for corpus in indexing.corpora_behind():
        indexing.ask_for_indexing(corpus)
