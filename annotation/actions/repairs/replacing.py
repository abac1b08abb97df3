"""Replacing a run of pairs by others. Every repair, and undoing one, comes down to this."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from django.contrib.auth.models import User
from django.db.models import F

from annotation.actions.repairs import snapshots
from annotation.actions.repairs.following import Following, Outcome
from annotation.bitext.sentences import SIDES, BiSentence, Sentence
from annotation.bitext.word_maps import WordMap
from annotation.db.locks import lock_pairs
from annotation.errors import UserError
from annotation.formats.common.limits import SENTENCE_TOKENS
from annotation.models import (
    Assignment,
    Corpus,
    Document,
    Pair,
    PairEdit,
    Repair,
    Thread,
)

_NO_WORDS = Sentence("", (), ())


class Replacement:
    """The caller holds the old pairs' locks, and the corpus's if their number changes."""

    def __init__(
        self, repair: Repair, old: Sequence[Pair], new: Sequence[BiSentence], user: User | None
    ) -> None:
        if any(len(pair.side(side)) > SENTENCE_TOKENS for pair in new for side in SIDES):
            raise UserError(f"A side of a pair has at most {SENTENCE_TOKENS:,} words.")
        self._repair, self._old, self._new, self._user = repair, old, new, user
        self._map = WordMap.between([pair.bisentence for pair in old], new)
        self._origins = self._map.origins()
        self._undone: dict[int, PairEdit] = {}

    def apply(self, first: int, outcome: Outcome) -> list[Pair]:
        """`first` is the position of the first old pair. A pair's address stays with its words."""
        rows: list[Pair] = []
        for origins in self._origins:
            free = [old for old in origins if self._old[old] not in rows]
            if len(self._old) == len(self._new) == 1:
                free = [0]
            rows.append(self._old[free[0]] if free else self._blank_pair())
        details = [self._details(at, row) for at, row in enumerate(rows)]
        self._store(rows, details, first, outcome)
        return rows

    def undo(
        self, rows: list[Pair], edits: dict[int, PairEdit], first: int, outcome: Outcome
    ) -> None:
        """Bring back `rows`, whose text the new pairs are. `edits` are the repair's, by pair id."""
        self._undone = edits
        self._store(rows, [edits[row.pk].details for row in rows], first, outcome)

    def _blank_pair(self) -> Pair:
        corpus = self._repair.corpus
        corpus.last_number += 1
        Corpus.objects.filter(pk=corpus.pk).update(last_number=corpus.last_number)
        return corpus.stored_pairs.create(
            number=corpus.last_number, source_tokens=[], target_tokens=[]
        )

    def _details(self, at: int, row: Pair) -> dict[str, Any]:
        parts = [self._old[old] for old in self._origins[at]] or ([row] if row.position else [])
        assigned = [
            list(one.assignments.order_by("pk").values_list("user", flat=True)) for one in parts
        ]
        people = list(dict.fromkeys(user for users in assigned for user in users if user))
        vacant = [None] * (max(map(len, assigned), default=0) - len(people))
        metadata: dict[str, str] = {}
        for name, value in (item for one in parts for item in one.metadata_items):
            metadata[name] = (
                value if metadata.get(name, value) == value else f"{metadata[name]}; {value}"
            )
        ref = " ".join(dict.fromkeys(one.ref for one in parts if one.ref))
        self._new = [
            *self._new[:at],
            replace(self._new[at], ref=ref, metadata=tuple(metadata.items())),
            *self._new[at + 1 :],
        ]
        is_same_run = len(self._old) == len(self._new) == 1
        kept = {
            name: getattr(row, name)
            for name in ("pairing_confidence", "is_confirmed", "suitability")
        }
        reset = {"pairing_confidence": None, "is_confirmed": False, "suitability": None}
        return {"opens": row.opens, "assigned": people + vacant} | (kept if is_same_run else reset)

    def _store(
        self, rows: list[Pair], details: list[dict[str, Any]], first: int, outcome: Outcome
    ) -> None:
        following = Following(self._repair, self._old, self._new, self._user, self._undone)
        removed = [pair for pair in self._old if pair not in rows]
        for pair in (*rows, *removed):
            old = self._old.index(pair) if pair in self._old else None
            new = rows.index(pair) if pair in rows else None
            own = following.alignments_on(pair)
            places, reverts = self._map.packed(old, new), self._undone.get(pair.pk)
            snapshots.keep(pair, own, places, self._repair, self._user, reverts, new is None)
        self._make_room(first, len(rows) - len(self._old))
        self._carry_threads(rows)
        for at, row in enumerate(rows):
            for name in ("opens", "pairing_confidence", "is_confirmed", "suitability"):
                setattr(row, name, details[at][name])
            self._write(row, self._new[at], first + at, details[at]["assigned"])
        for pair in removed:
            heirs = [
                row
                for row, origins in zip(rows, self._origins, strict=True)
                if self._old.index(pair) in origins
            ]
            self._write(
                pair, BiSentence(_NO_WORDS, _NO_WORDS), None, [], heirs[0].number if heirs else None
            )
        following.carry(rows, outcome)

    def _make_room(self, first: int, growth: int) -> None:
        corpus = self._repair.corpus
        if growth or len(self._old) > 1:
            corpus.pair_count += growth
            Corpus.objects.filter(pk=corpus.pk).update(
                pair_count=corpus.pair_count, is_reordered=True
            )
        if growth:
            lock_pairs(corpus.pk)  # In the order in which every other writer takes them.
            later = corpus.stored_pairs.filter(position__gte=first + len(self._old))
            later.update(position=F("position") + growth)
            Document.objects.filter(pk=self._repair.document_id or 0).update(
                pair_count=F("pair_count") + growth
            )

    def _write(
        self,
        row: Pair,
        pair: BiSentence,
        position: int | None,
        assigned: list[int | None],
        successor: int | None = None,
    ) -> None:
        row.bisentence, row.position, row.successor = pair, position, successor
        row.token_version += 1
        row.save()
        if list(row.assignments.order_by("pk").values_list("user", flat=True)) != assigned:
            row.assignments.all().delete()
            members = User.objects.filter(pk__in=filter(None, assigned)).values_list(
                "pk", flat=True
            )
            Assignment.objects.bulk_create(
                Assignment(pair=row, user_id=user if user in members else None) for user in assigned
            )

    def _carry_threads(self, rows: list[Pair]) -> None:
        """A thread goes where its first word does. One on a deleted pair stays there, unseen."""
        for thread in Thread.objects.filter(pair__in=self._old):
            old = [pair.pk for pair in self._old].index(thread.pair_id)
            places = {
                side: [
                    x
                    for at in getattr(thread, f"{side}_words")
                    for x in self._map.places[side][old][at]
                ]
                for side in SIDES
            }
            heirs = [new for new, origins in enumerate(self._origins) if old in origins]
            own = [rows.index(self._old[old])] if self._old[old] in rows else []
            homes = [new for new, _ in (*places["source"], *places["target"])] + own + heirs
            for side in SIDES:
                words = sorted({at for new, at in places[side] if new == homes[0]})
                setattr(thread, f"{side}_words", words)
            thread.pair = rows[homes[0]] if homes else self._old[old]
            thread.is_resolved |= (
                thread.is_report and self._repair.document_id is not None and not self._undone
            )
            thread.save()
        for row in rows if self._undone else ():
            for pk, (source, target, is_resolved) in self._undone[row.pk].thread_words.items():
                Thread.objects.filter(pk=pk).update(
                    pair=row, source_words=source, target_words=target
                )
                Thread.objects.filter(pk=pk, is_report=True).update(is_resolved=is_resolved)
