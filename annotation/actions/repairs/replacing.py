"""Replacing a run of pairs by others. Every repair, and undoing one, comes down to this."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from django.contrib.auth.models import User
from django.db.models import F

from annotation.actions.repairs import snapshots
from annotation.actions.repairs.following import Following, Outcome, Undoing
from annotation.bitext.recutting import with_labels_of
from annotation.bitext.sentences import SIDES, BiSentence, Sentence
from annotation.bitext.word_maps import WordMap
from annotation.db.lists import rows_with
from annotation.db.locks import lock_pairs
from annotation.errors import UserError
from annotation.formats.common.limits import SENTENCE_TOKENS
from annotation.models import Assignment, Corpus, Document, Pair, PairEdit, Repair, Thread

_NO_WORDS = BiSentence(Sentence("", (), ()), Sentence("", (), ()))

People = list[int | None]
"""The ids of those to whom a pair is assigned. None is a vacant place."""
Details = dict[str, Any]
"""A pair's `snapshots.PAIR_STANDING`, and the people `assigned` to it."""


class Replacement:
    """The caller holds the old pairs' locks, and the corpus's if their number changes.

    A run may be a whole document, so the work is linear in its length, and done in bulk.
    """

    def __init__(
        self, repair: Repair, old: Sequence[Pair], new: Sequence[BiSentence], user: User | None
    ) -> None:
        if any(len(pair.side(side)) > SENTENCE_TOKENS for pair in new for side in SIDES):
            raise UserError(f"A side of a pair has at most {SENTENCE_TOKENS:,} words.")
        self._repair, self._old, self._new, self._user = repair, old, new, user
        self._before = [pair.bisentence for pair in old]
        self._words = WordMap.between(self._before, new)
        self._index = {pair.pk: at for at, pair in enumerate(old)}
        self._threads = list(rows_with(Thread.objects.all(), "pair", old))
        self._assigned: dict[int, People] = defaultdict(list)
        for assignment in rows_with(Assignment.objects.order_by("pk"), "pair", old):
            self._assigned[assignment.pair_id].append(assignment.user_id)

    def apply(
        self, first: int, outcome: Outcome, confidences: Sequence[float] | None = None
    ) -> list[Pair]:
        """`first` is the position of the first old pair, and `confidences` the aligner's."""
        self._new = [
            with_labels_of(pair, [self._before[old] for old in origins])
            for pair, origins in zip(self._new, self._words.origins, strict=True)
        ]
        rows, openings = self._rows(), self._openings()
        details = [
            {"pairing_confidence": confidences[at] if confidences else None}
            | {"is_confirmed": False, "suitability": None, "opens": openings.get(at, "")}
            | {"assigned": _together([self._people_on(old) for old in origins])}
            for at, origins in enumerate(self._words.origins)
        ]
        self._store(rows, details, first, outcome, None)
        return rows

    def undo(
        self, rows: list[Pair], edits: Mapping[int, PairEdit], first: int, outcome: Outcome
    ) -> None:
        """Bring back `rows`, whose text the new pairs are. `edits` are the repair's, by pair id."""
        undoing = Undoing(edits, WordMap.between(self._new, self._before))
        before = [edits[row.pk].details for row in rows]
        left = [_together([before[at]["assigned"] for at in x]) for x in undoing.words.origins]
        details = []
        for own, origins in zip(before, self._words.origins, strict=True):
            now = [self._people_on(old) for old in origins]
            is_as_left = now == [left[old] for old in origins]
            details.append(own if is_as_left else own | {"assigned": _together(now)})
        self._store(rows, details, first, outcome, undoing)
        for row in rows:
            for pk, (source, target, is_resolved) in edits[row.pk].thread_words.items():
                thread = Thread.objects.filter(pk=pk)
                thread.update(pair=row, source_words=source, target_words=target)
                if self._repair.document_id:
                    thread.filter(is_report=True).update(is_resolved=is_resolved)

    def _rows(self) -> list[Pair]:
        """A pair's address stays with its words. Numbers are never used twice."""
        corpus, free = self._repair.corpus, dict(enumerate(self._old))
        rows = []
        for origins in self._words.origins:
            if (old := next((at for at in origins if at in free), None)) is not None:
                rows.append(free.pop(old))
            else:
                corpus.last_number += 1
                rows.append(Pair(corpus=corpus, number=corpus.last_number))
                rows[-1].bisentence = _NO_WORDS
        if added := [row for row in rows if not row.pk]:
            Pair.objects.bulk_create(added)
            Corpus.objects.filter(pk=corpus.pk).update(last_number=corpus.last_number)
        return rows

    def _openings(self) -> dict[int, str]:
        """By new pair. A paragraph opens where its first word has gone."""
        openings: dict[int, str] = {}
        for old, pair in enumerate(self._old):
            if pair.opens and (new := self._words.start_of(old)) is not None:
                openings[new] = pair.opens
        return openings

    def _people_on(self, old: int) -> People:
        return self._assigned[self._old[old].pk]

    def _store(
        self,
        rows: list[Pair],
        details: list[Details],
        first: int,
        outcome: Outcome,
        undoing: Undoing | None,
    ) -> None:
        following = Following(self._repair, self._old, rows, self._words, self._user)
        kept = {row.pk for row in rows}
        removed = {pair.pk: pair for pair in self._old if pair.pk not in kept}
        edits = self._edits(rows, list(removed.values()), undoing)
        snapshots.keep(edits, following.alignments, removed)
        self._make_room(first, len(rows) - len(self._old))
        self._carry_threads(rows, resolves_reports=bool(self._repair.document_id and not undoing))
        # What was known of a pair's two sides still holds if only their words were corrected.
        is_recut = not len(self._old) == len(rows) == 1
        for at, row in enumerate(rows):
            for name in snapshots.PAIR_STANDING if is_recut else ():
                setattr(row, name, details[at][name])
            _write(row, self._new[at], position=first + at, successor=None)
        for pair in removed.values():
            heir = self._words.heir_of(self._index[pair.pk])
            successor = None if heir is None else rows[heir].number
            _write(pair, _NO_WORDS, position=None, successor=successor)
        wanted = {row.pk: own["assigned"] for row, own in zip(rows, details, strict=True)}
        self._assign(wanted | {pair_id: [] for pair_id in removed})
        following.carry(outcome, undoing)
        outcome.rewritten += len(edits)

    def _edits(
        self, rows: list[Pair], removed: list[Pair], undoing: Undoing | None
    ) -> dict[int, PairEdit]:
        threads = defaultdict(list)
        for thread in self._threads:
            threads[thread.pair_id].append(thread)
        places = {row.pk: at for at, row in enumerate(rows)}
        return {
            pair.pk: snapshots.edit_of(
                pair,
                threads[pair.pk],
                self._assigned[pair.pk],
                change=self._words.packed(self._index.get(pair.pk), places.get(pair.pk)),
                repair=self._repair,
                reverts=undoing.edits[pair.pk] if undoing else None,
                edited_by=self._user,
            )
            for pair in (*rows, *removed)
        }

    def _make_room(self, first: int, growth: int) -> None:
        corpus = self._repair.corpus
        if growth or len(self._old) > 1:
            corpus.pair_count += growth
            stored = Corpus.objects.filter(pk=corpus.pk)
            stored.update(pair_count=corpus.pair_count, is_reordered=True)
        if growth:
            lock_pairs(corpus.pk)  # In the order in which every other writer takes them.
            later = corpus.stored_pairs.filter(position__gte=first + len(self._old))
            later.update(position=F("position") + growth)
            document = Document.objects.filter(repairs=self._repair)
            document.update(pair_count=F("pair_count") + growth)

    def _assign(self, wanted: Mapping[int, People]) -> None:
        """The place of someone whose account was deleted since is left vacant."""
        changed = {pk: users for pk, users in wanted.items() if users != self._assigned[pk]}
        people = User.objects.in_bulk(
            {user for users in changed.values() for user in users if user}
        )
        for pair_id in changed:
            Assignment.objects.filter(pair=pair_id).delete()
        Assignment.objects.bulk_create(
            Assignment(pair_id=pair_id, user=people.get(user or 0))
            for pair_id, users in changed.items()
            for user in users
        )

    def _carry_threads(self, rows: list[Pair], resolves_reports: bool) -> None:
        """A thread goes where its first word does. One on a deleted pair stays there, unseen."""
        for thread in self._threads:
            old = self._index[thread.pair_id]
            places = {
                side: self._words.places_of(old, side, getattr(thread, f"{side}_words"))
                for side in SIDES
            }
            homes = [new for side in SIDES for new, _ in places[side]]
            home = homes[0] if homes else self._words.heir_of(old)
            for side in SIDES:
                words = sorted({at for new, at in places[side] if new == home})
                setattr(thread, f"{side}_words", words)
            thread.pair = self._old[old] if home is None else rows[home]
            thread.is_resolved |= thread.is_report and resolves_reports
            thread.save()


def _together(assigned: Sequence[People]) -> People:
    people = list(dict.fromkeys(user for users in assigned for user in users if user))
    vacancies = max(map(len, assigned), default=0) - len(people)
    return [*people, *[None] * vacancies]


def _write(row: Pair, pair: BiSentence, position: int | None, successor: int | None) -> None:
    """One at a time, since the search index listens for each save."""
    row.bisentence, row.position, row.successor = pair, position, successor
    row.token_version += 1
    row.save()
