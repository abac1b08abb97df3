"""Repairing how a document is cut into pairs. Its repairs are undone latest first."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Literal

from django.contrib.auth.models import User
from django.db import transaction

from annotation import events
from annotation.actions.alignments import TokensChanged, lock_pair
from annotation.actions.importing.append import take_turn
from annotation.actions.repairs import snapshots
from annotation.actions.repairs.following import Outcome
from annotation.actions.repairs.replacing import Replacement
from annotation.bitext.links import Cell
from annotation.bitext.recutting import recut, retyped, sentence_starts
from annotation.bitext.sentences import SIDES, BiSentence, Sentence, Side
from annotation.errors import StaleForm, UserError
from annotation.models import Corpus, Document, Pair, PairEdit, Repair
from annotation.models.pair_edits import in_effect
from annotation.queries.documents import document_at, last_repair

Way = Literal["previous", "next"]

MANY_PAIRS = 200
"""After a repair of more, what is derived from the text is better made again than patched."""


class SeversLinks(UserError):
    def __init__(self, outcome: Outcome) -> None:
        super().__init__("This would drop links. Nothing was changed.")
        self.severed = dict(outcome.severed)


@dataclass
class Repairing:
    """One repair in the making, within its transaction."""

    repair: Repair
    document: Document
    user: User | None
    outcome: Outcome = field(default_factory=Outcome)

    def replace(
        self,
        old: Sequence[Pair],
        new: Sequence[BiSentence],
        confidences: Sequence[float] | None = None,
    ) -> None:
        first = old[0].position or 0
        replacement = Replacement(self.repair, old, new, self.user)
        rows = replacement.apply(first, self.outcome, confidences)
        numbers = [[pair.number for pair in pairs] for pairs in (old, rows)]
        self.repair.steps.append([first - self.document.positions().start, *numbers])


@contextmanager
def repairing(
    document: Document, user: User | None, may_sever: bool, begun: Repair | None = None
) -> Iterator[Repairing]:
    """It adds to a repair that was `begun`, for one undo, unless another has come between."""
    corpus = document.corpus
    with transaction.atomic():
        take_turn(corpus)
        document.refresh_from_db(fields=["pair_count"])
        if not begun or begun != last_repair(document):
            begun = corpus.repairs.create(document=document, made_by=user)
        work = Repairing(begun, document, user)
        yield work
        if work.repair.steps:
            work.repair.save()
            _conclude(corpus, work.outcome, may_sever)
        else:
            work.repair.delete()


@dataclass(frozen=True)
class Request:
    """What a curator saw, and whether they have agreed to lose links."""

    pair: Pair
    token_version: int
    user: User | None
    may_sever: bool = False
    neighbour_version: int | None = None
    neighbour_number: int | None = None

    @contextmanager
    def begun(self, summary: str) -> Iterator[tuple[Repairing, Pair]]:
        document = document_at(self.pair.corpus, self.pair.position or 0)
        with repairing(document, self.user, self.may_sever) as work:
            pair = lock_pair(self.pair, self.token_version)
            if pair.position not in document.positions():
                raise TokensChanged
            work.repair.summary = summary.format(pair=f"{pair.position:,}")
            yield work, pair

    def neighbour(self, work: Repairing, pair: Pair, way: Way) -> Pair:
        position = (pair.position or 0) + (1 if way == "next" else -1)
        if position not in work.document.positions():
            raise UserError(f"There is no {way} pair in this document.")
        other = work.repair.corpus.pairs.get(position=position)
        if self.neighbour_number not in (None, other.number):
            raise TokensChanged
        return lock_pair(other, self.neighbour_version or other.token_version)


def merge(request: Request) -> Repairing:
    with request.begun("Pair {pair} was merged with the next") as (work, pair):
        old = [pair, request.neighbour(work, pair, "next")]
        work.replace(old, recut([one.bisentence for one in old], []) or [pair.bisentence])
    return work


def split(request: Request, cuts: Sequence[Cell]) -> Repairing:
    """Each cut names the first word of a new pair on each side."""
    with request.begun("Pair {pair} was split") as (work, pair):
        edges = [(0, 0), *cuts, (len(pair.source_tokens), len(pair.target_tokens))]
        is_in_order = all(list(side) == sorted(side) for side in zip(*edges, strict=True))
        if not is_in_order or len(new := recut([pair.bisentence], cuts)) < 2:
            raise UserError("Cut within the pair, so that each part has some words.")
        work.replace([pair], new)
    return work


def move(request: Request, side: Side, way: Way) -> Repairing:
    """A side's first sentence to the pair before, or its last to the pair after."""
    summary = f"A {side} sentence was moved from pair {{pair}} to the {way}"
    with request.begun(summary) as (work, pair):
        sentence, corpus = pair.sentence(side), work.repair.corpus
        if not (starts := sentence_starts(sentence, corpus.language_of(side))):
            raise UserError(f"This pair has no {side} sentence to move.")
        other = request.neighbour(work, pair, way)
        old = [pair, other] if way == "next" else [other, pair]
        cut = {one: len(old[0].sentence(one)) for one in SIDES}
        cut[side] = starts[-1] if way == "next" else cut[side] + [*starts, len(sentence)][1]
        work.replace(old, recut([one.bisentence for one in old], [(cut["source"], cut["target"])]))
    return work


