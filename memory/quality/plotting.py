"""Laying out trends as lines, in the pixels of an SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from memory.quality.trends import Trend

LEFT, TOP, RIGHT, BOTTOM = 30, 8, 14, 22


@dataclass(frozen=True)
class Plot:
    """Coordinates are whole numbers or text, so that no locale puts a comma in them."""

    trends: Sequence[Trend]
    width: int
    height: int
    has_axes: bool = True

    @cached_property
    def lines(self) -> list[dict[str, object]]:
        lines: list[dict[str, object]] = []
        for trend in reversed(self.trends):  # The person's own is drawn on top.
            places = [(self._x(count), self._y(average)) for count, average in trend.points]
            points = " ".join(f"{x:.1f},{y:.1f}" for x, y in places)
            x, y = map(round, places[-1])
            lines.append({"name": trend.name, "points": points, "x": x, "y": y})
        return lines

    @property
    def levels(self) -> list[tuple[int, int]]:
        """Each gridline's corrections, and its height."""
        values = range(0, self._top + 1, _step(self._top))
        return [(value, round(self._y(value))) for value in values]

    @property
    def ticks(self) -> list[tuple[int, int]]:
        step = _step(self._count)
        counts = sorted({1, *range(step, self._count + 1, step)})
        return [(count, round(self._x(count))) for count in counts]

    @property
    def left(self) -> int:
        return LEFT if self.has_axes else TOP

    @property
    def right(self) -> int:
        return self.width - RIGHT

    @property
    def bottom(self) -> int:
        return self.height - (BOTTOM if self.has_axes else TOP)

    @cached_property
    def _count(self) -> int:
        return max(2, *(len(trend.fixes) for trend in self.trends))

    @cached_property
    def _top(self) -> int:
        highest = max(1, *(average for trend in self.trends for _, average in trend.points))
        step = _step(highest) if self.has_axes else 1
        return step * math.ceil(highest / step)

    def _x(self, count: int) -> float:
        return self.left + (self.right - self.left) * (count - 1) / (self._count - 1)

    def _y(self, average: float) -> float:
        return self.bottom - (self.bottom - TOP) * average / self._top


def _step(span: float) -> int:
    """The least of 1, 2, 5, 10, 20... that covers the span in five steps."""
    power = 10 ** max(0, math.floor(math.log10(span / 5)))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power * 5 >= span)
