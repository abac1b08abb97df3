"""Any model's rows, in a form that depends on neither database."""

import base64
import json
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import Any

from django.db import connection, connections, models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.functions import Cast
from django.utils.duration import duration_iso_string

from alignapp.backups.archive import Section
from annotation.batches import batched

ROWS_PER_LINE = 500
VALUES_PER_STATEMENT = 30_000  # SQLite allows 32,766.

Field = models.Field
Convert = Callable[[Any], Any]

_AS_THEY_ARE = (models.IntegerField, models.BooleanField, models.CharField, models.TextField)


def dump(model: type[models.Model], database: BaseDatabaseWrapper) -> Section:
    fields = _stored_fields(model)
    heading = {
        "table": model._meta.label_lower,
        "columns": [field.attname for field in fields],
        "last_id": _last_id(model, database),
    }
    return heading, _lines(model, fields, database)


def load(
    model: type[models.Model], heading: dict[str, Any], lines: Iterable[Any], made_on: str
) -> Iterator[int]:
    """Replace the table's rows, and yield how many each line held."""
    by_name = {field.attname: field for field in _stored_fields(model)}
    fields = [by_name[name] for name in heading["columns"]]
    decoders = [_decoder(field, made_on) for field in fields]
    quote = connection.ops.quote_name
    table, columns = quote(model._meta.db_table), ", ".join(quote(str(f.column)) for f in fields)
    marks = f"({', '.join(['%s'] * len(fields))})"
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {table}")  # A migration may have put some there.
        for rows in lines:
            for batch in batched(_converted(rows, decoders), VALUES_PER_STATEMENT // len(fields)):
                cursor.execute(
                    f"INSERT INTO {table} ({columns}) VALUES {', '.join([marks] * len(batch))}",
                    list(chain.from_iterable(batch)),
                )
            yield len(rows)
    if heading["last_id"]:
        _set_last_id(model, heading["last_id"])


def _stored_fields(model: type[models.Model]) -> list[Field]:
    return [field for field in model._meta.local_concrete_fields if not field.generated]


def _lines(
    model: type[models.Model], fields: list[Field], database: BaseDatabaseWrapper
) -> Iterator[list[Any]]:
    # JSON stays text, which is quicker than parsing it, and keeps null apart from no value.
    columns = [
        Cast(field.attname, models.TextField())
        if isinstance(field, models.JSONField)
        else field.attname
        for field in fields
    ]
    encoders = [_encoder(field) for field in fields]
    size = 1 if any(isinstance(field, models.BinaryField) for field in fields) else ROWS_PER_LINE
    rows = model._base_manager.using(database.alias).order_by("pk").values_list(*columns)
    return (_converted(batch, encoders) for batch in batched(rows.iterator(size), size))


def _converted(rows: Sequence[Any], converters: Sequence[Convert | None]) -> list[Any]:
    needed = [(index, convert) for index, convert in enumerate(converters) if convert]
    converted = [list(row) for row in rows]
    for row in converted:
        for index, convert in needed:
            if row[index] is not None:
                row[index] = convert(row[index])
    return converted


def _encoder(field: Field) -> Convert | None:
    """For what orjson cannot write by itself."""
    if isinstance(field, models.BinaryField):
        return lambda value: base64.b64encode(value).decode()
    if isinstance(field, models.FloatField):
        return lambda value: value if math.isfinite(value) else str(value)
    if isinstance(field, models.DurationField):
        return duration_iso_string
    return str if isinstance(field, models.DecimalField) else None


def _decoder(field: Field, made_on: str) -> Convert | None:
    while isinstance(field, models.ForeignKey):
        field = field.target_field
    database = connections[connection.alias]  # The proxy is slow, and this runs for each value.
    if isinstance(field, models.JSONField):
        # SQLite compares JSON as text, so it must be spelled as Django spells it.
        is_respelled = connection.vendor == "sqlite" and made_on != "sqlite"
        return (lambda text: json.dumps(json.loads(text))) if is_respelled else None
    if isinstance(field, _AS_THEY_ARE):
        return None
    return lambda value: field.get_db_prep_save(field.to_python(value), database)


def _last_id(model: type[models.Model], database: BaseDatabaseWrapper) -> int | None:
    """It may be past the last row's. Jobs name deleted rows, so no id is used twice."""
    if model._meta.auto_field is None:
        return None
    table = model._meta.db_table
    with database.cursor() as cursor:
        if database.vendor == "sqlite":
            cursor.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = %s", [table])
        else:
            cursor.execute(
                "SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))",
                [database.ops.quote_name(table), model._meta.auto_field.column],
            )
        counted = cursor.fetchone()[0]
    stored = model._base_manager.using(database.alias).aggregate(last=models.Max("pk"))["last"]
    return max(counted or 0, stored or 0)


def _set_last_id(model: type[models.Model], last_id: int) -> None:
    table = model._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
            cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [table, last_id])
        else:
            cursor.execute(
                "SELECT setval(pg_get_serial_sequence(%s, %s), %s)",
                [connection.ops.quote_name(table), model._meta.pk.column, last_id],
            )
