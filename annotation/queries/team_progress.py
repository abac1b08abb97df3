"""How far each person has got, and how fast they go."""

import statistics
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise

from django.contrib.auth.models import User
from django.db.models import Count, Max, Q, QuerySet, Window
from django.db.models.functions import RowNumber
from django.utils import timezone

from annotation.models import Alignment, Corpus, Layer, Membership, Status
from annotation.queries.permissions import Access, Permission
from annotation.queries.shares import Share, shares_of

PAIRS_FOR_PACE = 100
LONGEST_PAIR = timedelta(minutes=20)  # A longer gap between two finished pairs was a break.


@dataclass(frozen=True)
class Progress:
    share: Share
    done_this_week: int
    pairs_per_hour: int | None
    last_active: datetime | None


@dataclass(frozen=True)
class Colleague:
    user: User
    membership: Membership | None
    """None for someone who has left their work behind, or a site admin."""
    layer: Layer | None
    progress: Progress | None
    """None where the corpus is blind to the person who asks."""

    @property
    def title(self) -> str:
        if self.membership:
            return self.membership.title
        return "Site admin" if self.user.is_superuser else "Former member"


def pairs_per_hour(finished_at: Sequence[datetime]) -> int | None:
    gaps = [abs(one - other) for one, other in pairwise(finished_at)]
    at_work = [gap.total_seconds() for gap in gaps if timedelta() < gap <= LONGEST_PAIR]
    return round(3600 / statistics.mean(at_work)) if len(at_work) >= 2 else None


def team_of(access: Access) -> list[Colleague]:
    members = {one.user: one for one in access.corpus.memberships.select_related("user")}
    owned = access.layers().exclude(owner=None).select_related("owner")
    layers = {layer.owner: layer for layer in owned if layer.owner}
    people = sorted({*members, *layers}, key=lambda user: user.username.casefold())
    visible = people if access.can(Permission.COMPARE) else [access.user]
    progress = _progress(access.corpus, visible)
    return [Colleague(x, members.get(x), layers.get(x), progress.get(x.pk)) for x in people]


def _progress(corpus: Corpus, people: Sequence[User]) -> dict[int, Progress]:
    """By user id, in the same few queries for a team of any size."""
    shares = shares_of([user.pk for user in people], [corpus])
    work = Alignment.objects.filter(layer__corpus=corpus, layer__owner__in=people)
    this_week = Q(status=Status.DONE, updated_at__gt=timezone.now() - timedelta(days=7))
    rows = work.values_list("layer__owner").annotate(
        week=Count("pk", filter=this_week), last=Max("updated_at")
    )
    activity = {owner: (week, last) for owner, week, last in rows}
    finished_at = _latest_finishes(work)

    def progress_of(pk: int) -> Progress:
        week, last = activity.get(pk, (0, None))
        return Progress(shares[pk, corpus.pk], week, pairs_per_hour(finished_at[pk]), last)

    return {user.pk: progress_of(user.pk) for user in people}


def _latest_finishes(work: QuerySet[Alignment]) -> dict[int, list[datetime]]:
    place = Window(RowNumber(), partition_by="layer", order_by="-updated_at")
    latest = work.filter(status=Status.DONE).annotate(place=place).filter(place__lte=PAIRS_FOR_PACE)
    moments = defaultdict(list)
    for owner, moment in latest.order_by("updated_at").values_list("layer__owner", "updated_at"):
        moments[owner].append(moment)
    return moments
