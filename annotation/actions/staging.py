"""Layers that a job fills in many short transactions, where nobody sees them.

They wait in a corpus that is never ready, so no query of the real corpus has to know of them.
"""

from collections.abc import Iterable

from django.db import transaction

from annotation.actions.layers import purge_layer
from annotation.bitext.records import LayerRecord
from annotation.models import Corpus, Job, Layer, LayerKind


@transaction.atomic
def stage_layers(job: Job, records: Iterable[LayerRecord]) -> list[Layer]:
    holder = Corpus.objects.create(name=f"Layers of job {job.pk}")
    job.params["staging"] = holder.pk
    job.save(update_fields=["params"])
    return [
        holder.layers.create(
            name=record.name,
            kind=LayerKind.IMPORTED,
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


def clear_staging(job: Job) -> None:
    for layer in staged_layers(job):
        purge_layer(layer)
    Corpus.objects.filter(pk=job.params.get("staging", 0)).delete()
