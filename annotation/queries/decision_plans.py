"""What one verdict on many occurrences would change. Nothing is saved."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.contrib.auth.models import User

from annotation.bitext.decisions import Words, link_words, mark_untranslated, relabel, with_links
from annotation.bitext.differences import Difference, differences
from annotation.bitext.links import LinkSet
from annotation.bitext.records import AlignmentRecord
from annotation.bitext.sentences import SIDES
from annotation.errors import UserError
from annotation.models import Alignment, Pair, Status, Verdict
from annotation.queries.permissions import Access, Permission, access_to

MAX_OCCURRENCES = 200
"""A decision is one transaction, and on SQLite everyone else's saves wait for it."""

WORDS_EDITED = "Its words have been edited since."
SAVED_SINCE = "It has been saved since the preview."
ALREADY_SO = "It is so already."
NO_TRANSLATION = "It has no translation to link to."


class Occurrence(NamedTuple):
    corpus: int
    number: int
    source: tuple[int, ...] = ()
    target: tuple[int, ...] = ()
    token_version: int = 1
    revision: int | None = None
    """Of the person's alignment when they saw the preview. A pair saved since is left alone."""


class Proposal(NamedTuple):
    verdict: Verdict
    occurrences: Sequence[Occurrence]
    label: str = ""
    gold: bool = False
    """Whether it is for the gold, in place of the person's own layers."""


@dataclass(frozen=True)
class Change:
    """Of one pair, which may hold several occurrences."""

    pair: Pair
    places: list[Words]
    before: AlignmentRecord
    after: AlignmentRecord
    skipped: str = ""
    """Why the pair is left as it is, if it is."""

    @property
    def differences(self) -> list[Difference]:
        return differences(self.pair.bisentence, self.before.links, self.after.links)


def plan(user: User, proposal: Proposal, *, lock: bool = False) -> list[Change]:
    """With `lock`, nobody saves or rewords those pairs until the transaction ends."""
    if not (occurrences := proposal.occurrences):
        raise UserError("Tick at least one occurrence.")
    if len(occurrences) > MAX_OCCURRENCES:
        raise UserError(f"A decision covers at most {MAX_OCCURRENCES} occurrences at a time.")
    by_corpus: dict[int, dict[int, list[Occurrence]]] = defaultdict(lambda: defaultdict(list))
    for occurrence in occurrences:
        by_corpus[occurrence.corpus][occurrence.number].append(occurrence)
    changes: list[Change] = []
    for corpus_id, by_number in sorted(by_corpus.items()):
        access = access_to(
            user, corpus_id, Permission.CURATE if proposal.gold else Permission.ANNOTATE
        )
        if proposal.label not in ("", *access.corpus.link_labels):
            raise UserError(
                f"“{access.corpus}” has no label “{proposal.label}”. Add it in Settings."
            )
        changes += _changes(access, proposal, by_number, lock)
    return changes


def _changes(
    access: Access, proposal: Proposal, by_number: dict[int, list[Occurrence]], lock: bool
) -> Iterator[Change]:
    wanted = access.corpus.pairs.filter(number__in=by_number).order_by("pk")
    pairs = {one.number: one for one in (wanted.select_for_update(no_key=True) if lock else wanted)}
    layer = access.gold if proposal.gold else access.own_layer
    own = Alignment.objects.filter(layer=layer.pk if layer else 0, pair__in=pairs.values())
    records = {alignment.pair_id: alignment.full_record for alignment in own}
    for number, occurrences in sorted(by_number.items()):
        if number not in pairs:
            raise UserError(f"“{access.corpus}” has no pair {number}.")
        untouched = AlignmentRecord(LinkSet(), Status.DRAFT.value, revision=0)
        yield _change(
            pairs[number], records.get(pairs[number].pk, untouched), proposal, occurrences
        )


def _change(
    pair: Pair, before: AlignmentRecord, proposal: Proposal, occurrences: list[Occurrence]
) -> Change:
    if any(one.token_version != pair.token_version for one in occurrences):
        return Change(pair, [], before, before, WORDS_EDITED)
    places = [Words(tuple(one.source), tuple(one.target)) for one in occurrences]
    for place in places:
        _check_fit(place, pair)
    if any(one.revision not in (None, before.revision) for one in occurrences):
        return Change(pair, places, before, before, SAVED_SINCE)
    if (verdict := proposal.verdict) == Verdict.LABEL:
        links = relabel(before.links, places, proposal.label)
    elif verdict == Verdict.UNTRANSLATED:
        links = mark_untranslated(before.links, places)
    elif any(map(all, places)):
        sure, free = verdict == Verdict.SURE, pair.corpus.free_links
        links = link_words(before.links, places, sure=sure, free=free)
    else:
        return Change(pair, places, before, before, NO_TRANSLATION)
    if links == before.links:
        return Change(pair, places, before, before, ALREADY_SO)
    return Change(pair, places, before, with_links(before, links))


def _check_fit(place: Words, pair: Pair) -> None:
    if not any(place):
        raise UserError(f"{pair}: an occurrence names no word.")
    for side, indexes in zip(SIDES, place, strict=True):
        length = len(getattr(pair, f"{side}_tokens"))
        if indexes and max(indexes) >= length:
            raise UserError(f"{pair}: word {max(indexes)} is past the {length} {side} words.")
