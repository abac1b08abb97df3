"""Picking a table's columns, with a menu above each."""

from typing import Any, NamedTuple

from django.http import QueryDict

from annotation.errors import UserError
from annotation.formats.common.base import ReadOptions, TableLayout

ROLES = {
    "source": "Source",
    "target": "Target",
    "links": "Links",
    "id": "Identifier",
    "": "Left out",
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
        return {"columns": columns, "id_column": numbers.get("id")}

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
    by_number = dict(zip(options.columns, ROLES, strict=False)) | {options.id_column or "": "id"}
    last = max((number for number in by_number if isinstance(number, int)), default=0)
    return [by_number.get(number, "") for number in range(1, last + 1)]
