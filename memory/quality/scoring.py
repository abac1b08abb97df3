"""Trying every aligner on a reference's pairs that it did not learn from."""

import random
from dataclasses import asdict

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet

from annotation.bitext.metrics import Score, score
from annotation.errors import UserError
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report, batches_over
from annotation.models import Batch, Job, JobStatus, Layer, LayerKind, Pair, Status
from annotation.queries.permissions import Access, Permission
from memory.methods.aligners.base import Aligner, Need
from memory.methods.aligners.building import build
from memory.methods.aligners.registry import ALIGNERS, aligner_named
from memory.methods.interface import Query
from memory.models import AlignerScore, Scoreboard
from memory.suggestions.resources import Setup
from memory.training.finished_pairs import as_finished, read_done
from memory.training.neural import current_encoder

MIN_PAIRS = 4
MAX_LEARNED = 300
MAX_SCORED = 300
PAIRS_PER_BATCH = 50


def references_for(access: Access) -> QuerySet[Layer]:
    return access.layers().exclude(kind=LayerKind.ALIGNER)


def latest_scoreboard(access: Access) -> Scoreboard | None:
    """None for those who may not compare: a score tells of the reference's links."""
    if not access.can(Permission.COMPARE):
        return None
    boards = Scoreboard.objects.filter(reference__in=access.layers(), job__status=JobStatus.DONE)
    return boards.select_related("reference", "job").order_by("pk").last()


def ranked(scoreboard: Scoreboard) -> list[AlignerScore]:
    """Best first, and last those that could not run."""
    rows = scoreboard.rows.filter(aligner__in=ALIGNERS).order_by("aligner")
    return sorted(rows, key=lambda row: row.score.aer if row.score else 2)


@transaction.atomic
def start_scoring(reference: Layer, user: User) -> Job:
    corpus = reference.corpus
    if corpus.jobs.active().filter(kind=ScoreJob.name).exists():
        raise UserError("The aligners are already being scored. Wait for that, or cancel it.")
    learned, scored = _split(reference)
    job = start_job(
        ScoreJob,
        f"Score the aligners against “{reference}”",
        batches_over(len(ALIGNERS), 1),
        corpus=corpus,
        user=user,
        params={"aligners": list(ALIGNERS)},
    )
    Scoreboard.objects.create(
        job=job,
        reference=reference,
        reference_version=reference.version,
        learned=learned,
        scored=scored,
    )
    return job


def _split(reference: Layer) -> tuple[list[int], list[int]]:
    """The ids of the pairs to learn from, and of those to score."""
    done = reference.alignments.filter(status=Status.DONE)
    ids = sorted(done.values_list("pair", flat=True))
    drawn = random.Random(0).sample(ids, min(len(ids), MAX_LEARNED + MAX_SCORED))
    # A pair that the corpus repeats would be learned as one copy, and scored as another.
    texts = dict(Pair.objects.filter(pk__in=drawn).values_list("pk", "folded_text"))
    distinct = list({texts[pair_id]: pair_id for pair_id in drawn}.values())
    if len(distinct) < MIN_PAIRS:
        raise UserError(
            f"Scoring takes at least {MIN_PAIRS} different pairs marked as done, and "
            f"“{reference}” has {len(distinct)}. Finish more, or choose another layer."
        )
    half = min(len(distinct) // 2, MAX_LEARNED)
    return distinct[:half], distinct[half:]


class ScoreJob(JobKind):
    """Each batch is one aligner."""

    name = "score"

    def run(self, batch: Batch, report: Report) -> None:
        board = Scoreboard.objects.filter(job=self.job).first()
        if board is None:
            raise UserError("The layer to score against has been deleted.")
        aligner = aligner_named(self.job.params["aligners"][batch.first - 1])
        total, note = self._try(aligner, board)
        AlignerScore.objects.update_or_create(
            scoreboard=board,
            aligner=aligner.name,
            defaults={"counts": asdict(total) if total else None, "note": note},
        )

    def _try(self, kind: type[Aligner], board: Scoreboard) -> tuple[Score | None, str]:
        setup = Setup(kind.name, self.corpus)
        lacks_encoder = Need.ENCODER in kind.needs and current_encoder() is None
        if lacks_encoder and kind.needs == {Need.ENCODER}:
            return None, "Not scored: the language model was not available."
        setup.prepare(without=Need.ENCODER)
        learned = as_finished(read_done(board.reference, board.learned))
        scored = as_finished(read_done(board.reference, board.scored))
        if not scored:
            raise UserError(f"The pairs to score are no longer done in “{board.reference}”.")
        aligner, total = build(kind, setup.load().resources, finished=learned), Score()
        for start in range(0, len(scored), PAIRS_PER_BATCH):
            batch = scored[start : start + PAIRS_PER_BATCH]
            proposals = aligner.align([Query(one.pair, bicliques=False) for one in batch])
            for proposal, one in zip(proposals, batch, strict=True):
                total += score(proposal.links, one.links)
        return total, "Ran without the language model." if lacks_encoder else ""

    def finish(self) -> None:
        Scoreboard.objects.filter(job__corpus=self.corpus, job__lt=self.job.pk).delete()

    def abandon(self) -> None:
        Scoreboard.objects.filter(job=self.job).delete()
