"""Keeping all that a repair replaces in a pair, and reading it back."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from django.contrib.auth.models import User

from annotation.bitext.sentences import SIDES, BiSentence
from annotation.db.lists import rows_with
from annotation.models import Alignment, Pair, PairEdit, ReplacedAlignment, Revision, Thread
from annotation.models.alignments import STATE_FIELDS
from annotation.models.pairs import stored_metadata

PAIR_STANDING = ("opens", "pairing_confidence", "is_confirmed", "suitability")
_ALIGNMENT_DETAILS = ("merged_by", "confidence")
_ALIGNMENT_COLUMNS = (*STATE_FIELDS, "layer_id", "flag", "phrasing")


def edit_of(
    pair: Pair, threads: Iterable[Thread], assigned: list[int | None], **fields: object
) -> PairEdit:
    """Not yet saved."""
    columns = ("text", "tokens", "analysis")
    details = {name: getattr(pair, name) for name in ("ref", "metadata", *PAIR_STANDING)}
    return PairEdit(
        pair=pair,
        sentences={side: [getattr(pair, f"{side}_{x}") for x in columns] for side in SIDES},
        thread_words={x.pk: [x.source_words, x.target_words, x.is_resolved] for x in threads},
        details=details | {"assigned": assigned},
        **fields,
    )


def keep(
    edits: Mapping[int, PairEdit], alignments: Sequence[Alignment], removed: Collection[int]
) -> None:
    """`edits` and `removed` go by pair id.

    A removed pair has no alignments, so that nothing which counts or reads a layer sees it. Their
    history is therefore kept here too.
    """
    PairEdit.objects.bulk_create(edits.values())
    histories = defaultdict(list)
    doomed = [one for one in alignments if one.pair_id in removed]
    for version in rows_with(Revision.objects.all(), "alignment", doomed):
        columns = {name: getattr(version, name) for name in (*STATE_FIELDS, "saved_by_id")}
        columns["updated_at"] = version.updated_at.isoformat()
        histories[version.alignment_id].append(columns)
    ReplacedAlignment.objects.bulk_create(
        ReplacedAlignment(
            edit=edits[one.pair_id],
            details={name: getattr(one, name) for name in _ALIGNMENT_DETAILS}
            | {"history": histories[one.pk]},
            **{name: getattr(one, name) for name in _ALIGNMENT_COLUMNS},
        )
        for one in alignments
    )


def pair_before(edit: PairEdit) -> BiSentence:
    sides = edit.sentence_before("source"), edit.sentence_before("target")
    return BiSentence(*sides, edit.details["ref"], stored_metadata(edit.details["metadata"]))


def alignment_before(original: ReplacedAlignment) -> dict[str, Any]:
    """Its columns, bar the layer and the revision."""
    names = (name for name in _ALIGNMENT_COLUMNS if name not in ("layer_id", "revision"))
    details = {name: original.details[name] for name in _ALIGNMENT_DETAILS}
    return {name: getattr(original, name) for name in names} | details


def history_before(alignment: Alignment, original: ReplacedAlignment) -> list[Revision]:
    """Not yet saved. An author's account may have been deleted since."""
    versions = [Revision(alignment=alignment, **one) for one in original.details["history"]]
    authors = User.objects.in_bulk({one.saved_by_id for one in versions if one.saved_by_id})
    for version in versions:
        version.saved_by = authors.get(version.saved_by_id or 0)
    return versions
