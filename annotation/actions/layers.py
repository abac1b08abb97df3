"""Making, changing and deleting layers."""

import itertools

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction

from annotation.actions.alignments import note_finished_work
from annotation.actions.names import checked_name
from annotation.errors import UserError
from annotation.models import Corpus, Layer, LayerKind


def layer_named(corpus: Corpus, name: str) -> Layer:
    layer = corpus.layers.filter(name=name).first()
    if layer is None:
        names = ", ".join(corpus.layers.values_list("name", flat=True)) or "none yet"
        raise UserError(f"“{corpus}” has no layer named “{name}”. Its layers: {names}.")
    return layer


def personal_layer(corpus: Corpus, user: User) -> Layer:
    """The person's own layer, made on first use."""
    name = user.get_username()
    free_names = itertools.chain([name], (f"{name} ({count})" for count in itertools.count(2)))
    while (layer := corpus.layers.filter(owner=user).first()) is None:
        try:
            with transaction.atomic():
                return corpus.layers.create(
                    name=next(free_names),
                    kind=LayerKind.PERSON,
                    owner=user,
                    author=name,
                    teaches=True,
                )
        except IntegrityError:
            continue  # An imported layer has the name, or another tab has just made this one.
    return layer


def aligner_layer(corpus: Corpus, name: str, aligner: str) -> Layer:
    """The layer that an aligner may write over, which is never a person's or a file's."""
    layer, _ = corpus.layers.get_or_create(
        name=checked_name(name, "layer"), defaults={"kind": LayerKind.ALIGNER}
    )
    if layer.kind != LayerKind.ALIGNER:
        raise UserError(
            f"The layer “{name}” was not made by an aligner, and would be overwritten. "
            "Choose another name."
        )
    layer.author = aligner
    layer.save(update_fields=["author"])
    return layer


@transaction.atomic
def set_teaching(layer: Layer, teaches: bool) -> None:
    layer.teaches = teaches
    layer.save(update_fields=["teaches"])
    note_finished_work(layer, None)
