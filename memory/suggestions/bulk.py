"""Running an aligner over a whole corpus, into a layer of its own.

The links are staged, and replace the layer in the transaction that ends the job.
"""

from collections.abc import Sequence
from pathlib import Path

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
from annotation.db.bulk_alignments import BulkRow
from annotation.db.locks import lock_corpus
from annotation.errors import UserError
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report, batches_over
from annotation.jobs.runner import clear_up_after
from annotation.models import Batch, Corpus, Job, JobStatus, Layer, LayerKind, Pair
from annotation.models.links import encode_arrays
from annotation.queries.corpora import pairs_between
from memory.fragments.jobs import learn_between, training_layers
from memory.lexicon.suitability import score_suitability
from memory.methods.aligners.adaptive import AdaptiveAligner
from memory.methods.aligners.base import Aligner, Need
from memory.methods.aligners.confidence import pair_confidence
from memory.methods.aligners.registry import aligner_named, preset_named
from memory.methods.interface import Query
from memory.methods.windows import is_long
from memory.suggestions.portable import aligner_from
from memory.suggestions.resources import Setup
from memory.training.analysis import analyse_pairs
from memory.training.tokens import tokens_between

LEARNED_PAIRS_PER_BATCH = 100
LEARNING, PREPARING, ALIGNING = range(3)

SMALL_CORPUS = 200
NO_LINKS = "No link was found. The corpus may be too small for this aligner: try adaptive."


def start_alignment(
    corpus: Corpus,
    aligner_name: str,
    *,
    learn_from: Layer | None = None,
    layer_name: str | None = None,
    preset: str = "",
    model: Path | None = None,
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
    if model and (learn_from or aligner.name != AdaptiveAligner.name):
        raise UserError("A model file is for --aligner adaptive, in place of --learn-from.")
    layers = (
        [learn_from] if learn_from else [] if model else training_layers(corpus).exclude(name=name)
    )
    layer_ids = [one.pk for one in layers if Setup(aligner.name, corpus).reads_layers]
    batches = [
        *batches_over(
            _pairs_to_learn(aligner, corpus, layer_ids), LEARNED_PAIRS_PER_BATCH, LEARNING
        ),
        Batch(stage=PREPARING),
        *batches_over(corpus.last_number, aligner.pairs_per_batch, ALIGNING),
    ]
    params = {
        "aligner": aligner.name,
        "name": name,
        "teachers": layer_ids,
        "preset": preset,
        "pair_count": corpus.pair_count,
    } | ({"model": str(model)} if model else {})
    if in_foreground:  # A command that was killed has left its staged links.
        clear_up_after(corpus.jobs.filter(kind=AlignJob.name, pk__in=Batch.objects.values("job")))
    with transaction.atomic():
        lock_corpus(corpus)
        last = _runs_into(corpus, name).first()
        is_shared = last and last.is_active and not (last.in_foreground or in_foreground)
        if last and is_shared and params.items() <= last.params.items():
            return last
        job = start_job(
            AlignJob,
            f"Align with {aligner.name}{preset and f' ({preset})'} into “{name}”",
            batches,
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


def _pairs_to_learn(aligner: type[Aligner], corpus: Corpus, layer_ids: Sequence[int]) -> int:
    return corpus.pair_count if layer_ids and Need.SAVED_WORK in aligner.needs else 0


class AlignJob(JobKind):
    name = "align"

    def run(self, batch: Batch, report: Report) -> None:
        corpus, params = self.corpus, self.job.params
        if batch.stage == LEARNING:
            for teacher in corpus.layers.filter(pk__in=params["teachers"]):
                learn_between(teacher, batch.first, batch.last)
            return
        if batch.stage == PREPARING:
            self._prepare(report)
            return
        if "staging" not in params:  # Release 0.1.0 began it, and wrote straight into the layer.
            self._align(corpus.layers.get(pk=params["layer"]), batch.first, batch.last)
            return
        self._check_not_overtaken()
        [staged] = staged_layers(self.job)
        self._stage(staged, batch.first, batch.last)
        if layer := aligner_layer(corpus, staged.name):
            continue_revisions(layer, staged, pairs_between(corpus, batch.first, batch.last))

    def finish(self) -> None:
        lock_corpus(self.corpus)
        for staged in staged_layers(self.job):
            self._check_not_overtaken()
            if self.corpus.pair_count <= SMALL_CORPUS and not any(
                x.link_set.links for x in staged.alignments.all()
            ):
                Job.objects.filter(pk=self.job.pk).update(notes=[*self.job.notes, NO_LINKS])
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

    @property
    def _setup(self) -> Setup:
        params = self.job.params
        return Setup(params["aligner"], self.corpus, params["teachers"], params.get("preset", ""))

    def _align(self, layer: Layer, first: int, last: int) -> None:
        corpus, model = self.corpus, self.job.params.get("model")
        aligner = aligner_from(model, corpus, self.job.pk)[0] if model else self._setup.load()
        if missing := set(self.job.params.get("models", ())) - _models_of(aligner):
            raise UserError(
                f"One worker lacks the {' and the '.join(sorted(missing))} that another prepared. "
                "All workers need the same ALIGNAPP_SHARED_DIR and ALIGNAPP_ENCODER."
            )
        pairs = pairs_between(corpus, first, last)
        if aligner.aligns_tokens:
            rows, long_ids = token_rows(aligner, corpus, first, last)
            replace_rows(layer, rows)
            pairs = pairs.filter(pk__in=long_ids)
        _align_pairs(aligner, list(pairs), layer, corpus)

    def _prepare(self, report: Report) -> None:
        if model := self.job.params.get("model"):
            Job.objects.filter(pk=self.job.pk).update(
                notes=aligner_from(model, self.corpus, self.job.pk)[1]
            )
            return
        setup = self._setup
        # Training counts as one more pass over the pairs, and can be cancelled like one.
        before = _pairs_to_learn(setup.aligner, self.corpus, setup.scope.layer_ids)
        after = self.corpus.pair_count
        notes = setup.prepare(lambda done, of: report(before + done, before + of + after))
        params = {**self.job.params, "models": sorted(_models_of(setup.load()))}
        Job.objects.filter(pk=self.job.pk).update(notes=notes, params=params)


def token_rows(
    aligner: Aligner, corpus: Corpus, first: int, last: int
) -> tuple[list[BulkRow], list[int]]:
    """The short pairs' rows, and the ids of the others. Objects would take longer than training."""
    keyed = list(zip(*tokens_between(corpus, first, last), strict=True))
    short = [(key, tokens) for key, tokens in keyed if not is_long(*tokens)]
    results = (
        result
        for block in aligner.align_tokens([tokens for _, tokens in short])
        for result in zip(
            encode_arrays(*block[:4]), block.pair_confidences.round(3).tolist(), strict=True
        )
    )
    rows = [
        BulkRow(token_version, pair_id, *result)
        for ((pair_id, token_version), _), result in zip(short, results, strict=True)
    ]
    return rows, [pair_id for (pair_id, _), tokens in keyed if is_long(*tokens)]


def _align_pairs(aligner: Aligner, pairs: list[Pair], layer: Layer, corpus: Corpus) -> None:
    if not pairs:
        return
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
    if aligner.rates_suitability:
        score_suitability(corpus, pairs)


def _models_of(aligner: Aligner) -> set[str]:
    """A worker without one of them would still give links, but poorer ones."""
    names = ("statistics", "encoder", "classifier")
    return {name for name in names if getattr(aligner.resources, name) is not None}
