"""The SQL of each database's full-text index: FTS5 on SQLite, and GIN on PostgreSQL."""

from collections.abc import Iterator, Sequence
from itertools import chain

from django.db import connection, transaction

from annotation.batches import batched
from annotation.db.bulk_alignments import ROWS_PER_STATEMENT
from memory.methods.concordance.query.language import Pattern
from memory.methods.concordance.query.terms import Terms

_FTS5 = (
    "SELECT rowid FROM memory_fulltext WHERE memory_fulltext MATCH %s AND rowid > %s "
    "ORDER BY rowid LIMIT %s"
)
# Unordered, since sorting would read every entry that holds a common word.
_GIN = (
    "SELECT pair_id FROM memory_indexentry "
    "WHERE array_to_tsvector(string_to_array(terms, ' ')) @@ %s::tsquery LIMIT %s"
)
# Any other plan parses each row's terms again, or gives other rows each time.
_GIN_PLAN = (
    "SET LOCAL enable_seqscan = off; SET LOCAL work_mem = '64MB'; SET LOCAL jit = off; "
    "SET LOCAL max_parallel_workers_per_gather = 0"
)
GROWTH = 4


def pairs_with(wanted: Sequence[tuple[Terms, Pattern]], expected: int) -> Iterator[int]:
    """The ids of the indexed pairs that have all the patterns, and of a few that do not."""
    is_sqlite = connection.vendor == "sqlite"
    all_of, any_of = (" AND ", " OR ") if is_sqlite else (" & ", " | ")
    condition = all_of.join(terms.condition(pattern, all_of, any_of) for terms, pattern in wanted)
    return (_from_fts5 if is_sqlite else _from_gin)(condition, expected)


def store(entries: Sequence[tuple[int, str]]) -> None:
    """Each is a pair's id and its terms. Call it in a transaction."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":  # For sorting in the new entries, when they are many.
            cursor.execute("SET LOCAL work_mem = '64MB'")
        for batch in batched(entries, ROWS_PER_STATEMENT):
            cursor.execute(
                "INSERT INTO memory_indexentry (pair_id, terms) "
                f"VALUES {', '.join(['(%s, %s)'] * len(batch))} "
                "ON CONFLICT (pair_id) DO UPDATE SET terms = excluded.terms",
                list(chain.from_iterable(batch)),
            )


def settle() -> None:
    """GIN keeps new entries in a list that every search reads, until they are sorted in."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT gin_clean_pending_list('memory_fulltext')")


def _from_fts5(condition: str, limit: int) -> Iterator[int]:
    last = 0
    while True:
        with connection.cursor() as cursor:
            cursor.execute(_FTS5, [condition, last, limit])
            ids = [row[0] for row in cursor.fetchall()]
        yield from ids
        if len(ids) < limit:
            return
        last = ids[-1]


def _from_gin(condition: str, limit: int) -> Iterator[int]:
    seen: set[int] = set()
    while True:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute(_GIN_PLAN)
            cursor.execute(_GIN, [condition, limit])
            ids = {row[0] for row in cursor.fetchall()}
        yield from sorted(ids - seen)
        if len(ids) < limit:
            return
        seen |= ids
        limit *= GROWTH
