"""Checking a person's finished pairs against a model that learned from their other pairs."""

import heapq
from collections.abc import Iterator

import numpy as np
from django.db import transaction
from django.db.models import F, QuerySet

from annotation.errors import UserError
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report
from annotation.models import Alignment, Batch, Job, Layer, Status
from annotation.queries.permissions import Access
from memory.methods.adaptive.examples import Excerpt, excerpts_of
from memory.methods.adaptive.training import cross_validated
from memory.methods.aligners.adaptive import AdaptiveAligner, models_of
from memory.methods.interface import Grid
from memory.models import Doubt
from memory.suggestions.resources import Setup
from memory.training.finished_pairs import as_finished, read_done
from memory.training.statistical import ensure_statistics

MIN_PAIRS = 10
MAX_PAIRS = 1000
MAX_DOUBTS = 200
MIN_STRENGTH = 0.9


def finished_count(access: Access) -> int:
    layer = access.own_layer
    return layer.alignments.filter(status=Status.DONE).count() if layer else 0


def checks_by(access: Access) -> QuerySet[Job]:
    """Newest first. They tell of nobody else's work, so a blind member may follow them."""
    return access.corpus.jobs.filter(kind=CheckJob.name, started_by=access.user)


def _doubts_of(access: Access) -> QuerySet[Doubt]:
    return Doubt.objects.filter(alignment__layer=access.own_layer.pk if access.own_layer else 0)


def open_doubts(access: Access) -> list[Doubt]:
    """Worst first. A doubt ends when its own cell is changed, and not with any edit of its pair."""
    doubts = _doubts_of(access).filter(
        token_version=F("alignment__pair__token_version"), is_dismissed=False
    )
    ranked = doubts.select_related("alignment__pair").order_by("-strength", "pk")
    return [doubt for doubt in ranked if doubt.stands]


def dismiss(access: Access, doubt_id: int) -> None:
    _doubts_of(access).filter(pk=doubt_id).update(is_dismissed=True)


@transaction.atomic
def start_check(access: Access) -> Job:
    if running := checks_by(access).filter(pk__in=Job.objects.active()).first():
        return running
    layer, count = access.own_layer, finished_count(access)
    if layer is None or count < MIN_PAIRS:
        raise UserError(f"A check takes at least {MIN_PAIRS} finished pairs, and you have {count}.")
    return start_job(
        CheckJob,
        f"Check the work in “{layer}”",
        [Batch()],
        corpus=access.corpus,
        user=access.user,
        params={"layer": layer.pk},
    )


class CheckJob(JobKind):
    """One batch, since each pair is judged by all the others. MAX_PAIRS bounds it."""

    name = "check"

    def run(self, batch: Batch, report: Report) -> None:
        layer = self.corpus.layers.filter(pk=self.job.params["layer"]).first()
        if layer is None:
            raise UserError("The layer to check has been deleted.")
        latest = layer.alignments.filter(status=Status.DONE).order_by("-updated_at")
        alignments = read_done(layer, list(latest.values_list("pair", flat=True)[:MAX_PAIRS]))
        report(1, 4)
        ensure_statistics(self.corpus)
        report(2, 4)
        models = models_of(Setup(AdaptiveAligner.name, self.corpus).load().resources)
        excerpts = excerpts_of(as_finished(alignments))
        grids = cross_validated([excerpt.finished for excerpt in excerpts], models)
        report(4, 4)
        found = [
            doubt
            for excerpt, grid in zip(excerpts, grids, strict=True)
            for doubt in _doubts_in(alignments[excerpt.pair_index], excerpt, grid)
        ]
        _replace_doubts(layer, found)
        Job.objects.filter(pk=self.job.pk).update(
            params=self.job.params | {"checked": len(alignments)}
        )


def _doubts_in(alignment: Alignment, excerpt: Excerpt, probabilities: Grid) -> Iterator[Doubt]:
    """A possible link is never doubted: the person has already said that it may be wrong."""
    strengths = probabilities.copy()
    links, window = excerpt.finished.links, excerpt.window
    for link in links:
        strengths[link.cell] = 1 - probabilities[link.cell] if link.sure else 0
    for source, target in np.argwhere(strengths >= MIN_STRENGTH).tolist():
        yield Doubt(
            alignment=alignment,
            revision=alignment.revision,
            token_version=alignment.pair.token_version,
            source=window.source[source],
            target=window.target[target],
            is_linked=(source, target) in links.cells,
            strength=float(strengths[source, target]),
        )


@transaction.atomic
def _replace_doubts(layer: Layer, found: list[Doubt]) -> None:
    """What the person has dismissed stays dismissed."""
    earlier = Doubt.objects.filter(alignment__layer=layer)
    earlier.filter(is_dismissed=False).delete()
    identity = ("alignment_id", "token_version", "source", "target", "is_linked")
    dismissed = set(earlier.values_list(*identity))
    fresh = (x for x in found if tuple(getattr(x, name) for name in identity) not in dismissed)
    Doubt.objects.bulk_create(heapq.nlargest(MAX_DOUBTS, fresh, key=lambda x: x.strength))
