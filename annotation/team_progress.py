"""How far each person has got, and how fast they go."""

import statistics
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise

from django.contrib.auth.models import User
from django.db.models import Count, Exists, Max, OuterRef, Q
from django.utils import timezone

from annotation.models import Alignment, Assignment, Layer, Membership, Status
from annotation.permissions import Access, Permission

PAIRS_FOR_PACE = 100
LONGEST_PAIR = timedelta(minutes=20)  # A longer gap between two finished pairs was a break.


@dataclass(frozen=True)
class Progress:
    counts: Counter[str]
    """By status, over their share if they have one."""
    total: int
    has_share: bool
    done_this_week: int
    pairs_an_hour: int | None
    last_active: datetime | None


@dataclass(frozen=True)
class Colleague:
    user: User
    membership: Membership | None
    """None for someone who has left their work behind, or a site admin."""
    layer: Layer | None
    progress: Progress | None
    """None where the corpus is blind to the person who asks."""


def pairs_an_hour(finished_at: Sequence[datetime]) -> int | None:
    gaps = [abs(one - other) for one, other in pairwise(finished_at)]
    at_work = [gap.total_seconds() for gap in gaps if timedelta() < gap <= LONGEST_PAIR]
    return round(3600 / statistics.mean(at_work)) if len(at_work) >= 2 else None


def team_of(access: Access) -> list[Colleague]:
    members = {one.user: one for one in access.corpus.memberships.select_related("user")}
    owned = access.layers().exclude(owner=None).select_related("owner")
    layers = {layer.owner: layer for layer in owned if layer.owner}
    team = []
    for user in sorted({*members, *layers}, key=lambda user: user.username.casefold()):
        is_visible = access.can(Permission.COMPARE) or user == access.user
        progress = _progress(access, user, layers.get(user)) if is_visible else None
        team.append(Colleague(user, members.get(user), layers.get(user), progress))
    return team


def _progress(access: Access, user: User, layer: Layer | None) -> Progress:
    share = Assignment.objects.filter(user=user, pair__corpus=access.corpus).count()
    work = Alignment.objects.filter(layer=layer.pk if layer else 0)
    in_share = Exists(Assignment.objects.filter(user=user, pair=OuterRef("pair")))
    counted = work.filter(in_share) if share else work
    this_week = Q(status=Status.DONE, updated_at__gt=timezone.now() - timedelta(days=7))
    recent = work.aggregate(week=Count("pk", filter=this_week), last=Max("updated_at"))
    latest = work.filter(status=Status.DONE).order_by("-updated_at")[:PAIRS_FOR_PACE]
    return Progress(
        Counter(dict(counted.values_list("status").annotate(Count("status")))),
        share or access.corpus.pair_count,
        bool(share),
        recent["week"],
        pairs_an_hour(list(latest.values_list("updated_at", flat=True))),
        recent["last"],
    )
