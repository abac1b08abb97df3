"""Handing long lists of values to the database."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from django.db import connection
from django.db.models import Model, QuerySet
from django.db.models.expressions import RawSQL

from annotation.batches import batched

Row = TypeVar("Row", bound=Model)

# SQLite takes 32,766 values, and one statement may hold two lists.
VALUES_PER_LIST = 10_000


def listed(values: Sequence[int | str]) -> RawSQL:
    """One batch, for `__in`. Django prepares a plain list slower than the database answers it."""
    return RawSQL(", ".join(["%s"] * len(values)), values)


def sought(values: Sequence[int | str]) -> RawSQL:
    """One batch, for `__in` on an indexed column, with each value looked up in the index."""
    if connection.vendor != "postgresql":
        return listed(values)
    # Shown hundreds of values, the planner reads the whole layer instead, above all when its
    # statistics predate an import. The inner SELECT hides how many there are.
    return RawSQL("SELECT unnest((SELECT %s))", [list(values)])


def rows_with(rows: QuerySet[Row], field: str, values: Sequence[object]) -> Iterator[Row]:
    """Those whose field is one of any number of values."""
    for batch in batched(values, VALUES_PER_LIST):
        yield from rows.filter(**{f"{field}__in": batch})
