"""How the memory answers what `annotation` announces."""

from collections.abc import Sequence
from typing import Any

from django.dispatch import receiver

from annotation import events
from annotation.models import Corpus, Layer
from memory import teaching
from memory.analysing import analyse_from, start_analysis
from memory.corrections import count_corrections
from memory.statistics import start_statistics


@receiver(events.corpus_imported)
def analyse_and_learn(corpus: Corpus, **signal: Any) -> None:
    start_statistics(corpus)
    start_analysis(corpus)
    for layer in teaching.teachers_of(corpus):
        teaching.follow(layer, None)


@receiver(events.pairs_appended)
def take_in(corpus: Corpus, first: int, **signal: Any) -> None:
    start_statistics(corpus)
    analyse_from(corpus, first)


@receiver(events.finished_work_changed)
def learn(layer: Layer, pair_ids: Sequence[int] | None, **signal: Any) -> None:
    teaching.follow(layer, pair_ids)


@receiver(events.finished_work_changed)
def note_corrections(layer: Layer, pair_ids: Sequence[int] | None, **signal: Any) -> None:
    count_corrections(layer, pair_ids or ())


@receiver(events.sweeping)
def catch_up(**signal: Any) -> None:
    for layer in teaching.layers_behind():
        teaching.follow(layer, None)
