"""The Links page's counts, as bars or as a table. Each leads to its groups."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.http import QueryDict

from memory.groups.finding import Count, Groups

MAX_ROWS, MAX_COLUMNS = 40, 12


@dataclass(frozen=True)
class Choice:
    value: str
    count: int
    address: str
    is_chosen: bool


class Counts:
    """They leave out the conditions on what is counted, so that they stay when one is chosen."""

    def __init__(self, groups: Groups, asked: QueryDict) -> None:
        self._fields, self._asked = groups.count_by, asked
        self._conditions = split_conditions(asked)
        self._titles = [groups.fields.titles[name] for name in self._fields]
        self._counts: list[Count] = groups.counts()

    def context(self) -> dict[str, Any]:
        if not self._counts:
            return {}
        return self._bars() if len(self._fields) == 1 else self._table()

    def _bars(self) -> dict[str, Any]:
        [name] = self._fields
        bars = [self._choice({name: value}, count) for (value,), count in self._counts[:MAX_ROWS]]
        return {"bars": bars, "left_out": len(self._counts) - len(bars)}

    def _table(self) -> dict[str, Any]:
        (down, across), cells = self._fields, dict(self._counts)
        by_row, by_column = Counter[str](), Counter[str]()
        for (row, column), count in self._counts:
            by_row[row] += count
            by_column[column] += count
        rows = [self._choice({down: x}, n) for x, n in by_row.most_common(MAX_ROWS)]
        columns = [self._choice({across: x}, n) for x, n in by_column.most_common(MAX_COLUMNS)]

        def cells_of(row: Choice) -> list[Choice | None]:
            return [
                self._choice({down: x, across: y}, cells[x, y]) if (x, y) in cells else None
                for x, y in ((row.value, column.value) for column in columns)
            ]

        return {
            "axes": self._titles,
            "columns": columns,
            "table": [(row, cells_of(row)) for row in rows],
            "total": self._choice({}, by_row.total()),
            "left_out": len(by_row) + len(by_column) - len(rows) - len(columns),
        }

    def _choice(self, values: Mapping[str, str], count: int) -> Choice:
        others, chosen = self._conditions
        own = [f"{name}={value}" for name, value in values.items()]
        is_chosen = bool(own) and set(own) == set(chosen)
        address = address_with(self._asked, others if is_chosen else others + own)
        return Choice(next(iter(values.values()), ""), count, address, is_chosen)


def split_conditions(asked: QueryDict) -> tuple[list[str], list[str]]:
    """Those on other fields, and those on the fields that are counted by."""
    counted = tuple(f"{name}=" for name in asked.getlist("count_by") if name)
    conditions = list(dict.fromkeys(filter(None, asked.getlist("where"))))
    chosen = [one for one in conditions if one.startswith(counted)]
    return [one for one in conditions if one not in chosen], chosen


def address_with(asked: QueryDict, conditions: list[str]) -> str:
    """The first page, with no empty fields. An empty `count_by` differs from none."""
    query = QueryDict(mutable=True)
    for name, values in asked.lists():
        if name == "count_by" or (name != "page" and any(values)):
            query.setlist(name, values)
    query.setlist("where", conditions)
    return f"?{query.urlencode()}"