def retype(request: Request, side: Side, text: str) -> Repairing:
    text = " ".join(text.splitlines()).replace("\t", " ").strip(" ")
    with request.begun(f"The {side} of pair {{pair}} was retyped") as (work, pair):
        corpus, before = work.repair.corpus, pair.sentence(side)
        if text == before.text:
            return work
        is_tokenized = before.tokens and before.text == " ".join(before.tokens)
        if is_tokenized and corpus.tokenizer_of(side) == "spaces":
            after = retyped(before, text, Sentence.from_tokenized)
        else:
            after = retyped(before, text, lambda part: corpus.tokenized(part, side))
        new = pair.bisentence
        new = replace(new, source=after) if side == "source" else replace(new, target=after)
        if not (new.source.tokens or new.target.tokens):
            raise UserError("That would leave the pair with no words. Delete it instead.")
        work.replace([pair], [new])
    return work


def delete(request: Request) -> Repairing:
    with request.begun("Pair {pair} was deleted") as (work, pair):
        if work.repair.corpus.pair_count == 1:
            raise UserError("A corpus needs one pair at least. Delete the corpus instead.")
        work.replace([pair], [])
    return work


@transaction.atomic
def confirm(request: Request, is_confirmed: bool) -> None:
    """That its two sides belong together, which also answers any report that they do not."""
    pair = lock_pair(request.pair, request.token_version)
    Pair.objects.filter(pk=pair.pk).update(is_confirmed=is_confirmed)
    if is_confirmed:
        pair.threads.filter(is_report=True).update(is_resolved=True)


@transaction.atomic
def undo(repair: Repair, user: User | None, may_sever: bool = False) -> Outcome:
    """What nobody has touched since comes back exactly. Later work follows its words."""
    take_turn(repair.corpus)
    repair.refresh_from_db(fields=["is_undone", "steps"])
    outcome, document = Outcome(), repair.document
    if repair.is_undone or document is None:
        return outcome
    if (later := last_repair(document)) != repair:
        raise StaleForm(f"A later repair must be undone first: {later}.")
    edits = {edit.pair_id: edit for edit in repair.edits.filter(reverts=None)}
    stored = repair.corpus.stored_pairs.select_for_update(no_key=True, of=["self"])
    pairs = {pair.number: pair for pair in stored.filter(edits__repair=repair).order_by("pk")}
    _refuse_later_edits(repair)
    for offset, numbers_before, numbers_now in reversed(repair.steps):
        rows, now = ([pairs[x] for x in numbers] for numbers in (numbers_before, numbers_now))
        own = {pair.pk: edits[pair.pk] for pair in (*rows, *now)}
        before = [snapshots.pair_before(own[row.pk]) for row in rows]
        first = document.positions().start + offset
        Replacement(repair, now, before, user).undo(rows, own, first, outcome)
    repair.is_undone = True
    repair.save(update_fields=["is_undone"])
    _conclude(repair.corpus, outcome, may_sever)
    return outcome


def _refuse_later_edits(repair: Repair) -> None:
    edits = PairEdit.objects.filter(pair__in=repair.edits.values("pair"))
    for _, own in groupby(edits.order_by("pair", "pk"), lambda edit: edit.pair_id):
        if (last := in_effect(own)[-1]).repair_id != repair.pk:
            raise UserError(f"{last.pair} was edited since. Undo that first: {last}.")


def _conclude(corpus: Corpus, outcome: Outcome, may_sever: bool) -> None:
    if outcome.severed and not may_sever:
        raise SeversLinks(outcome)
    outcome.announce()
    events.announce(events.pairs_repaired, corpus=corpus, are_many=outcome.rewritten > MANY_PAIRS)
