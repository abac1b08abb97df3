"""The slow tier: tuning the encoder on some layers' finished pairs, in a job of short batches."""

import io
import time
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import IO, TYPE_CHECKING

from django.db import transaction
from threadpoolctl import threadpool_limits

from annotation.db.locks import lock_corpus
from annotation.errors import UserError
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report
from annotation.jobs.runner import clear_up_after
from annotation.models import Batch, Corpus, Job, JobStatus
from memory.methods.adaptive.evidence import Models
from memory.methods.interface import Finished, LoadedEncoder, Tuned
from memory.methods.tuning.schedule import Schedule, try_out
from memory.training import neural
from memory.training.finished_pairs import MAX_PAIRS, as_finished, done_best_first
from memory.training.model_files import (
    delete_models,
    digest,
    load_model,
    open_model,
    save_model,
    trained_models,
)
from memory.training.statistical import statistics_for

if TYPE_CHECKING:
    from memory.methods.tuning.training import Tuning

MIN_PAIRS = 60
GROWTH = 1.3
"""It runs again once the finished pairs are this many times as many."""
MAX_TUNING_PAIRS = 10_000
SECONDS_PER_BATCH = 10.0
SECONDS_PER_BATCH_WHEN_OTHERS_WAIT = 2.0


def tuned_key(layer_ids: Sequence[int]) -> str:
    """As for the classifier, a person in a blind corpus has their own."""
    return f"tuned-1-{digest(sorted(layer_ids))}"


def stored_key(corpus: Corpus, layer_ids: Sequence[int]) -> str | None:
    """A newcomer's first save adds a layer. The older layers' model serves until the next run."""
    stored = set(
        trained_models(corpus).filter(key__startswith="tuned-").values_list("key", flat=True)
    )
    return next((key for key in _keys(layer_ids) if key in stored), None) if stored else None


def tuned_for(corpus: Corpus, layer_ids: Sequence[int], encoder: LoadedEncoder) -> Tuned | None:
    key = stored_key(corpus, layer_ids)
    return load_model(corpus, key, partial(_read, encoder)) if key else None


def start_tuning(
    corpus: Corpus, layer_ids: Sequence[int], in_foreground: bool = False
) -> Job | None:
    """None unless enough pairs have been finished since the last run, whatever came of that."""
    if not (identity := neural.encoder_identity()):
        return None
    runs = corpus.jobs.filter(kind=TuningJob.name, params__encoder=identity)
    clear_up_after(runs.filter(batches__isnull=False).distinct())
    with transaction.atomic():
        lock_corpus(corpus)
        runs = runs.filter(params__key__in=_keys(layer_ids))
        last = (runs.filter(status=JobStatus.DONE) if in_foreground else runs).first()
        is_lost = last and last.params.get("is_adopted") and not stored_key(corpus, layer_ids)
        needed = GROWTH * len(last.params["alignments"]) if last and not is_lost else MIN_PAIRS
        best = done_best_first(layer_ids).values_list("pair", "pk")
        if (last and last.is_active) or best.count() < needed:
            return None
        by_pair = dict(list(best[: MAX_TUNING_PAIRS * len(layer_ids)])[::-1])
        alignments = [pk for _, pk in sorted(list(by_pair.items())[-MAX_TUNING_PAIRS:])]
        if len(alignments) < needed:
            return None
        params = {
            "key": tuned_key(layer_ids),
            "layers": list(layer_ids),
            "alignments": alignments,
            "encoder": identity,
        }
        return start_job(
            TuningJob,
            "Tune the language model",
            [],
            corpus=corpus,
            params=params,
            in_foreground=in_foreground,
        )


class TuningJob(JobKind):
    """Each batch saves where it got to, and adds the next behind whatever else is waiting."""

    name = "tune-encoder"

    def run(self, batch: Batch, report: Report) -> None:
        from memory.methods.tuning.training import Tuning

        encoder = neural.current_encoder()
        if encoder is None or neural.encoder_identity() != self.job.params["encoder"]:
            raise UserError("The language model was changed or switched off meanwhile.")
        with open_model(self.corpus, self._draft_key) as draft:
            tuning = Tuning.load(draft, encoder) if draft else Tuning.begin(encoder)
        # One core, unless someone is waiting at a terminal: BLAS's idle threads spin.
        with threadpool_limits(None if self.job.in_foreground else 1):
            self._go_on(tuning, Schedule(len(self.job.params["alignments"])), report)

    def _go_on(self, tuning: "Tuning", schedule: Schedule, report: Report) -> None:
        others = self.are_others_waiting()
        deadline = time.monotonic() + (
            SECONDS_PER_BATCH_WHEN_OTHERS_WAIT if others else SECONDS_PER_BATCH
        )
        total = len(schedule.steps)
        while tuning.step < total and time.monotonic() < deadline:
            if tuning.step == schedule.trial_step and not self._wins(tuning, schedule):
                return
            tuning.learn(self._finished(schedule.steps[tuning.step]), total)
        report(tuning.step, total)
        file, params = io.BytesIO(), self.job.params
        if tuning.step < total:
            tuning.save(file)
            save_model(self.corpus, self._draft_key, "", file)
            self.job.batches.create()
            return
        replace(tuning.tuned, weight=params["weight"]).save(file)
        save_model(self.corpus, params["key"], "", file)
        delete_models(self.corpus, _keys(params["layers"])[1:])
        Job.objects.filter(pk=self.job.pk).update(params=params | {"is_adopted": True})

    def _wins(self, tuning: "Tuning", schedule: Schedule) -> bool:
        models = Models(neural.caching(tuning.encoder, self.corpus), statistics_for(self.corpus))
        taught, held_out = (
            self._finished(schedule.taught[:MAX_PAIRS]),
            self._finished(schedule.held_out),
        )
        alone, blended, self.job.params["weight"] = try_out(tuning.tuned, taught, held_out, models)
        outcome = (
            f"it lowered the error by {1 - blended / alone:.0%}"
            if blended < alone
            else "it did not help, so it is not used"
        )
        note = f"The language model was tuned. On {len(held_out)} unseen pairs, {outcome}."
        Job.objects.filter(pk=self.job.pk).update(notes=[note], params=self.job.params)
        return blended < alone

    def _finished(self, indexes: Sequence[int]) -> list[Finished]:
        """As they are now. One that was reopened since is left out."""
        ids = [self.job.params["alignments"][index] for index in indexes]
        done = done_best_first(self.job.params["layers"]).filter(pk__in=ids).order_by("pk")
        return as_finished(list(done.select_related("pair")))

    @property
    def _draft_key(self) -> str:
        return f"tuning-{self.job.pk}"

    def finish(self) -> None:
        self.abandon()

    def abandon(self) -> None:
        if self.job.corpus:
            delete_models(self.job.corpus, [self._draft_key])


def _keys(layer_ids: Sequence[int]) -> list[str]:
    return [tuned_key(sorted(layer_ids)[:count]) for count in range(len(layer_ids), 0, -1)]


def _read(encoder: LoadedEncoder, file: IO[bytes]) -> Tuned | None:
    from memory.methods.tuning.model import TunedEncoder

    return TunedEncoder.load(file, encoder)
