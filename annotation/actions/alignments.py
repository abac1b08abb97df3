"""Saving alignments. A save names the revision it was built on, and loses to any newer one."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from django.db import IntegrityError, transaction
from django.db.models import F

from annotation import events
from annotation.bitext.groups import groups_of
from annotation.bitext.links import LinkSet
from annotation.bitext.records import AlignmentRecord
from annotation.errors import UserError
from annotation.models import Alignment, Layer, Pair, Revision, Status
from annotation.models.alignments import STATE_FIELDS


class StaleSave(UserError):
    def __init__(self, current: Alignment | None) -> None:
        super().__init__("This pair was saved elsewhere after you opened it. Nothing was changed.")
        self.current = current


class TokensChanged(UserError):
    def __init__(self) -> None:
        super().__init__("This pair's words were edited after you opened it. Nothing was changed.")


@transaction.atomic
def save_alignment(
    layer: Layer, pair: Pair, record: AlignmentRecord, token_version: int | None = None
) -> Alignment:
    """Store `record` as the revision after `record.revision`, which is 0 for a first save."""
    pair = Pair.objects.select_for_update(no_key=True).get(pk=pair.pk)
    if token_version not in (None, pair.token_version):
        raise TokensChanged
    _check(record, pair, layer.corpus.free_links)

    stored = Alignment.objects.filter(layer=layer, pair=pair)
    before = stored.first()
    if before and _same_content(before.record, record):
        return before  # Sent again, because the answer was lost.

    alignment = Alignment(pk=before.pk if before else None, layer=layer, pair=pair)
    alignment.record = replace(record, revision=record.revision + 1, updated_at=None)
    state = {name: getattr(alignment, name) for name in STATE_FIELDS}
    if record.revision == 0:
        try:
            with transaction.atomic():
                alignment.pk = stored.create(layer=layer, pair=pair, **state).pk
        except IntegrityError:
            raise StaleSave(stored.first()) from None
    elif not stored.filter(revision=record.revision).update(**state):
        raise StaleSave(stored.first())

    Revision.objects.create(alignment_id=alignment.pk, **state)
    if Status.DONE in (record.status, before and before.status):
        note_finished_work(layer, [pair.pk])
    return alignment


@transaction.atomic
def replace_alignments(layer: Layer, links_by_pair: Mapping[int, LinkSet]) -> None:
    """Write a machine's or a file's links, by pair id, as done. They keep no history."""
    stored = layer.alignments.filter(pair__in=list(links_by_pair))
    revisions = dict(stored.values_list("pair", "revision"))
    alignments = []
    for pair_id, links in links_by_pair.items():
        alignment = Alignment(layer=layer, pair_id=pair_id)
        alignment.record = AlignmentRecord(links, revision=revisions.get(pair_id, 0) + 1)
        alignments.append(alignment)
    Alignment.objects.bulk_create(
        alignments,
        update_conflicts=True,
        unique_fields=["layer", "pair"],
        update_fields=STATE_FIELDS,
    )
    note_finished_work(layer, list(links_by_pair))


def note_finished_work(layer: Layer, pair_ids: Sequence[int] | None) -> None:
    Layer.objects.filter(pk=layer.pk).update(version=F("version") + 1)
    events.announce(events.finished_work_changed, layer=layer, pair_ids=pair_ids)


def _same_content(one: AlignmentRecord, other: AlignmentRecord) -> bool:
    return (one.links, one.status, one.rejected) == (other.links, other.status, other.rejected)


def _check(record: AlignmentRecord, pair: Pair, free_links: bool) -> None:
    source_length, target_length = len(pair.source_tokens), len(pair.target_tokens)
    if misfit := record.links.misfit(source_length, target_length):
        raise UserError(f"Pair {pair.number}: {misfit}.")
    for source, target in record.rejected:
        if source >= source_length or target >= target_length:
            raise UserError(f"Pair {pair.number}: rejected link {source}-{target} is outside it.")
    if free_links:
        return
    for group in groups_of(record.links.cells):
        if not group.is_biclique:
            words = " ".join(pair.source_tokens[index] for index in group.source)
            raise UserError(
                f"Pair {pair.number}: in the group of “{words}”, every source word must be linked "
                "to every target word, since this corpus does not allow free links."
            )
