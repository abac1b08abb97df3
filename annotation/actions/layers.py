"""Making, changing and deleting layers."""

import itertools
from typing import Any

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction

from annotation.actions.alignments import note_finished_work
from annotation.errors import UserError
from annotation.models import Alignment, Corpus, Layer, LayerKind
from annotation.queries.corpora import layer_among


def layer_named(corpus: Corpus, name: str) -> Layer:
    """For commands, which see every layer. Pages and routes ask their Access."""
    return layer_among(corpus.layers.all(), name, corpus)


def the_one_layer(corpus: Corpus, name: str, unique: dict[str, Any], **fields: Any) -> Layer:
    """The layer that `unique` picks out, made on first use under the nearest free name."""
    free_names = itertools.chain([name], (f"{name} ({count})" for count in itertools.count(2)))
    while (layer := corpus.layers.filter(**unique).first()) is None:
        try:
            with transaction.atomic():
                return corpus.layers.create(name=next(free_names), **unique, **fields)
        except IntegrityError:
            continue  # An imported layer has the name, or another request has just made this one.
    return layer


def personal_layer(corpus: Corpus, user: User) -> Layer:
    name = user.get_username()
    return the_one_layer(
        corpus, name, {"owner": user}, kind=LayerKind.PERSON, author=name, teaches=True
    )


def aligner_layer(corpus: Corpus, name: str) -> Layer | None:
    """The layer that an aligner would replace, which is never a person's or a file's."""
    layer = corpus.layers.filter(name=name).first()
    if layer and layer.kind != LayerKind.ALIGNER:
        raise UserError(
            f"The layer “{name}” was not made by an aligner, and would be overwritten. "
            "Choose another name."
        )
    return layer


@transaction.atomic
def set_teaching(layer: Layer, teaches: bool) -> None:
    layer.teaches = teaches
    layer.save(update_fields=["teaches"])
    note_finished_work(layer, None)


def delete_layer(layer: Layer) -> None:
    """What it taught goes with it. Only a layer that can be imported or run again may go."""
    if layer.kind not in (LayerKind.IMPORTED, LayerKind.ALIGNER):
        raise UserError("A person's layer and the gold are never deleted.")
    if layer.corpus.jobs.active().exists():
        raise UserError("A job may be using this layer. Wait for the jobs to end, or cancel them.")
    purge_layer(layer)


def purge_layer(layer: Layer) -> None:
    """In short transactions, so that nobody's save waits on it."""
    while ids := list(layer.alignments.values_list("pk", flat=True)[:500]):
        Alignment.objects.filter(pk__in=ids).only("pk").delete()
    layer.delete()


def give_layer(layer: Layer, user: User) -> None:
    """For a person's layer that was imported before they had an account here."""
    if layer.kind != LayerKind.PERSON or layer.owner_id:
        raise UserError(f"“{layer}” is not a person's layer that is waiting for its author.")
    try:
        with transaction.atomic():
            Layer.objects.filter(pk=layer.pk, owner=None).update(owner=user)
    except IntegrityError:
        raise UserError(f"{user.get_username()} already has a layer in this corpus.") from None
