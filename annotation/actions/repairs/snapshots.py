"""Keeping all that a repair replaces in a pair, and reading it back."""

from collections.abc import Sequence
from typing import Any

from django.contrib.auth.models import User

from annotation.bitext.sentences import SIDES, BiSentence
from annotation.models import Alignment, Pair, PairEdit, Repair, ReplacedAlignment, Revision
from annotation.models.alignments import STATE_FIELDS
from annotation.models.pairs import stored_metadata

PAIR_DETAILS = ("ref", "metadata", "opens", "pairing_confidence", "is_confirmed", "suitability")
_ALIGNMENT_DETAILS = ("merged_by", "confidence")
_KEPT = (*STATE_FIELDS, "layer_id", "flag", "phrasing")


def keep(
    pair: Pair,
    alignments: Sequence[Alignment],
    places: object,
    repair: Repair,
    user: User | None,
    reverts: PairEdit | None,
    is_removed: bool,
) -> None:
    threads = pair.threads.values_list("pk", "source_words", "target_words", "is_resolved")
    edit = pair.edits.create(
        repair=repair,
        change=places,
        sentences={
            x: [getattr(pair, f"{x}_{y}") for y in ("text", "tokens", "analysis")] for x in SIDES
        },
        thread_words={pk: rest for pk, *rest in threads},
        details={name: getattr(pair, name) for name in PAIR_DETAILS}
        | {"assigned": list(pair.assignments.order_by("pk").values_list("user", flat=True))},
        reverts=reverts,
        edited_by=user,
    )
    ReplacedAlignment.objects.bulk_create(
        ReplacedAlignment(
            edit=edit,
            details={name: getattr(one, name) for name in _ALIGNMENT_DETAILS}
            | {"history": _history(one) if is_removed else []},
            **{name: getattr(one, name) for name in _KEPT},
        )
        for one in alignments
    )


def pair_before(edit: PairEdit) -> BiSentence:
    sides = edit.sentence_before("source"), edit.sentence_before("target")
    return BiSentence(*sides, edit.details["ref"], stored_metadata(edit.details["metadata"]))


def alignment_before(original: ReplacedAlignment) -> dict[str, Any]:
    """Its columns, bar the layer and the revision."""
    names = (name for name in _KEPT if name not in ("layer_id", "revision"))
    details = {name: original.details[name] for name in _ALIGNMENT_DETAILS}
    return {name: getattr(original, name) for name in names} | details


def restore_history(alignment: Alignment, original: ReplacedAlignment) -> None:
    versions = original.details["history"]
    authors = set(
        User.objects.filter(pk__in=[x["saved_by_id"] for x in versions]).values_list(
            "pk", flat=True
        )
    )
    Revision.objects.bulk_create(
        Revision(
            alignment=alignment,
            **x | ({} if x["saved_by_id"] in authors else {"saved_by_id": None}),
        )
        for x in versions
    )


def _history(alignment: Alignment) -> list[dict[str, Any]]:
    """A removed pair has no alignments, so that nothing which counts or reads a layer sees it."""
    versions = alignment.history.values(*STATE_FIELDS, "saved_by_id")
    return [one | {"updated_at": one["updated_at"].isoformat()} for one in versions]
