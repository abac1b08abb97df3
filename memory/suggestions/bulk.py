"""Running an aligner over a whole corpus, into a layer of its own.

The links are staged, and replace the layer in the transaction that ends the job.
"""

from collections.abc import Sequence

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet, TextField
from django.db.models.fields.json import KT
from django.db.models.functions import Cast

from annotation.actions.alignments import replace_alignments, replace_rows
from annotation.actions.layers import aligner_layer
from annotation.actions.names import checked_name
from annotation.actions.staging import (
    clear_staging,
    continue_revisions,
    replace_layer,
    reveal_layer,
    stage_layers,
    staged_layers,
)
from annotation.bitext.records import LayerRecord
from annotation.db.locks import lock_corpus
from annotation.errors import UserError
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report, chunks_over
from annotation.models import Chunk, Corpus, Job, JobStatus, Layer, LayerKind
from annotation.queries.corpora import pairs_between
from annotation.sweep import clear_up_after
from memory.fragments.jobs import learn_between, teachers_of
from memory.lexicon.jobs import ensure_lexicon
from memory.lexicon.suitability import score_suitability
from memory.methods.aligners.base import Aligner, Need, Query
from memory.methods.aligners.confidence import pair_confidence
from memory.methods.aligners.neural import NeuralAligner
from memory.methods.aligners.phrases import PhraseAligner
from memory.methods.aligners.statistical import StatisticalAligner
from memory.suggestions.resources import aligner_named, build_aligner, prepare, preset_named
from memory.suggestions.statistical_rows import statistical_rows
from memory.training.analysis import analyse_pairs
from memory.training.statistical import ensure_statistics, statistics_for

PAIRS_A_CHUNK = 100
# Quick aligners would spend small chunks on leases and commits, and on idle cores.
LARGER_CHUNKS = {StatisticalAligner.name: 4000, NeuralAligner.name: 250}
LEARNING, PREPARING, ALIGNING = range(3)
TAUGHT = {Need.SAVED_WORK, Need.LEXICON}  # A lexicon may have entries collected from the gold.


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
    """With no `learn_from`, it learns from the layers that teach.

    Returns the job that workers are running already, if it is the same in every respect.
    """
    aligner = aligner_named(aligner_name)
    preset = preset_named(aligner, preset)
    name = checked_name(layer_name or aligner.name, "layer")
    if (layer := aligner_layer(corpus, name)) and layer == learn_from:
        raise UserError(
            f"“{layer}” cannot be learned from and written at once. Name another layer."
        )
    teachers = [learn_from] if learn_from else teachers_of(corpus).exclude(name=name)
    teacher_ids = [teacher.pk for teacher in teachers if aligner.needs & TAUGHT]
    size = LARGER_CHUNKS.get(aligner.name, PAIRS_A_CHUNK)
    chunks = [
        *chunks_over(_pairs_to_learn(aligner, corpus, teacher_ids), PAIRS_A_CHUNK, LEARNING),
        Chunk(stage=PREPARING),
        *chunks_over(corpus.pair_count, size, ALIGNING),
    ]
    params = {
        "aligner": aligner.name,
        "name": name,
        "teachers": teacher_ids,
        "preset": preset,
        "pair_count": corpus.pair_count,
    }
    if in_foreground:  # A command that was killed has left its staged links.
        clear_up_after(corpus.jobs.filter(kind=AlignJob.name, pk__in=Chunk.objects.values("job")))
    with transaction.atomic():
        lock_corpus(corpus)
        last = _runs_into(corpus, name).first()
        is_shared = last and last.is_active and not (last.in_foreground or in_foreground)
        if last and is_shared and params.items() <= last.params.items():
            return last
        job = start_job(
            AlignJob,
            f"Align with {aligner.name}{preset and f' ({preset})'} into “{name}”",
            chunks,
            corpus=corpus,
            user=user,
            params=params,
            in_foreground=in_foreground,
        )
        stage_layers(job, [LayerRecord(name, author=aligner.name)], LayerKind.ALIGNER)
    return job


def _runs_into(corpus: Corpus, name: str) -> QuerySet[Job]:
    """The latest first."""
    runs = corpus.jobs.filter(kind=AlignJob.name).alias(name=Cast(KT("params__name"), TextField()))
    return runs.filter(name=name)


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
        if "staging" not in params:  # Release 0.1.0 began it, and wrote straight into the layer.
            self._align(corpus.layers.get(pk=params["layer"]), chunk.first, chunk.last)
            return
        self._check_not_overtaken()
        [staged] = staged_layers(self.job)
        self._stage(staged, chunk.first, chunk.last)
        if layer := aligner_layer(corpus, staged.name):
            continue_revisions(layer, staged, pairs_between(corpus, chunk.first, chunk.last))

    def finish(self) -> None:
        lock_corpus(self.corpus)
        for staged in staged_layers(self.job):
            self._check_not_overtaken()
            if layer := aligner_layer(self.corpus, staged.name):
                replace_layer(layer, staged)
            else:
                reveal_layer(staged, self.corpus)
        clear_staging(self.job)

    def abandon(self) -> None:
        clear_staging(self.job)

    def _check_not_overtaken(self) -> None:
        """Of two runs into one layer, the one that was asked for last has the last word."""
        name = self.job.params["name"]
        if _runs_into(self.corpus, name).filter(pk__gt=self.job.pk, status=JobStatus.DONE).exists():
            raise UserError(f"A later run has replaced “{name}”, so this one was dropped.")

    def _stage(self, staged: Layer, first: int, last: int) -> None:
        """A pair whose tokens were edited meanwhile is aligned again, as its links were refused."""
        versions = pairs_between(self.corpus, first, last).values_list("number", "token_version")
        before = set(versions)
        self._align(staged, first, last)
        for number, _ in set(versions.all()) - before:
            self._stage(staged, number, number)

    def _align(self, layer: Layer, first: int, last: int) -> None:
        corpus, params = self.corpus, self.job.params
        if params["aligner"] == StatisticalAligner.name and (model := statistics_for(corpus)):
            replace_rows(layer, statistical_rows(model, corpus, first, last))
            return
        aligner = build_aligner(
            params["aligner"], corpus, params["teachers"], params.get("preset", "")
        )
        if missing := set(params.get("models", ())) - _models_of(aligner):
            raise UserError(
                f"One worker lacks the {' and the '.join(sorted(missing))} that another prepared. "
                "All workers need the same ALIGNAPP_SHARED_DIR and ALIGNAPP_ENCODER."
            )
        pairs = list(pairs_between(corpus, first, last))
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
