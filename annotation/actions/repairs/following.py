"""Every layer's alignments, as they follow a repair or come back when it is undone."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from django.contrib.auth.models import User

from annotation.actions.alignments import check_size, note_finished_work
from annotation.actions.repairs import snapshots
from annotation.bitext.groups import are_bicliques
from annotation.bitext.records import AlignmentRecord
from annotation.bitext.sentences import BiSentence
from annotation.bitext.word_maps import Carried, WordMap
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

    def announce(self) -> None:
        for layer, pair_ids in self.finished.items():
            note_finished_work(layer, sorted(pair_ids))


class Following:
    """Make it before the old pairs are rewritten."""

    def __init__(
        self,
        repair: Repair,
        old: Sequence[Pair],
        new: Sequence[BiSentence],
        user: User | None,
        undone: dict[int, PairEdit],
    ) -> None:
        self._repair, self._old, self._new, self._user, self._undone = (
            repair,
            old,
            new,
            user,
            undone,
        )
        self._before = [pair.bisentence for pair in old]
        self._map = WordMap.between(self._before, new)
        self._origins = self._map.origins()
        self._alignments: dict[Layer, dict[int, Alignment]] = defaultdict(dict)
        for one in Alignment.objects.filter(pair__in=old).select_related("layer"):
            self._alignments[one.layer][one.pair_id] = one

    def alignments_on(self, pair: Pair) -> list[Alignment]:
        return [by_pair[pair.pk] for by_pair in self._alignments.values() if pair.pk in by_pair]

    def carry(self, rows: list[Pair], outcome: Outcome) -> None:
        originals: dict[Layer, dict[int, ReplacedAlignment]] = defaultdict(dict)
        kept = ReplacedAlignment.objects.filter(edit__in=self._undone.values())
        for one in kept.select_related("layer", "edit"):
            originals[one.layer][one.edit.pair_id] = one
        for layer in {*self._alignments, *originals}:
            now, before = self._alignments[layer], originals[layer]
            records = [now[pair.pk].record if pair.pk in now else None for pair in self._old]
            is_as_left = bool(self._undone) and self._is_as_left(rows, before, records)
            if (
                not is_as_left
                and layer.kind != LayerKind.ALIGNER
                and (lost := self._map.lost(records))
            ):
                outcome.severed[layer.name] += lost
            was_done = [pk for pk, one in now.items() if one.status == Status.DONE]
            flags = [now[pair.pk].flag if pair.pk in now else "" for pair in self._old]
            for at, (row, carried) in enumerate(zip(rows, self._map.carry(records), strict=True)):
                alignment = now.get(row.pk) or Alignment(layer=layer, pair=row, revision=0)
                if (is_as_left or not self._origins[at]) and row.pk in before:
                    self._restore(alignment, before[row.pk])
                elif carried.record and not is_as_left:
                    alignment.flag = next(
                        filter(None, (flags[old] for old in self._origins[at])), ""
                    )
                    self._follow(alignment, carried, records, outcome)
                else:
                    continue
                now.pop(row.pk, None)
                was_done += [row.pk] * (alignment.status == Status.DONE)
            for alignment in now.values():
                self._remove(alignment)
            if was_done:
                outcome.finished[layer].update(was_done)

    def _is_as_left(
        self,
        rows: list[Pair],
        before: dict[int, ReplacedAlignment],
        now: list[AlignmentRecord | None],
    ) -> bool:
        """Whether nobody has worked on the layer here since the repair."""
        originals = [before[row.pk].record if row.pk in before else None for row in rows]
        expected = [one.record for one in WordMap.between(self._new, self._before).carry(originals)]
        return list(map(_content, expected)) == list(map(_content, now))

    def _follow(
        self,
        alignment: Alignment,
        carried: Carried,
        before: list[AlignmentRecord | None],
        outcome: Outcome,
    ) -> None:
        assert carried.record
        check_size(carried.record.size, alignment.pair)
        layer, moment = (
            alignment.layer,
            max(one.updated_at for one in before if one and one.updated_at),
        )
        alignment.record = replace(carried.record, revision=alignment.revision, updated_at=moment)
        alignment.phrasing = None
        was_regular = all(are_bicliques(one.links.cells) for one in before if one)
        doubt = ""
        if carried.severed:
            doubt = f"{counted(carried.severed, 'link')} could not follow"
        elif (
            was_regular
            and not self._repair.corpus.free_links
            and not are_bicliques(alignment.link_set.cells)
        ):
            doubt = "a word now joins two groups that are not fully linked to each other"
        if doubt and layer.kind != LayerKind.ALIGNER:
            alignment.flag = f"{self._repair.summary}: {doubt}."
            outcome.flagged.add(layer.name)
        self._save(alignment)

    def _restore(self, alignment: Alignment, original: ReplacedAlignment) -> None:
        for name, value in snapshots.alignment_before(original).items():
            setattr(alignment, name, value)
        if alignment.pk:
            return self._save(alignment)
        alignment.revision = original.revision
        alignment.save()
        snapshots.restore_history(alignment, original)
        original.delete()  # Or History would map its versions through the repair that removed it.
        return None

    def _remove(self, alignment: Alignment) -> None:
        if self._undone:  # Or a later alignment's versions would be mapped through this undo.
            undoing = ReplacedAlignment.objects.filter(
                edit__reverts=self._undone[alignment.pair_id]
            )
            undoing.filter(layer=alignment.layer).delete()
        alignment.delete()

    def _save(self, alignment: Alignment) -> None:
        """A new revision, so that a save from before is refused. The time stays the author's."""
        alignment.revision += 1
        alignment.save()
        if alignment.layer.kind in (LayerKind.PERSON, LayerKind.GOLD):
            state = {
                name: getattr(alignment, name) for name in STATE_FIELDS if name != "updated_at"
            }
            Revision.objects.create(alignment=alignment, saved_by=self._user, **state)


def _content(record: AlignmentRecord | None) -> object:
    return record and (record.links, record.status, record.rejected)
