"""The parts of a corpus's lexicon: who draws on which, and replacing one whole."""

from collections.abc import Iterable, Sequence
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import Case, Exists, F, OuterRef, Q, QuerySet, Subquery, When
from django.utils import timezone

from annotation.batches import batched
from annotation.db.locks import lock_corpus
from annotation.jobs.kinds import Report
from annotation.models import Corpus
from annotation.queries.permissions import Access
from memory.methods.lexicon.entries import Entry
from memory.models.lexicons import LexiconEntry, LexiconPart, Origin

ENTRIES_PER_WRITE = 2000
ABANDONED_AFTER = timedelta(days=1)


def ready_parts(corpus: Corpus) -> QuerySet[LexiconPart]:
    return LexiconPart.objects.filter(corpus=corpus, is_ready=True)


def requested_parts(corpus: Corpus) -> QuerySet[LexiconPart]:
    """What somebody uploaded, or asked to have induced."""
    origins = (Origin.UPLOADED, Origin.INDUCED)
    return ready_parts(corpus).filter(origin__in=origins, is_stopgap=False)


def parts_with(corpus: Corpus, layer_ids: Iterable[int]) -> list[LexiconPart]:
    """Those that tell of no layer, or of one of these. Each prevails over those before it."""
    parts = ready_parts(corpus).filter(Q(layer=None) | Q(layer__in=layer_ids))
    return sorted(
        parts, key=lambda part: (Origin.values.index(part.origin), bool(part.layer_id), part.pk)
    )


def parts_for(access: Access) -> list[LexiconPart]:
    return parts_with(access.corpus, access.layers().values_list("pk", flat=True))


def all_parts(corpus: Corpus) -> list[LexiconPart]:
    return parts_with(corpus, corpus.layers.values_list("pk", flat=True))


def prevailing(parts: Sequence[LexiconPart]) -> QuerySet[LexiconEntry]:
    """One row for each two terms, which may be the one that removes them.

    Each has a `shown_class`: a dictionary's entry with no frequency keeps that of the induced one.
    """
    wanted = Q(pk__in=[])
    for at, part in enumerate(parts, 1):
        later = LexiconEntry.objects.filter(part__in=parts[at:], key=OuterRef("key"))
        wanted |= Q(~Exists(later), part=part) if parts[at:] else Q(part=part)
    shown: Any = F("frequency_class")
    induced = [part for part in parts if part.origin == Origin.INDUCED]
    if uploaded := induced and [part for part in parts if part.origin == Origin.UPLOADED]:
        same = LexiconEntry.objects.filter(part__in=induced, key=OuterRef("key"))
        inherited = Subquery(same.values("frequency_class")[:1])
        shown = Case(When(part__in=uploaded, frequency_class=None, then=inherited), default=shown)
    return LexiconEntry.objects.filter(wanted, part__in=parts).annotate(shown_class=shown)


def store_part(part: LexiconPart, entries: Sequence[Entry], report: Report | None = None) -> None:
    """Save a new part, in place of the one with its origin and name. All of it, or nothing."""
    unready = LexiconPart.objects.filter(corpus=part.corpus, is_ready=False)
    unready.filter(created_at__lt=timezone.now() - ABANDONED_AFTER).delete()
    distinct = {entry.keys: entry for entry in sorted(entries, key=lambda entry: entry.weight)}
    part.entry_count = len(distinct)
    part.save()
    try:
        for number, batch in enumerate(batched(distinct.values(), ENTRIES_PER_WRITE)):
            if report:
                report(number * ENTRIES_PER_WRITE, len(distinct))
            LexiconEntry.objects.bulk_create([LexiconEntry.of(part, entry) for entry in batch])
        _show(part)
    finally:
        unready.filter(pk=part.pk).delete()


@transaction.atomic
def _show(part: LexiconPart) -> None:
    lock_corpus(part.corpus)
    others = ready_parts(part.corpus)
    others.filter(origin=part.origin, name=part.name).delete()
    LexiconPart.objects.filter(pk=part.pk).update(is_ready=True)
    if others.filter(origin=Origin.UPLOADED).exists():
        others.filter(is_stopgap=True).delete()
