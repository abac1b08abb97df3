"""Running an aligner over a whole corpus, into a layer of its own."""

from collections.abc import Sequence

from django.contrib.auth.models import User
from django.db import transaction

from annotation.actions.alignments import replace_alignments, replace_rows
from annotation.actions.layers import aligner_layer
from annotation.errors import UserError
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report, chunks_over
from annotation.models import Chunk, Corpus, Job, Layer
from annotation.queries import pairs_between
from memory.aligners.base import Aligner, Need, Query
from memory.aligners.confidence import pair_confidence
from memory.aligners.neural import NeuralAligner
from memory.aligners.phrases import PhraseAligner
from memory.aligners.statistical import StatisticalAligner
from memory.analysing import analyse_pairs
from memory.lexicons.jobs import ensure_lexicon
from memory.lexicons.suitability import score_suitability
from memory.remembered.teaching import learn_between, teachers_of
from memory.resources import aligner_named, build_aligner, prepare, preset_named
from memory.statistical_rows import statistical_rows
from memory.statistics import ensure_statistics, statistics_for

PAIRS_A_CHUNK = 100
# Quick aligners would spend small chunks on leases and commits, and on idle cores.
LARGER_CHUNKS = {StatisticalAligner.name: 4000, NeuralAligner.name: 250}
LEARNING, PREPARING, ALIGNING = range(3)
TAUGHT = {Need.SAVED_WORK, Need.LEXICON}  # A lexicon may have entries collected from the gold.


@transaction.atomic
def start_alignment(
    corpus: Corpus,
    aligner_name: str,
    *,
    learn_from: Layer | None = None,
    layer_name: str | None = None,
    preset: str = "",
    user: User | None = None,
    in_foreground: bool = False,
) -> Job:
    """With no `learn_from`, the aligner learns from the layers that teach."""
    aligner = aligner_named(aligner_name)
    preset = preset_named(aligner, preset)
    layer = aligner_layer(corpus, layer_name or aligner.name, aligner.name)
    if layer == learn_from:
        raise UserError(
            f"“{layer}” cannot be learned from and written at once. Name another layer."
        )
    teachers = [learn_from] if learn_from else teachers_of(corpus).exclude(pk=layer.pk)
    teacher_ids = [teacher.pk for teacher in teachers if aligner.needs & TAUGHT]
    size = LARGER_CHUNKS.get(aligner.name, PAIRS_A_CHUNK)
    chunks = [
        *chunks_over(_pairs_to_learn(aligner, corpus, teacher_ids), PAIRS_A_CHUNK, LEARNING),
        Chunk(stage=PREPARING),
        *chunks_over(corpus.pair_count, size, ALIGNING),
    ]
    return start_job(
        AlignJob,
        f"Align with {aligner.name}{preset and f' ({preset})'} into “{layer}”",
        chunks,
        corpus=corpus,
        user=user,
        params={
            "aligner": aligner.name,
            "layer": layer.pk,
            "teachers": teacher_ids,
            "preset": preset,
        },
        in_foreground=in_foreground,
    )


def _pairs_to_learn(aligner: type[Aligner], corpus: Corpus, teacher_ids: Sequence[int]) -> int:
    return corpus.pair_count if teacher_ids and Need.SAVED_WORK in aligner.needs else 0


class AlignJob(JobKind):
    name = "align"

    def run(self, chunk: Chunk, report: Report) -> None:
        corpus, params = self.corpus, self.job.params
        if chunk.stage == LEARNING:
            for teacher in corpus.layers.filter(pk__in=params["teachers"]):
                learn_between(teacher, chunk.first, chunk.last)
            return
        if chunk.stage == PREPARING:
            self._prepare(aligner_named(params["aligner"]), report)
            return
        layer = corpus.layers.get(pk=params["layer"])
        if params["aligner"] == StatisticalAligner.name and (model := statistics_for(corpus)):
            replace_rows(layer, statistical_rows(model, corpus, chunk.first, chunk.last))
            return
        aligner = build_aligner(
            params["aligner"], corpus, params["teachers"], params.get("preset", "")
        )
        if missing := set(params.get("models", ())) - _models_of(aligner):
            raise UserError(
                f"One worker lacks the {' and the '.join(sorted(missing))} that another prepared. "
                "All workers need the same ALIGNAPP_SHARED_DIR and ALIGNAPP_ENCODER."
            )
        pairs = list(pairs_between(corpus, chunk.first, chunk.last))
        if aligner.needs & {Need.TAGS, Need.PARSE}:
            analyse_pairs(corpus, pairs)
        sentences = [pair.bisentence for pair in pairs]
        proposals = aligner.align([Query(pair, bicliques=False) for pair in sentences])
        replace_alignments(
            layer,
            {pair: proposal.links for pair, proposal in zip(pairs, proposals, strict=True)},
            dict(zip(pairs, map(pair_confidence, sentences, proposals), strict=True)),
            {pair: proposal.phrasing for pair, proposal in zip(pairs, proposals, strict=True)},
        )
        if isinstance(aligner, PhraseAligner):
            score_suitability(corpus, pairs)

    def _prepare(self, aligner: type[Aligner], report: Report) -> None:
        corpus, teacher_ids = self.corpus, self.job.params["teachers"]
        # Training counts as one more pass over the pairs, and can be cancelled like one.
        before, after = _pairs_to_learn(aligner, corpus, teacher_ids), corpus.pair_count
        for need, ensure in ((Need.STATISTICS, ensure_statistics), (Need.LEXICON, ensure_lexicon)):
            if need in aligner.needs:
                ensure(corpus, lambda done, of: report(before + done, before + of + after))
        notes = prepare(aligner, corpus, teacher_ids)
        models = sorted(_models_of(build_aligner(aligner.name, corpus, teacher_ids)))
        params = {**self.job.params, "models": models}
        Job.objects.filter(pk=self.job.pk).update(notes=notes, params=params)


def _models_of(aligner: Aligner) -> set[str]:
    """A worker without one of them would still give links, but poorer ones."""
    names = ("statistics", "encoder", "classifier")
    return {name for name in names if getattr(aligner.resources, name) is not None}
