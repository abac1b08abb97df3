"""Writing many finished alignments in plain SQL, several times faster than `bulk_create`."""

import json
from collections.abc import Sequence
from itertools import chain
from typing import Any, NamedTuple

from django.db import connection
from django.utils import timezone

from annotation.batches import batched
from annotation.bitext.links import LinkSet
from annotation.bitext.phrasing import NO_PHRASING, Phrasing
from annotation.models import Alignment, Layer, Pair, Status
from annotation.models.links import packed

ROWS_PER_STATEMENT = 500

as_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class BulkRow(NamedTuple):
    token_version: int
    """Of the words that the links are for. The other fields are columns, the lists as JSON."""
    pair_id: int
    links: str
    confidence: float | None
    source_nulls: str = "[]"
    target_nulls: str = "[]"
    null_labels: str | None = None
    phrasing: str | None = None


def nulls_json(links: LinkSet) -> tuple[str, str, str | None]:
    source, target = (as_json(x) if x else "[]" for x in (links.source_nulls, links.target_nulls))
    return source, target, as_json(links.null_labels) if links.null_labels else None


def phrasing_json(phrasing: Phrasing) -> str | None:
    return as_json(phrasing.packed()) if phrasing else None


def bulk_row(
    pair: Pair, links: LinkSet, confidence: float | None, phrasing: Phrasing = NO_PHRASING
) -> BulkRow:
    rest = *nulls_json(links), phrasing_json(phrasing)
    return BulkRow(pair.token_version, pair.pk, as_json(packed(links)), confidence, *rest)


def upsert(layer: Layer, rows: Sequence[BulkRow]) -> None:
    """An alignment that exists already is replaced, as its next revision."""
    shared: dict[str, Any] = {
        "layer_id": layer.pk,
        "status": Status.DONE.value,
        "revision": 1,
        "rejected": "[]",
        "updated_at": connection.ops.adapt_datetimefield_value(timezone.now()),
        "flag": "",
        "merged_by": "",
    }
    table, columns = Alignment._meta.db_table, [*BulkRow._fields[1:], *shared]
    replaced = [name for name in columns if name not in ("layer_id", "pair_id", "revision")]
    placeholders, shared_values = f"({', '.join(['%s'] * len(columns))})", tuple(shared.values())
    with connection.cursor() as cursor:
        for batch in batched(rows, ROWS_PER_STATEMENT):
            cursor.execute(
                f"INSERT INTO {table} ({', '.join(columns)}) "
                f"VALUES {', '.join([placeholders] * len(batch))} "
                f"ON CONFLICT (layer_id, pair_id) DO UPDATE SET revision = {table}.revision + 1, "
                + ", ".join(f"{name} = excluded.{name}" for name in replaced),
                list(chain.from_iterable((*row[1:], *shared_values) for row in batch)),
            )


def delete_alignments(layer: Layer) -> None:
    """Whatever points at them must have gone. Django would load every row first."""
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {Alignment._meta.db_table} WHERE layer_id = %s", [layer.pk])
