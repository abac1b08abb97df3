"""Every layer's alignments, as they follow a repair or come back when it is undone."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from django.contrib.auth.models import User

from annotation.actions.alignments import check_size, note_finished_work, same_content
from annotation.actions.repairs import snapshots
from annotation.bitext.groups import are_bicliques
from annotation.bitext.links import Link, LinkSet
from annotation.bitext.records import AlignmentRecord
from annotation.bitext.word_maps import Carried, WordMap
from annotation.db.lists import rows_with
from annotation.formats.common.wording import counted
from annotation.models import (
    Alignment,
    Layer,
    LayerKind,
    Pair,
    PairEdit,
    Repair,
    ReplacedAlignment,
    Revision,
    Status,
)
from annotation.models.alignments import STATE_FIELDS


@dataclass
class Outcome:
    severed: Counter[str] = field(default_factory=Counter)
    """By layer, the links that were dropped. Aligners' are left out: they can run again."""
    flagged: set[str] = field(default_factory=set)
    finished: dict[Layer, set[int]] = field(default_factory=lambda: defaultdict(set))
    rewritten: int = 0
    """How many pairs were."""

    def announce(self) -> None:
        for layer, pair_ids in self.finished.items():
            note_finished_work(layer, sorted(pair_ids))


@dataclass(frozen=True)
class Undoing:
    edits: Mapping[int, PairEdit]
    """Those that the repair made, by pair id."""
    words: WordMap
    """Where the repair took each word."""


