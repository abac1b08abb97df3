"""Editing a pair's words. Every layer, its history and the discussion follow in one transaction."""

from dataclasses import replace

from django.contrib.auth.models import User
from django.db import transaction

from annotation.actions.alignments import lock_pair, note_finished_work
from annotation.bitext.groups import are_bicliques
from annotation.bitext.phrasing import Phrasing
from annotation.bitext.token_edits import TokenEdit
from annotation.errors import UserError
from annotation.formats.limits import SENTENCE_TOKENS
from annotation.models import Alignment, LayerKind, Pair, Revision, Status
from annotation.models.alignments import STATE_FIELDS, AlignmentState

_CARRIED = ["links", "source_nulls", "target_nulls", "rejected"]


@transaction.atomic
def edit_tokens(pair: Pair, edit: TokenEdit, token_version: int, user: User) -> list[Alignment]:
    """Return the alignments that it had to flag."""
    pair = lock_pair(pair, token_version)
    before = pair.sentence(edit.side)
    edit.check(before)
    after = edit.apply(before)
    if after.tokens == before.tokens:
        return []
    if len(after) > SENTENCE_TOKENS:
        raise UserError(f"A sentence has at most {SENTENCE_TOKENS:,} words.")
    pair.bisentence = replace(pair.bisentence, **{edit.side: after})  # type: ignore[arg-type]
    pair.token_version += 1
    pair.save()

    history = list(Revision.objects.filter(alignment__pair=pair))
    for revision in history:
        _carry(revision, edit)
    Revision.objects.bulk_update(history, _CARRIED, batch_size=100)
    for thread in pair.threads.all():
        words = f"{edit.side}_words"
        setattr(thread, words, edit.carry_words(getattr(thread, words)))
        thread.save(update_fields=[words])
    alignments = pair.alignments.select_related("layer__corpus").order_by("layer_id")
    return [one for one in alignments if _carry_alignment(one, edit, user)]


def _carry(state: AlignmentState, edit: TokenEdit) -> list[str]:
    links, losses = edit.carry(state.link_set)
    rejected = [cell for cell in edit.carry_cells(state.rejected_cells) if cell not in links.cells]
    state.link_set, state.rejected = links, rejected
    return losses


def _carry_alignment(alignment: Alignment, edit: TokenEdit, user: User) -> bool:
    layer, was_regular = alignment.layer, are_bicliques(alignment.link_set.cells)
    losses = _carry(alignment, edit)
    if was_regular and not layer.corpus.free_links and not are_bicliques(alignment.link_set.cells):
        losses.append("it now joins two groups that are not fully linked to each other")
    must_flag = bool(losses) and layer.kind != LayerKind.ALIGNER
    if must_flag:
        alignment.flag = f"Words were merged into “{edit.tokens[0]}”: {'; '.join(losses)}."
    alignment.phrasing = Phrasing.unpacked(alignment.phrasing).carried(edit).packed()
    # A new revision, so that a save from before is refused. The time stays the author's own.
    alignment.revision += 1
    alignment.save(update_fields=[*_CARRIED, "phrasing", "flag", "revision"])
    if layer.kind in (LayerKind.PERSON, LayerKind.GOLD):
        state = {name: getattr(alignment, name) for name in STATE_FIELDS if name != "updated_at"}
        Revision.objects.create(alignment=alignment, saved_by=user, **state)
    if alignment.status == Status.DONE:
        note_finished_work(layer, [alignment.pair_id])
    return must_flag
