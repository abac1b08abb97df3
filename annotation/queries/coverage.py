"""Which pairs still need an annotator, and whom the others are waiting for."""

from django.db.models import Count, Exists, F, OuterRef, Q, QuerySet, Subquery
from django.db.models.functions import Coalesce

from annotation.models import Alignment, Assignment, Corpus, LayerKind, Pair, Status


def _its_alignment() -> QuerySet[Alignment]:
    """Of the assignment in the outer query."""
    return Alignment.objects.filter(pair=OuterRef("pair"), layer__owner=OuterRef("user"))


def due_assignments() -> QuerySet[Assignment]:
    """Those whose person has neither done nor skipped the pair."""
    ended = _its_alignment().exclude(status=Status.DRAFT)
    return Assignment.objects.filter(~Exists(ended), user__isnull=False)


def lacking_annotators(pairs: QuerySet[Pair], corpus: Corpus) -> QuerySet[Pair]:
    """Those with more vacant or skipped assignments than finished work from anyone unassigned."""
    skipped = Exists(_its_alignment().filter(status=Status.SKIPPED))
    gaps = Assignment.objects.filter(Q(user=None) | skipped, pair=OuterRef("pk"))
    on_pair = Alignment.objects.filter(pair=OuterRef("pk"), status=Status.DONE)
    assigned = Assignment.objects.filter(pair=OuterRef("pair"), user=OuterRef("layer__owner"))
    stand_ins = on_pair.filter(~Exists(assigned), layer__kind=LayerKind.PERSON)
    # Most pairs have no gap, and these two indexed lists spare them the counting.
    vacant = Assignment.objects.filter(user=None)
    skips = Alignment.objects.filter(layer__corpus=corpus, status=Status.SKIPPED)
    return (
        pairs.filter(pk__in=vacant.values("pair").union(skips.values("pair")))
        .alias(gaps=_count(gaps), stand_ins=_count(stand_ins))
        .filter(~Exists(on_pair.filter(layer__kind=LayerKind.GOLD)), gaps__gt=F("stand_ins"))
    )


def _count(rows: QuerySet) -> Coalesce:
    """Of rows that belong to one pair."""
    return Coalesce(Subquery(rows.values("pair").annotate(count=Count("pk")).values("count")), 0)


def awaited_people(pairs: QuerySet[Pair]) -> list[tuple[str, int]]:
    """Each name with how many of the pairs that person has yet to finish, the most first."""
    due = due_assignments().filter(pair__in=pairs.order_by().values("pk"))
    counts = due.values_list("user__username").annotate(count=Count("pk"))
    return list(counts.order_by("-count", "user__username"))
