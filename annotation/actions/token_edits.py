"""Editing a pair's tokens, and undoing that. All layers and threads follow in one transaction."""

from dataclasses import astuple, dataclass, field, replace

from django.contrib.auth.models import User
from django.db import transaction

from annotation.actions.alignments import check_size, lock_pair, note_finished_work
from annotation.bitext.groups import are_bicliques
from annotation.bitext.links import LinkSet
from annotation.bitext.phrasing import Phrasing
from annotation.bitext.sentences import SIDES, Side
from annotation.bitext.token_edits import TokenEdit
from annotation.errors import UserError
from annotation.formats.common.limits import SENTENCE_TOKENS
from annotation.models import (
    Alignment,
    LayerKind,
    Pair,
    PairEdit,
    ReplacedAlignment,
    Revision,
    Status,
)
from annotation.models.alignments import STATE_FIELDS
from annotation.models.links import LinkColumns
from annotation.models.pair_edits import token_edits_in_effect

_CARRIED = [
    *(field.name for field in LinkColumns._meta.fields),
    "rejected",
    "phrasing",
    "flag",
    "revision",
]
_MERGE_FLAG = "Words were merged into"


@dataclass
class Outcome:
    side: Side
    losses: dict[str, list[str]] = field(default_factory=dict)
    """By layer, what its links no longer say. Aligners' layers are left out: they can run again."""
    flagged: list[str] = field(default_factory=list)
    relinked: list[str] = field(default_factory=list)
    """The layers that an undo could not put back, since the words were linked anew there."""


class LossyEdit(UserError):
    def __init__(self, losses: dict[str, list[str]]) -> None:
        super().__init__("This edit would lose information. Nothing was changed.")
        self.losses = losses


@transaction.atomic
def edit_tokens(
    pair: Pair, edit: TokenEdit, token_version: int, user: User, refuse_losses: bool = False
) -> Outcome:
    """An edit that is the inverse of the one before it is an undo, however it was asked for."""
    pair = lock_pair(pair, token_version)
    before = pair.sentence(edit.side)
    edit.check(before)
    reverted = _reverted_by(edit, list(pair.edits.all()))
    after = reverted.sentence_before(edit.side) if reverted else edit.apply(before)
    if after.tokens == before.tokens:
        return Outcome(edit.side)
    if len(after) > SENTENCE_TOKENS:
        raise UserError(f"A sentence has at most {SENTENCE_TOKENS:,} words.")

    alignments = list(pair.alignments.select_related("layer__corpus").order_by("layer_id"))
    _record(pair, edit, reverted, alignments, user)
    pair.bisentence = replace(pair.bisentence, **{edit.side: after})  # type: ignore[arg-type]
    pair.token_version += 1
    pair.save()
    _carry_threads(pair, edit, reverted)

    outcome = Outcome(edit.side)
    originals = {one.layer_id: one for one in reverted.alignments.all()} if reverted else {}
    for alignment in alignments:
        original = originals.get(alignment.layer_id)
        if not (original and _restore(alignment, edit, original)):
            _carry(alignment, edit, outcome)
            if reverted and alignment.layer.kind != LayerKind.ALIGNER:
                _note_relinked(alignment, edit, outcome)
        _save(alignment, user)
    if refuse_losses and outcome.losses:
        raise LossyEdit(outcome.losses)
    return outcome


@transaction.atomic
def undo_token_edit(
    pair: Pair, token_version: int, user: User, refuse_losses: bool = False
) -> Outcome:
    edits = token_edits_in_effect(lock_pair(pair, token_version).edits.all())
    if not edits:
        raise UserError("This pair has no word edit to undo.")
    return edit_tokens(pair, edits[-1].inverse, token_version, user, refuse_losses)


def _reverted_by(edit: TokenEdit, earlier: list[PairEdit]) -> PairEdit | None:
    """The last edit may be an undo. Reverting that brings back the work that it replaced."""
    candidates = token_edits_in_effect(earlier)[-1:] + earlier[-1:]
    return next((one for one in candidates if not one.repair_id and one.inverse == edit), None)


def _record(
    pair: Pair, edit: TokenEdit, reverted: PairEdit | None, alignments: list[Alignment], user: User
) -> None:
    columns = ("text", "tokens", "analysis")
    stored = pair.edits.create(
        change=astuple(edit),
        sentences={side: [getattr(pair, f"{side}_{name}") for name in columns] for side in SIDES},
        thread_words=dict(pair.threads.values_list("pk", f"{edit.side}_words")),
        reverts=reverted,
        edited_by=user,
    )
    kept = [*STATE_FIELDS, "layer_id", "flag", "phrasing"]
    ReplacedAlignment.objects.bulk_create(
        ReplacedAlignment(edit=stored, **{name: getattr(one, name) for name in kept})
        for one in alignments
    )


