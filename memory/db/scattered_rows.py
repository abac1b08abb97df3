"""Reading thousands of scattered rows in plain SQL, with their lists left as JSON.

Whoever needs a list parses it and drops it. Holding every token of 5,000 pairs would cost more
than finding them.
"""

from collections.abc import Sequence
from typing import Any

from django.db import connection

from annotation.bitext.sentences import Side
from annotation.models import Corpus, Layer, Status

PairRow = tuple[int, int, int, str, str]
"""A pair's id, number and token version, then its source and target tokens."""

_PAIRS = (
    "SELECT id, number, token_version, CAST(source_tokens AS text), CAST(target_tokens AS text) "
    "FROM annotation_pair WHERE "
)


def pairs_among(corpus: Corpus, ids: Sequence[int], last_number: int) -> list[PairRow]:
    # The sum keeps a database from reading the whole corpus by its own index.
    among, listed = _among("id", ids)
    condition = f"{among} AND corpus_id + 0 = %s AND number <= %s"
    return _rows(_PAIRS + condition, listed, corpus.pk, last_number)


def pairs_from(corpus: Corpus, first: int, count: int) -> list[PairRow]:
    last = min(first + count - 1, corpus.last_number)
    condition = "corpus_id = %s AND number BETWEEN %s AND %s ORDER BY number"
    return _rows(_PAIRS + condition, corpus.pk, first, last)


def links_among(layer: Layer, side: Side, ids: Sequence[int]) -> dict[int, tuple[str, str | None]]:
    """By pair, its links. A draft also has that side's nulls. Skipped pairs are left out."""
    among, listed = _among("pair_id", ids)
    nulls = "source_nulls" if side == "source" else "target_nulls"
    rows = _rows(
        f"SELECT pair_id, CAST(links AS text), CASE status WHEN %s THEN CAST({nulls} AS text) END "
        f"FROM annotation_alignment WHERE layer_id = %s AND status <> %s AND {among}",
        *(Status.DRAFT.value, layer.pk, Status.SKIPPED.value, listed),
    )
    return {row[0]: row[1:] for row in rows}


def _among(column: str, ids: Sequence[int]) -> tuple[str, str]:
    """A condition, and its one value. Neither planner sees how many ids there are."""
    listed = ",".join(map(str, ids))
    if connection.vendor == "sqlite":
        return f"{column} IN (SELECT value FROM json_each(%s))", f"[{listed}]"
    return f"{column} = ANY((SELECT %s::bigint[])::bigint[])", f"{{{listed}}}"


def _rows(sql: str, *values: int | str) -> list[Any]:
    with connection.cursor() as cursor:
        cursor.execute(sql, values)
        return cursor.fetchall()
