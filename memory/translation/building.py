"""Building an example base, as a job. Numba is imported only once the work begins."""

import tempfile
import time
from collections.abc import Iterator
from functools import partial
from typing import IO

import numpy as np
from django.contrib.auth.models import User
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import QuerySet

from annotation.bitext.sentences import SIDES, Sentence
from annotation.errors import UserError
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report
from annotation.models import Batch, Corpus, Job, Pair, Status
from annotation.models.jobs import JobQuerySet
from memory.methods.translation.array_file import prefixed
from memory.methods.translation.decoder.guide_learning import add_guides
from memory.methods.translation.examples.base import AlignedPair, ExampleBase
from memory.methods.translation.examples.whole_sentences import SentenceList
from memory.training.analysis import (
    PAIRS_PER_BATCH,
    analyse_pairs,
    pipeline_for,
    unanalysed,
)
from memory.training.model_files import is_trained, save_model, trained_models
from memory.training.statistical import SECONDS_BETWEEN_REPORTS, ensure_statistics, statistics_for
from memory.translation.origins import KEY_START, Origin
from memory.translation.reading import aligned_pairs

PARSING, BUILDING = range(2)
STATISTICS, READING, EXTRACTING, PASSES = range(4)
"""Each pass over the pairs counts alike in a job's progress."""


def jobs_for(origin: Origin) -> JobQuerySet:
    return origin.corpus.jobs.filter(kind=ExamplesJob.name, params__key=origin.key)


def is_current(origin: Origin) -> bool:
    return is_trained(origin.corpus, origin.key, origin.basis())


def start_building(
    origin: Origin, user: User | None = None, *, parse: bool = True, in_foreground: bool = False
) -> Job | None:
    """None if the base is up to date. Workers build each base once, however many people ask."""
    corpus, title = origin.corpus, "Gather examples for the translator"
    if not origin.fills_in:
        [layer] = origin.layers()
        title += f" from “{layer}”"
        if not layer.alignments.filter(status=Status.DONE).exists():
            raise UserError(f"No pair is finished in the layer “{layer}”, so it has no examples.")
    batches = _parsing_batches(origin) if parse else []
    if not batches and is_current(origin):
        return None
    parsed = sum(batch.size for batch in batches)
    params = {"layers": origin.layer_ids, "fills_in": origin.fills_in, "parsed": parsed}
    with transaction.atomic():
        # The lock makes two callers take turns, so that only one starts the job.
        Corpus.objects.select_for_update(no_key=True).filter(pk=corpus.pk).first()
        if not in_foreground and (running := jobs_for(origin).active().first()):
            return running
        job = start_job(
            ExamplesJob,
            title,
            [*batches, Batch(stage=BUILDING)],
            corpus=corpus,
            user=user,
            params={"key": origin.key, **params},
            in_foreground=in_foreground,
        )
        job.total = parsed + PASSES * corpus.pair_count
        job.save(update_fields=["total"])
    return job


def _parsing_batches(origin: Origin) -> list[Batch]:
    corpus = origin.corpus
    runs = {
        (number - 1) // PAIRS_PER_BATCH
        for side in SIDES
        if pipeline_for(corpus, side)
        for number in _used(origin, unanalysed(corpus, side)).values_list("number", flat=True)
    }
    firsts = [run * PAIRS_PER_BATCH + 1 for run in sorted(runs)]
    return [
        Batch(stage=PARSING, first=first, last=min(first + PAIRS_PER_BATCH - 1, corpus.last_number))
        for first in firsts
    ]


def _used(origin: Origin, pairs: QuerySet[Pair]) -> QuerySet[Pair]:
    if origin.fills_in:
        return pairs
    return pairs.filter(alignments__layer__in=origin.layers(), alignments__status=Status.DONE)


class ExamplesJob(JobKind):
    name = "examples"

    def run(self, batch: Batch, report: Report) -> None:
        corpus, params = self.corpus, self.job.params
        ids = params["layers"]
        origin = Origin(corpus, None if ids is None else tuple(ids), params["fills_in"])
        if batch.stage == PARSING:
            pairs = corpus.pairs.filter(number__range=(batch.first, batch.last))
            analyse_pairs(corpus, list(_used(origin, pairs)))
            return
        basis = origin.basis()  # Taken first, so that a change made meanwhile outdates the base.
        progress = _Progress(report, params["parsed"], corpus.pair_count)
        with tempfile.TemporaryFile() as file:
            _built(origin, progress).save(file)
            _compile_search(file)
            progress.show(PASSES, 0, 1)
            file.seek(0)
            save_model(corpus, origin.key, basis, file)
        _forget_deleted_layers(corpus)


class _Progress:
    def __init__(self, report: Report, before: int, pair_count: int) -> None:
        self._report, self._before, self._pair_count = report, before, pair_count
        self._due = 0.0

    def show(self, passes: int, done: int, total: int) -> None:
        """A report is a commit, so they are spaced. The last is always made, and may cancel."""
        if passes == PASSES or time.monotonic() >= self._due:
            pairs = int((passes + done / max(total, 1)) * self._pair_count)
            self._report(self._before + pairs, self._before + PASSES * self._pair_count)
            self._due = time.monotonic() + SECONDS_BETWEEN_REPORTS


def _built(origin: Origin, progress: _Progress) -> ExampleBase:
    corpus, model = origin.corpus, None
    if origin.fills_in and not _has_a_full_layer(origin):
        ensure_statistics(corpus, partial(progress.show, STATISTICS))
        model = statistics_for(corpus)
    sources, targets = SentenceList(), SentenceList()
    extracted = 0

    def read() -> Iterator[AlignedPair]:
        for number, pair, links in aligned_pairs(origin, model):
            sources.add(number, pair.source.tokens)
            targets.add(number, pair.target.tokens)
            progress.show(READING, number, corpus.last_number)
            yield number, pair, links

    def advance(count: int) -> None:
        nonlocal extracted
        extracted += count
        progress.show(EXTRACTING, extracted, corpus.pair_count)

    languages = corpus.language_of("source"), corpus.language_of("target")
    base = ExampleBase.build(read(), languages, advance)
    base.arrays |= prefixed("sentences.source", sources.arrays)
    base.arrays |= prefixed("sentences.target", targets.arrays)
    base.arrays["last_number"] = np.array([corpus.last_number])
    add_guides(base)
    return base


def _compile_search(file: IO[bytes]) -> None:
    """Numba keeps what it compiles on disk, so no person waits for it."""
    from memory.methods.translation.translator import Translator

    Translator(ExampleBase.load(file)).translate(Sentence(".", (".",)))


def _has_a_full_layer(origin: Origin) -> bool:
    finished = (layer.alignments.filter(status=Status.DONE).count() for layer in origin.layers())
    return origin.corpus.pair_count in finished


def _forget_deleted_layers(corpus: Corpus) -> None:
    kept = {"", "all", *map(str, corpus.layers.values_list("pk", flat=True))}
    for row in trained_models(corpus).filter(key__startswith=KEY_START):
        if not kept.issuperset(row.key.rpartition(":")[2].split(",")):
            row.delete()
            default_storage.delete(row.file_name)
