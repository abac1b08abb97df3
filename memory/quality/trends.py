"""Fixes per pair over time, as averages to plot and as a sentence."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from statistics import fmean

from annotation.queries.permissions import Access, Permission
from memory.models import FirstSuggestions

WINDOW = 10
MAX_POINTS = 120
MIN_TO_COMPARE = 3


@dataclass(frozen=True)
class Trend:
    name: str
    """`own` or `team`."""
    fixes: Sequence[int]
    """For each pair, in the order of finishing."""

    @property
    def window(self) -> int:
        """It grows with the work, or a long line would be all noise."""
        return max(WINDOW, len(self.fixes) // 20)

    @property
    def points(self) -> list[tuple[int, float]]:
        """A number of pairs finished, and the average over the window that ends there."""
        count, window = len(self.fixes), self.window
        sums = [0, *accumulate(self.fixes)]
        ends = sorted({1, *range(count, 0, -(1 + count // MAX_POINTS))})
        return [(end, (sums[end] - sums[max(0, end - window)]) / min(end, window)) for end in ends]

    @property
    def sentence(self) -> str:
        count = len(self.fixes)
        whose = "Your" if self.name == "own" else "The team’s"
        span = min(self.window, count // 2)
        if span < MIN_TO_COMPARE:
            pairs = "first pair" if count == 1 else f"first {count} pairs"
            return f"{whose} {pairs} took {fmean(self.fixes):.1f} fixes per pair."
        early, late = (round(fmean(x), 1) for x in (self.fixes[:span], self.fixes[-span:]))
        change = "down from" if late < early else "up from" if late > early else "the same as"
        return (
            f"{whose} last {span:,} pairs took {late:.1f} fixes each, "
            f"{change} {early:.1f} on the first {span:,}."
        )


def trends_for(access: Access) -> list[Trend]:
    """The person's own, and the team's if they may see it and it holds anyone else's work."""
    counted = FirstSuggestions.objects.filter(
        layer__in=access.layers(), finished_at__isnull=False
    ).order_by("finished_at", "pk")
    rows = list(counted.values_list("layer", "corrections"))
    own_id = access.own_layer.pk if access.own_layer else None
    own = [count or 0 for layer_id, count in rows if layer_id == own_id]
    trends = [Trend("own", own)] if own else []
    if access.can(Permission.COMPARE) and len(rows) > len(own):
        trends.append(Trend("team", [count or 0 for _, count in rows]))
    return trends
