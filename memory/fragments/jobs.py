"""Keeping the memory in step with the layers that teach it."""

from collections.abc import Sequence

from django.db.models import F, QuerySet

from annotation.jobs.control import start_job
from annotation.jobs.delivery import BULK, INTERACTIVE, deliver
from annotation.jobs.kinds import JobKind, Report, chunks_over
from annotation.models import Alignment, Chunk, Corpus, Layer, Status
from annotation.queries.corpora import pairs_between
from annotation.queries.permissions import Access
from memory.fragments.learning import learn_pairs, pairs_to_learn
from memory.methods.aligners.adaptive import AdaptiveAligner
from memory.models import LearningProgress, Lesson
from memory.training.analysis import analyse_pairs
from memory.training.neural import EncoderState, encoder_status

PAIRS_A_CHUNK = 100
FEW_PAIRS = 20  # So few are learned at once, with no job to show for it.


def teachers_of(corpus: Corpus) -> QuerySet[Layer]:
    return corpus.layers.filter(teaches=True)


def teachers_for(access: Access) -> QuerySet[Layer]:
    """In a blind corpus only the person's own, whatever their role: suggestions replay links."""
    teachers = teachers_of(access.corpus)
    return teachers.filter(owner=access.user) if access.corpus.is_blind else teachers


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
    """`adaptive` does without them once it has the encoder, and then nobody waits for them."""
    is_adaptive = corpus.aligner in ("", AdaptiveAligner.name)
    return not (is_adaptive and encoder_status().state == EncoderState.READY)


def layers_behind() -> QuerySet[Layer]:
    teachers = Layer.objects.filter(teaches=True, corpus__is_ready=True)
    return teachers.exclude(progress__checked_version=F("version"))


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
        rows.filter(layer=layer, pair__in=pairs) for rows in (Alignment.objects, Lesson.objects)
    ]
    learn(layer, sorted({pk for rows in touched for pk in rows.values_list("pair", flat=True)}))


def catch_up(layer: Layer) -> None:
    """Learn whatever no message told us of."""
    corpus = layer.corpus
    if corpus.jobs.active().filter(kind=LearnJob.name, params__layer=layer.pk).exists():
        return
    missed = pairs_to_learn(layer.pk)
    if len(missed) > PAIRS_A_CHUNK:
        chunks = chunks_over(corpus.pair_count, PAIRS_A_CHUNK)
        start_job(
            LearnJob, f"Learn from “{layer}”", chunks, corpus=corpus, params={"layer": layer.pk}
        )
    elif missed:
        learn(layer, missed)
    LearningProgress.objects.update_or_create(
        layer=layer, defaults={"checked_version": layer.version}
    )


class LearnJob(JobKind):
    name = "learn"

    def run(self, chunk: Chunk, report: Report) -> None:
        if layer := teachers_of(self.corpus).filter(pk=self.job.params["layer"]).first():
            learn_between(layer, chunk.first, chunk.last)
