"""Keeping the memory in step with a layer's finished alignments."""

from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import blake2b
from itertools import chain
from typing import Any

from django.db.models import BooleanField, ExpressionWrapper, F, Q, QuerySet

from annotation.batches import batched
from annotation.models import Alignment, Status
from memory.fragments.counting import counting
from memory.methods.fragments.fragment import Example
from memory.methods.fragments.segment import segment
from memory.models import FragmentExample, TrainingExample

# Raise it when segmentation or conditions change: every pair is then learned again.
METHOD_VERSION = 1
# People's saves wait behind a write, so each one is short.
PAIRS_PER_WRITE = 10

_STAMP = ("revision", "updated_at", "token_version", "source_analysed", "target_analysed")


@dataclass(frozen=True)
class _Reading:
    """What a finished alignment teaches, worked out before any lock is taken."""

    stamp: tuple[Any, ...]
    fingerprint: str
    examples: list[Example]


def learn_pairs(layer_id: int, pair_ids: Sequence[int]) -> bool:
    """Make the memory agree with the layer on these pairs. Says whether it had to change.

    It may be repeated, and run by several workers at once.
    """
    changed = False
    for batch in batched(dict.fromkeys(pair_ids), PAIRS_PER_WRITE):
        while batch:
            wrote, batch = _write(layer_id, batch, _read(layer_id, batch))
            changed |= wrote
    return changed


def pairs_to_learn(layer_id: int) -> list[int]:
    """The pairs finished, edited, analysed, reopened or deleted since they were last learned."""
    finished, training_examples = (
        _finished(layer_id),
        TrainingExample.objects.filter(layer=layer_id),
    )
    current = training_examples.filter(method_version=METHOD_VERSION).values_list("pair", *_STAMP)
    unlearned = finished.values_list("pair", *_STAMP).difference(current)
    undone = training_examples.values_list("pair").difference(finished.values_list("pair"))
    return sorted(row[0] for row in chain(unlearned, undone))


def _finished(layer_id: int) -> QuerySet[Any]:
    def is_analysed(side: str) -> ExpressionWrapper:
        return ExpressionWrapper(Q(**{f"pair__{side}_analysis__isnull": False}), BooleanField())

    return Alignment.objects.filter(layer=layer_id, status=Status.DONE).annotate(
        token_version=F("pair__token_version"),
        source_analysed=is_analysed("source"),
        target_analysed=is_analysed("target"),
    )


def _finished_among(layer_id: int, pair_ids: list[int]) -> QuerySet[Any]:
    return _finished(layer_id).filter(pair__in=pair_ids)


def _read(layer_id: int, pair_ids: list[int]) -> dict[int, _Reading]:
    readings = {}
    for alignment in _finished_among(layer_id, pair_ids).select_related("pair"):
        examples = segment(alignment.pair.bisentence, alignment.link_set)
        taught = repr([(example.fragment.digest, *example[1:]) for example in examples])
        fingerprint = blake2b(taught.encode(), digest_size=12).hexdigest()
        readings[alignment.pair_id] = _Reading(_stamp_of(alignment), fingerprint, examples)
    return readings


def _write(
    layer_id: int, pair_ids: list[int], readings: dict[int, _Reading]
) -> tuple[bool, list[int]]:
    """Say whether the memory changed, and which pairs were saved again since they were read."""
    with counting(layer_id) as tally:
        # Another worker may have learned a later save meanwhile, which this must not undo.
        now = _finished_among(layer_id, pair_ids).values_list("pair", *_STAMP)
        stamps = {row[0]: row[1:] for row in now}
        read = {pair_id: reading.stamp for pair_id, reading in readings.items()}
        overtaken = [pair_id for pair_id in pair_ids if stamps.get(pair_id) != read.get(pair_id)]
        settled = set(pair_ids).difference(overtaken)
        new = {pair_id: readings[pair_id] for pair_id in sorted(settled & readings.keys())}

        outdated = []
        for training_example in TrainingExample.objects.filter(layer=layer_id, pair__in=settled):
            reading = new.get(training_example.pair_id)
            if reading and reading.fingerprint == training_example.fingerprint:
                _restamp(training_example, new.pop(training_example.pair_id))
            else:
                outdated.append(training_example.pk)

        withdrawn = FragmentExample.objects.filter(training_example__in=outdated)
        tally.withdraw(withdrawn.values_list("digest", flat=True))
        TrainingExample.objects.filter(pk__in=outdated).delete()
        tally.add(example.fragment for reading in new.values() for example in reading.examples)
        _record(layer_id, new)
    return bool(outdated or new), overtaken


def _record(layer_id: int, readings: dict[int, _Reading]) -> None:
    training_examples = TrainingExample.objects.bulk_create(
        TrainingExample(layer_id=layer_id, pair_id=pair_id, **_training_example_fields(reading))
        for pair_id, reading in readings.items()
    )
    FragmentExample.objects.bulk_create(
        FragmentExample(
            training_example_id=training_example.pk,
            digest=fragment.digest,
            source_start=top,
            target_start=left,
        )
        for training_example in training_examples
        for fragment, top, left in readings[training_example.pair_id].examples
    )


def _restamp(training_example: TrainingExample, reading: _Reading) -> None:
    """Note a save that teaches nothing new, such as a change of label."""
    if (_stamp_of(training_example), training_example.method_version) != (
        reading.stamp,
        METHOD_VERSION,
    ):
        TrainingExample.objects.filter(pk=training_example.pk).update(
            **_training_example_fields(reading)
        )


def _stamp_of(row: Alignment | TrainingExample) -> tuple[Any, ...]:
    return tuple(getattr(row, name) for name in _STAMP)


def _training_example_fields(reading: _Reading) -> dict[str, Any]:
    stamp = dict(zip(_STAMP, reading.stamp, strict=True))
    return {**stamp, "method_version": METHOD_VERSION, "fingerprint": reading.fingerprint}
