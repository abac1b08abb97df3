"""Running an aligner over a whole corpus, into a layer of its own."""

from django.contrib.auth.models import User
from django.db import transaction

from annotation.actions.alignments import replace_alignments
from annotation.actions.layers import aligner_layer
from annotation.errors import UserError
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report, chunks_over
from annotation.models import Chunk, Corpus, Job, Layer
from annotation.queries import pairs_between
from memory.aligners.base import Need, Query
from memory.aligners.confidence import pair_confidence
from memory.analysing import analyse_pairs
from memory.resources import aligner_named, build_aligner, prepare
from memory.teaching import learn_between, teachers_of

PAIRS_A_CHUNK = 100
LEARNING, PREPARING, ALIGNING = range(3)


@transaction.atomic
def start_alignment(
    corpus: Corpus,
    aligner_name: str,
    *,
    learn_from: Layer | None = None,
    layer_name: str | None = None,
    user: User | None = None,
    in_foreground: bool = False,
) -> Job:
    """With no `learn_from`, the aligner learns from the layers that teach."""
    aligner = aligner_named(aligner_name)
    layer = aligner_layer(corpus, layer_name or aligner.name, aligner.name)
    if layer == learn_from:
        raise UserError(
            f"“{layer}” cannot be learned from and written at once. Name another layer."
        )
    teachers = [learn_from] if learn_from else teachers_of(corpus).exclude(pk=layer.pk)
    teacher_ids = [teacher.pk for teacher in teachers if Need.SAVED_WORK in aligner.needs]
    chunks = [
        *chunks_over(corpus.pair_count if teacher_ids else 0, PAIRS_A_CHUNK, LEARNING),
        Chunk(stage=PREPARING),
        *chunks_over(corpus.pair_count, PAIRS_A_CHUNK, ALIGNING),
    ]
    return start_job(
        AlignJob,
        f"Align with {aligner.name} into “{layer}”",
        chunks,
        corpus=corpus,
        user=user,
        params={"aligner": aligner.name, "layer": layer.pk, "teachers": teacher_ids},
        in_foreground=in_foreground,
    )


class AlignJob(JobKind):
    name = "align"

    def run(self, chunk: Chunk, report: Report) -> None:
        corpus, params = self.corpus, self.job.params
        if chunk.stage == LEARNING:
            for teacher in corpus.layers.filter(pk__in=params["teachers"]):
                learn_between(teacher, chunk.first, chunk.last)
            return
        if chunk.stage == PREPARING:
            notes = prepare(aligner_named(params["aligner"]), corpus, params["teachers"])
            Job.objects.filter(pk=self.job.pk).update(notes=notes)
            return
        aligner = build_aligner(params["aligner"], corpus, params["teachers"])
        pairs = list(pairs_between(corpus, chunk.first, chunk.last))
        if aligner.needs & {Need.TAGS, Need.PARSE}:
            analyse_pairs(corpus, pairs)
        proposals = aligner.align([Query(pair.bisentence, bicliques=False) for pair in pairs])
        links = {pair: proposal.links for pair, proposal in zip(pairs, proposals, strict=True)}
        confidences = {
            pair: pair_confidence(pair.bisentence, proposal)
            for pair, proposal in zip(pairs, proposals, strict=True)
        }
        replace_alignments(corpus.layers.get(pk=params["layer"]), links, confidences)
