"""Picking a table's columns, with a menu above each."""

from typing import Any, NamedTuple

from django.http import QueryDict

from annotation.bitext.sentences import SIDES
from annotation.errors import UserError
from annotation.formats.common.base import ReadOptions, TableLayout

ROLES = {
    "source": "Source",
    "target": "Target",
    "links": "Links",
    "possible": "Possible links",
    "id": "Identifier",
    "": "Metadata",
}
ROWS_SHOWN = 3
# Another choice of any of these gives other columns, to which earlier picks mean nothing.
_SHAPING = ("format", "separator", "sheet")


class Column(NamedTuple):
    role: str
    heading: str


class ColumnPicker:
    """The menus are always sent. They count as picked once they differ from what was detected."""

    roles = ROLES
    table: TableLayout | None = None

    def __init__(self, data: QueryDict) -> None:
        self.shape = "/".join(data.get(name, "") for name in _SHAPING)
        sent = data.getlist("role")
        is_same_table = data.get("shape", self.shape) == self.shape
        self.is_reshaped = not is_same_table
        self._sides_shown = data.get("sides", "")
        self.picked = sent if is_same_table and " ".join(sent) != data.get("detected", "") else []

    def options(self) -> dict[str, Any]:
        """The fields of ReadOptions that the picks set."""
        if not self.picked:
            return {}
        numbers = {role: number for number, role in enumerate(self.picked, 1)}
        repeated = any(self.picked.count(role) > 1 for role in ROLES if role)
        if repeated or not {"source", "target"} <= numbers.keys():
            raise UserError("Pick one column as the source and one as the target, each role once.")
        columns = [numbers[role] for role in ("source", "target", "links") if role in numbers]
        return {
            "columns": columns,
            "id_column": numbers.get("id"),
            "possible_column": numbers.get("possible"),
        }

    @property
    def sides(self) -> str:
        """The numbers of the source's and the target's columns, as the page shows them."""
        roles = list(self.picked or (self.table.roles if self.table else ()))
        return " ".join(str(roles.index(side)) for side in SIDES if side in roles)

    @property
    def is_turned(self) -> bool:
        """Whether the source and the target have just changed places."""
        before = self._sides_shown.split()
        return bool(self.picked) and len(before) == 2 and self.sides.split() == before[::-1]

    @property
    def is_changed(self) -> bool:
        return self.is_reshaped or bool(self.picked and self._sides_shown not in ("", self.sides))

    @property
    def detected(self) -> str:
        return " ".join(self.table.roles) if self.table and not self.picked else ""

    @property
    def columns(self) -> list[Column]:
        assert self.table
        blanks = [""] * len(self.table.roles)
        roles = [*self.picked, *blanks] if self.picked else self.table.roles
        headings = self.table.rows[0] if self.table.has_header and self.table.rows else blanks
        return [Column(*both) for both in zip(roles, headings, strict=False)]

    @property
    def rows(self) -> list[list[tuple[str, str]]]:
        """Under the header: each cell with its column's role."""
        assert self.table
        roles = [column.role for column in self.columns]
        rows = self.table.rows[self.table.has_header :][:ROWS_SHOWN]
        return [list(zip(roles, row, strict=False)) for row in rows]


def roles_for(options: ReadOptions) -> list[str]:
    """The picks that give these options."""
    by_number = dict(zip(options.columns, ROLES, strict=False))
    by_number |= {options.id_column or "": "id", options.possible_column or "": "possible"}
    last = max((number for number in by_number if isinstance(number, int)), default=0)
    return [by_number.get(number, "") for number in range(1, last + 1)]
