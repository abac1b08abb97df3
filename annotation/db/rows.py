"""Reading and writing one row, for the requests that every open editor makes every few seconds.

Django takes several times as long to build a query as the database takes to answer it, so these
few are written out. Columns go by their names in the database, and no signal is sent.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple, TypeVar

from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.models import BigIntegerField, Field, Model

Row = TypeVar("Row", bound=Model)


class _Table(NamedTuple):
    name: str
    fields: Mapping[str, Field]
    select: str
    converters: list[tuple[int, Callable[..., Any], Any]]
    """A column's place, a step from the database's value to the field's, and its expression."""


def row_of(model: type[Row], *, locked: bool = False, **columns: int | str) -> Row | None:
    """`locked` keeps others from changing it until the transaction ends, as SQLite does anyway."""
    if any(isinstance(x, int) and abs(x) > BigIntegerField.MAX_BIGINT for x in columns.values()):
        return None
    database, table = connections[DEFAULT_DB_ALIAS], _table_of(model)
    lock = " FOR NO KEY UPDATE" if locked and database.features.has_select_for_update else ""
    with database.cursor() as cursor:
        query = f"{table.select} WHERE {_equations(columns, ' AND ')} LIMIT 1{lock}"
        cursor.execute(query, list(columns.values()))
        rows = cursor.fetchall()
    if not rows:
        return None
    values = list(rows[0])
    for place, convert, expression in table.converters:
        values[place] = convert(values[place], expression, database)
    return model.from_db(DEFAULT_DB_ALIAS, list(table.fields), values)


def add_row(model: type[Model], **values: Any) -> int:
    """Return its id. The model's defaults are not applied."""
    table, blanks = _table_of(model), ", ".join(["%s"] * len(values))
    query = f"INSERT INTO {table.name} ({_listed(values)}) VALUES ({blanks}) RETURNING id"
    return _write(query, table, values)


def change_row(model: type[Model], values: Mapping[str, Any], **columns: int | str) -> bool:
    """Whether there was such a row."""
    table, condition = _table_of(model), _equations(columns, " AND ")
    query = f"UPDATE {table.name} SET {_equations(values, ', ')} WHERE {condition}"
    return _write(query, table, values, *columns.values()) > 0


def _write(query: str, table: _Table, values: Mapping[str, Any], *more: int | str) -> int:
    """What the query returns, or else how many rows it changed."""
    database = connections[DEFAULT_DB_ALIAS]
    stored = [table.fields[name].get_db_prep_save(x, database) for name, x in values.items()]
    with database.cursor() as cursor:
        cursor.execute(query, [*stored, *more])
        return cursor.fetchall()[0][0] if cursor.description else cursor.rowcount


@cache
def _table_of(model: type[Model]) -> _Table:
    name, fields = model._meta.db_table, {str(x.column): x for x in model._meta.concrete_fields}
    converters = [
        (place, convert, column)
        for place, column in enumerate(field.get_col(name) for field in fields.values())
        for convert in connection.ops.get_db_converters(column)
        + column.get_db_converters(connection)
    ]
    return _Table(f'"{name}"', fields, f'SELECT {_listed(fields)} FROM "{name}"', converters)


def _listed(columns: Iterable[str]) -> str:
    return ", ".join(f'"{name}"' for name in columns)


def _equations(columns: Iterable[str], joint: str) -> str:
    return joint.join(f'"{name}" = %s' for name in columns)
