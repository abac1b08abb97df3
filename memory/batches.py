"""Long lists go to the database in pieces, since a statement takes only so many values."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TypeVar

from django.db.models.expressions import RawSQL

Item = TypeVar("Item")

# SQLite takes 32,766 values, and one statement may hold two lists.
VALUES_A_LIST = 10_000


def batches(items: Iterable[Item], size: int = VALUES_A_LIST) -> Iterator[list[Item]]:
    remaining = iter(items)
    while batch := list(islice(remaining, size)):
        yield batch


def in_lists(values: Iterable[int | str]) -> Iterator[RawSQL]:
    """Batches for `__in`, as bound parameters. Django takes longer to prepare each value of a
    plain list than the database takes to look it up.
    """
    return (RawSQL(", ".join(["%s"] * len(batch)), batch) for batch in batches(values))
