"""Keeping a scratch SQLite database, and filling a later one of either kind from it."""

import io
import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

from django.apps import apps
from django.core.management.color import no_style
from django.db import connection, transaction

_COPY_ESCAPES = str.maketrans({"\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r"})


def save(path: Path) -> None:
    unfinished = path.with_suffix(".part")
    with closing(sqlite3.connect(unfinished)) as kept:
        connection.connection.backup(kept)
    unfinished.replace(path)


def restore(path: Path) -> None:
    _migrate(path)
    connection.ensure_connection()
    with closing(sqlite3.connect(path)) as kept:
        if connection.vendor == "sqlite":
            kept.backup(connection.connection)
        else:
            _copy_to_postgresql(kept)


def _migrate(path: Path) -> None:
    """It may have been kept by an earlier version."""
    environment = {**os.environ, "DATABASE_URL": f"sqlite:///{path.resolve()}"}
    command = [sys.executable, "-m", "django", "migrate", "--verbosity", "0"]
    subprocess.run(command, env=environment, check=True)


def _copy_to_postgresql(kept: sqlite3.Connection) -> None:
    labels = ("annotation", "memory")
    models = [model for label in labels for model in apps.get_app_config(label).get_models()]
    with connection.cursor() as cursor:
        with transaction.atomic():
            for model in models:
                rows = kept.execute(f"SELECT * FROM {model._meta.db_table}")
                columns = [column[0] for column in rows.description]
                text = "".join("\t".join(map(_copy_text, row)) + "\n" for row in rows)
                cursor.copy_from(io.StringIO(text), model._meta.db_table, columns=columns)
            for statement in connection.ops.sequence_reset_sql(no_style(), models):
                cursor.execute(statement)
        cursor.execute("VACUUM ANALYZE")  # As autovacuum would have, while the memory grew.


def _copy_text(value: str | bytes | float | None) -> str:
    if isinstance(value, str):
        return value.translate(_COPY_ESCAPES)
    if isinstance(value, bytes):
        return f"\\\\x{value.hex()}"
    return "\\N" if value is None else str(value)