class Following:
    """Takes the alignments of the `old` pairs to `rows`, whose words `words` leads to."""

    def __init__(
        self,
        repair: Repair,
        old: Sequence[Pair],
        rows: Sequence[Pair],
        words: WordMap,
        user: User | None,
    ) -> None:
        self._repair, self._user = repair, user
        self._old, self._rows, self._words = old, rows, words
        self.alignments = list(rows_with(Alignment.objects.all(), "pair", old))
        self._revisions: list[Revision] = []

    def carry(self, outcome: Outcome, undoing: Undoing | None) -> None:
        now: dict[int, dict[int, Alignment]] = defaultdict(dict)
        for alignment in self.alignments:
            now[alignment.layer_id][alignment.pair_id] = alignment
        originals: dict[int, dict[int, ReplacedAlignment]] = defaultdict(dict)
        pair_ids = {edit.pk: pair_id for pair_id, edit in undoing.edits.items()} if undoing else {}
        for original in rows_with(ReplacedAlignment.objects.all(), "edit", list(pair_ids)):
            originals[original.layer_id][pair_ids[original.edit_id]] = original
        for layer in Layer.objects.filter(pk__in={*now, *originals}).order_by("pk"):
            before = now[layer.pk]
            finished = {pair_id for pair_id, one in before.items() if one.status == Status.DONE}
            after = self._carry_layer(layer, before, originals[layer.pk], outcome, undoing)
            for pair_id in before.keys() - {one.pair_id for one in after}:
                _remove(before[pair_id], undoing)
            if finished := finished | {one.pair_id for one in after if one.status == Status.DONE}:
                outcome.finished[layer] |= finished
        Revision.objects.bulk_create(self._revisions)

    def _carry_layer(
        self,
        layer: Layer,
        alignments: dict[int, Alignment],
        originals: dict[int, ReplacedAlignment],
        outcome: Outcome,
        undoing: Undoing | None,
    ) -> list[Alignment]:
        stored = [alignments.get(pair.pk) for pair in self._old]
        records = [one.record if one else None for one in stored]
        flags = [one.flag if one else "" for one in stored]
        if undoing:
            flags = ["" if flag.startswith(self._repair.summary) else flag for flag in flags]
        untouched = self._untouched(records, originals, undoing) if undoing else set()
        worked_on = [None if at in untouched else one for at, one in enumerate(records)]
        if layer.kind != LayerKind.ALIGNER and (lost := self._words.lost(worked_on)):
            outcome.severed[layer.name] += lost
        after = []
        for at, carried in enumerate(self._words.carry(records)):
            row, origins = self._rows[at], self._words.origins[at]
            original = originals.get(row.pk)
            is_exact = undoing is not None and untouched.issuperset(origins)
            if not (original if is_exact else carried.record):
                continue
            alignment = alignments.get(row.pk) or Alignment(pair=row, revision=0)
            alignment.layer, alignment.pair = layer, row
            if original and (is_exact or not alignment.pk):
                self._restore(alignment, original)
            if not is_exact:
                if undoing and original:
                    dropped = undoing.words.severed(at, original.link_set)
                    carried = _with_links_back(carried, dropped, original.link_set)
                alignment.flag = next(filter(None, (flags[old] for old in origins)), "")
                parts = [record for old in origins if (record := records[old])]
                self._follow(alignment, carried, parts, outcome, undoing is not None)
            after.append(alignment)
        return after

    def _untouched(
        self,
        records: list[AlignmentRecord | None],
        originals: dict[int, ReplacedAlignment],
        undoing: Undoing,
    ) -> set[int]:
        """The old pairs on which the layer is still as the repair left it."""
        before = [originals[row.pk].record if row.pk in originals else None for row in self._rows]
        left = (one.record for one in undoing.words.carry(before))
        return {
            at
            for at, (then, now) in enumerate(zip(left, records, strict=True))
            if (same_content(then, now) if then and now else then is now)
        }

    def _follow(
        self,
        alignment: Alignment,
        carried: Carried,
        parts: list[AlignmentRecord],
        outcome: Outcome,
        is_undo: bool,
    ) -> None:
        assert carried.record
        check_size(carried.record.size, alignment.pair)
        moment = max(part.updated_at for part in parts if part.updated_at)
        alignment.record = replace(carried.record, revision=alignment.revision, updated_at=moment)
        alignment.phrasing = None
        if alignment.layer.kind != LayerKind.ALIGNER and (doubt := self._doubt(carried, parts)):
            alignment.flag = f"{'Undone: ' if is_undo else ''}{self._repair.summary}: {doubt}."
            outcome.flagged.add(alignment.layer.name)
        self._save(alignment)

    def _doubt(self, carried: Carried, parts: list[AlignmentRecord]) -> str:
        if carried.severed:
            return f"{counted(carried.severed, 'link')} could not follow"
        is_irregular = carried.record and not are_bicliques(carried.record.links.cells)
        may_be = self._repair.corpus.free_links
        if is_irregular and not may_be and all(are_bicliques(part.links.cells) for part in parts):
            return "a word now joins two groups that are not fully linked to each other"
        return ""

    def _restore(self, alignment: Alignment, original: ReplacedAlignment) -> None:
        for name, value in snapshots.alignment_before(original).items():
            setattr(alignment, name, value)
        if alignment.pk:
            self._save(alignment)
        else:
            alignment.revision = original.revision
            alignment.save()
            self._revisions += snapshots.history_before(alignment, original)
            original.delete()  # Or History would map its versions through the pair's removal.

    def _save(self, alignment: Alignment) -> None:
        """A new revision, so that a save from before is refused. The time stays the author's."""
        alignment.revision += 1
        alignment.save()
        if alignment.layer.kind in (LayerKind.PERSON, LayerKind.GOLD):
            state = {x: getattr(alignment, x) for x in STATE_FIELDS if x != "updated_at"}
            self._revisions.append(Revision(alignment=alignment, saved_by=self._user, **state))


def _remove(alignment: Alignment, undoing: Undoing | None) -> None:
    if undoing:  # Or a later alignment's versions would be mapped through this undo.
        kept = ReplacedAlignment.objects.filter(edit__reverts=undoing.edits[alignment.pair_id])
        kept.filter(layer=alignment.layer_id).delete()
    alignment.delete()


def _with_links_back(carried: Carried, dropped: Sequence[Link], original: LinkSet) -> Carried:
    """A link that the repair dropped returns, unless one of its words was decided anew since."""
    assert carried.record
    links = carried.record.links
    drawn = links.cells - original.cells
    sources = {i for i, _ in drawn}.union(links.source_nulls)
    targets = {j for _, j in drawn}.union(links.target_nulls)
    back = [link for link in dropped if link.source not in sources and link.target not in targets]
    links = LinkSet.of([*links, *back], links.source_nulls, links.target_nulls, links.null_labels)
    return carried._replace(record=replace(carried.record, links=links))
