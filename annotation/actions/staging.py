"""Layers that a job fills in many short transactions, where nobody sees them.

They wait in a corpus that is never ready, so no query of the real corpus has to know of them.
"""

from collections.abc import Iterable

from django.db import transaction
from django.db.models import OuterRef, QuerySet, Subquery
from django.db.models.functions import Coalesce

from annotation.actions.alignments import note_finished_work
from annotation.actions.layers import purge_layer
from annotation.actions.purging import dependants_of
from annotation.bitext.records import LayerRecord
from annotation.db.bulk_alignments import delete_alignments
from annotation.db.locks import lock_pairs
from annotation.models import Alignment, Corpus, Job, Layer, LayerKind, Pair, ReplacedAlignment


@transaction.atomic
def stage_layers(
    job: Job, records: Iterable[LayerRecord], kind: LayerKind = LayerKind.IMPORTED
) -> list[Layer]:
    holder = Corpus.objects.create(name=f"Layers of job {job.pk}")
    job.params["staging"] = holder.pk
    job.save(update_fields=["params"])
    return [
        holder.layers.create(
            name=record.name,
            kind=kind,
            author=record.author,
            model_labelled=record.model_labelled,
        )
        for record in records
    ]


def staged_layers(job: Job) -> list[Layer]:
    return list(Layer.objects.filter(corpus=job.params.get("staging", 0)))


def reveal_layer(layer: Layer, corpus: Corpus) -> None:
    layer.corpus = corpus
    layer.save(update_fields=["corpus"])


def continue_revisions(layer: Layer, staged: Layer, pairs: QuerySet[Pair]) -> None:
    """Number each staged alignment as the next revision of the one that it will replace."""
    replaced = layer.alignments.filter(pair=OuterRef("pair")).values("revision")
    staged.alignments.filter(pair__in=pairs).update(revision=Coalesce(Subquery(replaced), 0) + 1)


@transaction.atomic
def replace_layer(layer: Layer, staged: Layer) -> None:
    """Give the layer the staged alignments and author in place of its own.

    The rows move, which takes longer than swapping the two layers would. But the layer keeps its
    id, by which addresses, other jobs and the memory know it.
    """
    lock_pairs(layer.corpus_id)  # A token edit must see these rows before the move, or after it.
    for dependant, field in dependants_of(Alignment):
        dependant._base_manager.filter(**{f"{field}__layer": layer}).delete()
    delete_alignments(layer)
    staged.alignments.update(layer=layer)
    # Undoing a token edit must not bring back links of the run before.
    ReplacedAlignment.objects.filter(layer=layer).delete()
    ReplacedAlignment.objects.filter(layer=staged).update(layer=layer)
    layer.author = staged.author
    layer.save(update_fields=["author"])
    note_finished_work(layer, None)


def clear_staging(job: Job) -> None:
    for layer in staged_layers(job):
        purge_layer(layer)
    Corpus.objects.filter(pk=job.params.get("staging", 0)).delete()
