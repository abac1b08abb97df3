"""Keeping the memory in step with the layers that teach it."""

from collections.abc import Sequence

from django.db.models import F, QuerySet

from annotation.jobs.control import start_job
from annotation.jobs.delivery import BULK, INTERACTIVE, deliver
from annotation.jobs.kinds import JobKind, Report, batches_over
from annotation.models import Alignment, Batch, Corpus, Layer, Status
from annotation.queries.corpora import pairs_between
from annotation.queries.permissions import Access
from memory.fragments.learning import learn_pairs, pairs_to_learn
from memory.methods.aligners.registry import DEFAULT_ALIGNER, aligner_named
from memory.models import LearningProgress, TrainingExample
from memory.training.analysis import analyse_pairs
from memory.training.neural import EncoderState, encoder_status

PAIRS_PER_BATCH = 100
FEW_PAIRS = 20  # So few are learned at once, with no job to show for it.


def training_layers(corpus: Corpus) -> QuerySet[Layer]:
    return corpus.layers.filter(teaches=True)


def training_layers_for(access: Access) -> QuerySet[Layer]:
    """In a blind corpus only the person's own, whatever their role: suggestions replay links."""
    layers = training_layers(access.corpus)
    return layers.filter(owner=access.user) if access.corpus.is_blind else layers


def follow(layer: Layer, pair_ids: Sequence[int] | None) -> None:
    """Have a worker learn what has just changed in a layer."""
    if not layer.teaches:
        return
    if pair_ids is not None and len(pair_ids) <= FEW_PAIRS:
        queue = INTERACTIVE if _suggests_from_fragments(layer.corpus) else BULK
        deliver("memory.tasks.learn", layer.pk, list(pair_ids), queue=queue)
    else:
        deliver("memory.tasks.catch_up", layer.pk, queue=BULK)


def _suggests_from_fragments(corpus: Corpus) -> bool:
    """If not, nobody is waiting for them."""
    has_encoder = encoder_status().state == EncoderState.READY
    return aligner_named(corpus.aligner or DEFAULT_ALIGNER).reads_fragments(has_encoder)


def layers_behind() -> QuerySet[Layer]:
    layers = Layer.objects.filter(teaches=True, corpus__is_ready=True)
    return layers.exclude(progress__checked_version=F("version"))


def learn(layer: Layer, pair_ids: Sequence[int]) -> None:
    done = layer.alignments.filter(pair__in=pair_ids, status=Status.DONE).select_related("pair")
    analyse_pairs(layer.corpus, [alignment.pair for alignment in done])
    if learn_pairs(layer.pk, pair_ids):
        LearningProgress.objects.get_or_create(layer=layer)
        LearningProgress.objects.filter(layer=layer).update(changes=F("changes") + 1)


def learn_between(layer: Layer, first: int, last: int) -> None:
    """Only the pairs that it has touched: a person's layer is empty over most of a large corpus."""
    pairs = pairs_between(layer.corpus, first, last).values("pk")
    touched = [
        rows.filter(layer=layer, pair__in=pairs)
        for rows in (Alignment.objects, TrainingExample.objects)
    ]
    learn(layer, sorted({pk for rows in touched for pk in rows.values_list("pair", flat=True)}))


def catch_up(layer: Layer) -> None:
    """Learn whatever no message told us of."""
    corpus = layer.corpus
    if corpus.jobs.active().filter(kind=LearnJob.name, params__layer=layer.pk).exists():
        return
    missed = pairs_to_learn(layer.pk)
    if len(missed) > PAIRS_PER_BATCH:
        batches = batches_over(corpus.last_number, PAIRS_PER_BATCH)
        start_job(
            LearnJob, f"Learn from “{layer}”", batches, corpus=corpus, params={"layer": layer.pk}
        )
    elif missed:
        learn(layer, missed)
    LearningProgress.objects.update_or_create(
        layer=layer, defaults={"checked_version": layer.version}
    )


class LearnJob(JobKind):
    name = "learn"

    def run(self, batch: Batch, report: Report) -> None:
        if layer := training_layers(self.corpus).filter(pk=self.job.params["layer"]).first():
            learn_between(layer, batch.first, batch.last)
