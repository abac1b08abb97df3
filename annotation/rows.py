"""Fetching one row, for the requests that every open editor makes every few seconds.

Django takes longer to build a query than the database takes to answer it. That was half the web
server's time under load, so these few are written out.
"""

from typing import TypeVar

from django.db import connection
from django.db.models import BigIntegerField, Model

Row = TypeVar("Row", bound=Model)


def row_of(model: type[Row], *, locked: bool = False, **columns: int | str) -> Row | None:
    """`locked` keeps others from changing it until the transaction ends, as SQLite does anyway."""
    if any(isinstance(x, int) and abs(x) > BigIntegerField.MAX_BIGINT for x in columns.values()):
        return None
    quote = connection.ops.quote_name
    condition = " AND ".join(f"{quote(name)} = %s" for name in columns)
    lock = " FOR NO KEY UPDATE" if locked and connection.features.has_select_for_update else ""
    query = f"SELECT * FROM {quote(model._meta.db_table)} WHERE {condition} LIMIT 1{lock}"
    return next(iter(model._default_manager.raw(query, list(columns.values()))), None)
