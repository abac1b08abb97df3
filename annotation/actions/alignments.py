"""Saving alignments. A save names the revision it was built on, and loses to any newer one."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.db.models import F, Q

from annotation import events
from annotation.bitext.groups import groups_of
from annotation.bitext.links import LinkSet
from annotation.bitext.phrasing import NO_PHRASING, Phrasing
from annotation.bitext.records import AlignmentRecord
from annotation.db.bulk_alignments import BulkRow, bulk_row, upsert
from annotation.db.lists import sought
from annotation.db.rows import add_row, change_row, row_of
from annotation.errors import UserError
from annotation.formats.common.limits import PAIR_LINKS
from annotation.models import Alignment, Layer, LayerKind, Pair, Revision, Status
from annotation.models.alignments import STATE_FIELDS
from annotation.queries.corpora import alignment_of


class StaleSave(UserError):
    def __init__(self, current: Alignment | None) -> None:
        super().__init__("This pair was saved elsewhere after you opened it. Nothing was changed.")
        self.current = current


class TokensChanged(UserError):
    def __init__(self) -> None:
        super().__init__("This pair's words were edited after you opened it. Nothing was changed.")


def lock_pair(pair: Pair, token_version: int) -> Pair:
    """Read the pair afresh, and keep its tokens as they are until the transaction ends."""
    locked = row_of(Pair, locked=True, id=pair.pk)
    if locked is None or token_version != locked.token_version:
        raise TokensChanged
    return locked


@transaction.atomic
def save_alignment(
    layer: Layer,
    pair: Pair,
    record: AlignmentRecord,
    token_version: int = 1,
    user: User | None = None,
) -> Alignment:
    """Store `record` as the revision after `record.revision`, which is 0 for a first save."""
    pair = lock_pair(pair, token_version)
    before = alignment_of(layer, pair)
    _check_fit(record, pair)
    # The gold may be the union of people's groups, which need not be a biclique.
    if not layer.corpus.free_links and layer.kind != LayerKind.GOLD:
        _check_bicliques(record.links, before.link_set if before else LinkSet(), pair)
    return store_alignment(layer, pair, record, before, user=user)


def store_alignment(
    layer: Layer,
    pair: Pair,
    record: AlignmentRecord,
    before: Alignment | None,
    *,
    user: User | None = None,
    merged_by: str = "",
) -> Alignment:
    if before and same_content(before.record, record):
        if record.revision == before.revision and (before.flag or before.merged_by != merged_by):
            # Saving it as it is confirms it.
            before.flag, before.merged_by = "", merged_by
            change_row(Alignment, {"flag": "", "merged_by": merged_by}, id=before.pk)
        return before  # Otherwise it was sent again, because the answer was lost.

    alignment = Alignment(layer=layer, pair=pair, merged_by=merged_by)
    alignment.record = replace(record, revision=record.revision + 1, updated_at=None)
    state = {name: getattr(alignment, name) for name in STATE_FIELDS}
    marks = {"flag": "", "merged_by": merged_by, "phrasing": None}
    if record.revision == 0:
        try:
            with transaction.atomic():
                alignment.pk = add_row(
                    Alignment, layer_id=layer.pk, pair_id=pair.pk, **state, **marks
                )
        except IntegrityError:
            raise StaleSave(alignment_of(layer, pair)) from None
    elif before and change_row(Alignment, state | marks, id=before.pk, revision=record.revision):
        alignment.pk = before.pk
    else:
        raise StaleSave(alignment_of(layer, pair))

    add_row(Revision, alignment_id=alignment.pk, saved_by_id=user and user.pk, **state)
    if Status.DONE in (record.status, before and before.status):
        note_finished_work(layer, [pair.pk])
        if layer.kind in LayerKind.annotating():
            _flag_gold(layer, pair)
    return alignment


@transaction.atomic
def clear_flag(layer: Layer, pair: Pair) -> None:
    """Confirming a merged gold makes it the curator's decision, as saving it does."""
    lock_pair(pair, pair.token_version)  # Or a bulk merge that has read it could still replace it.
    confirmable = layer.alignments.filter(pair=pair).filter(~Q(flag="") | Q(status=Status.DONE))
    confirmable.update(flag="", merged_by="")


def replace_alignments(
    layer: Layer,
    links_by_pair: Mapping[Pair, LinkSet],
    confidences: Mapping[Pair, float] | None = None,
    phrasings: Mapping[Pair, Phrasing] | None = None,
) -> None:
    """Write a machine's or a file's links as done. They keep no history.

    A pair whose words were edited since it was read is left out, as the links are for other words.
    """
    rows = [
        bulk_row(
            pair,
            links,
            confidences[pair] if confidences else None,
            phrasings[pair] if phrasings else NO_PHRASING,
        )
        for pair, links in links_by_pair.items()
    ]
    replace_rows(layer, rows)


@transaction.atomic
def replace_rows(layer: Layer, rows: Sequence[BulkRow]) -> None:
    """The rows come ready-made, since on SQLite nobody else can save during this transaction."""
    ids = [row.pair_id for row in rows]
    pairs = Pair.objects.filter(pk__in=sought(ids) if ids else []).order_by("pk")
    versions = dict(pairs.select_for_update(no_key=True).values_list("pk", "token_version"))
    upsert(layer, [row for row in rows if versions.get(row.pair_id) == row.token_version])
    note_finished_work(layer, list(versions))


def note_finished_work(layer: Layer, pair_ids: Sequence[int] | None) -> None:
    Layer.objects.filter(pk=layer.pk).update(version=F("version") + 1)
    events.announce(events.finished_work_changed, layer=layer, pair_ids=pair_ids)


def _flag_gold(changed: Layer, pair: Pair) -> None:
    gold = pair.alignments.filter(layer__kind=LayerKind.GOLD)
    gold.update(flag=f"“{changed}” changed after the gold was made from this pair's layers.")


def same_content(one: AlignmentRecord, other: AlignmentRecord) -> bool:
    return (one.links, one.status, one.rejected) == (other.links, other.status, other.rejected)


def check_size(size: int, pair: Pair) -> None:
    """A larger alignment could be exported, and then not imported."""
    if size > PAIR_LINKS:
        raise UserError(
            f"{pair}: a layer holds at most {PAIR_LINKS:,} links on a pair, counting "
            f"nulls and rejected suggestions, and this makes {size:,}. Nothing was changed."
        )


def _check_fit(record: AlignmentRecord, pair: Pair) -> None:
    check_size(record.size, pair)
    source_length, target_length = len(pair.source_tokens), len(pair.target_tokens)
    if misfit := record.links.misfit(source_length, target_length):
        raise UserError(f"{pair}: {misfit}.")
    for source, target in record.rejected:
        if source >= source_length or target >= target_length:
            raise UserError(f"{pair}: rejected link {source}-{target} is outside it.")


def _check_bicliques(links: LinkSet, before: LinkSet, pair: Pair) -> None:
    """An odd group that is stored already, as after a merge of two words, may stay until mended."""
    for group in groups_of(links.cells):
        if not group.is_biclique and not before.cells.issuperset(group.cells):
            words = " ".join(pair.source_tokens[index] for index in group.source)
            raise UserError(
                f"{pair}: in the group of “{words}”, every source word must be linked "
                "to every target word, since this corpus does not allow free links."
            )