def _carry_threads(pair: Pair, edit: TokenEdit, reverted: PairEdit | None) -> None:
    column, originals = f"{edit.side}_words", reverted.thread_words if reverted else {}
    for pk, words in pair.threads.values_list("pk", column):
        carried = originals.get(str(pk), edit.carry_words(words))
        pair.threads.filter(pk=pk).update(**{column: carried})


def _restore(alignment: Alignment, edit: TokenEdit, original: ReplacedAlignment) -> bool:
    """False if the edited words have been linked anew, which an undo must not throw away."""
    reverted = original.edit.token_edit
    links = edit.revert(alignment.link_set, original.link_set, reverted)
    if links is None or _breaks_groups(alignment, links, original.link_set):
        return False
    left = set(reverted.carry_cells(original.rejected_cells)) - alignment.link_set.cells
    is_as_left = left == set(alignment.rejected_cells)
    rejected = original.rejected_cells if is_as_left else edit.carry_cells(alignment.rejected_cells)
    alignment.link_set = links
    alignment.rejected = sorted(set(rejected) - links.cells)
    phrasing = Phrasing.unpacked(alignment.phrasing)
    is_as_left = phrasing == Phrasing.unpacked(original.phrasing).carried(reverted)
    alignment.phrasing = original.phrasing if is_as_left else phrasing.carried(edit).packed()
    if alignment.flag.startswith(_MERGE_FLAG):
        alignment.flag = original.flag
    return True


def _carry(alignment: Alignment, edit: TokenEdit, outcome: Outcome) -> None:
    layer, before = alignment.layer, alignment.full_record
    # Counted first: one word split into thousands would make millions of links.
    axis = SIDES.index(edit.side)
    cells = [*before.links.cells, *before.rejected]
    check_size(sum(len(edit.places_of(cell[axis])) for cell in cells), alignment.pair)
    links, losses = edit.carry(before.links)
    alignment.link_set = links
    alignment.rejected = sorted(set(edit.carry_cells(before.rejected)) - links.cells)
    alignment.phrasing = before.phrasing.carried(edit).packed()
    if layer.kind == LayerKind.ALIGNER:
        return
    if _breaks_groups(alignment, links, before.links):
        losses.append("it now joins two groups that are not fully linked to each other")
    if losses:
        alignment.flag = f"{_MERGE_FLAG} “{edit.tokens[0]}”: {'; '.join(losses)}."
        outcome.flagged.append(layer.name)
    if edit.mixes_links(before.links):
        losses.insert(0, "the words have different links, and the new word gets them all")
    if losses:
        outcome.losses[layer.name] = losses


def _note_relinked(alignment: Alignment, edit: TokenEdit, outcome: Outcome) -> None:
    name, axis = alignment.layer.name, SIDES.index(edit.side)
    outcome.relinked.append(name)
    parts = range(edit.start, edit.start + len(edit.tokens))
    if len(parts) > 1 and any(cell[axis] in parts for cell in alignment.link_set.cells):
        doubt = "the merged word was linked anew, and each of its parts gets those links"
        outcome.losses.setdefault(name, []).append(doubt)
        alignment.flag = f"A merge of words was undone: {doubt}."
        outcome.flagged.append(name)


def _breaks_groups(alignment: Alignment, links: LinkSet, before: LinkSet) -> bool:
    was_regular = not alignment.layer.corpus.free_links and are_bicliques(before.cells)
    return was_regular and not are_bicliques(links.cells)


def _save(alignment: Alignment, user: User) -> None:
    check_size(alignment.full_record.size, alignment.pair)
    # A new revision, so that a save from before is refused. The time stays the author's own.
    alignment.revision += 1
    alignment.save(update_fields=_CARRIED)
    if alignment.layer.kind in (LayerKind.PERSON, LayerKind.GOLD):
        state = {name: getattr(alignment, name) for name in STATE_FIELDS if name != "updated_at"}
        Revision.objects.create(alignment=alignment, saved_by=user, **state)
    if alignment.status == Status.DONE:
        note_finished_work(alignment.layer, [alignment.pair_id])
