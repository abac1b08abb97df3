"""Taking a backup. It reads the tables as they are, so it also works before a migration."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

from django.db import DatabaseError
from django.db.backends.base.base import BaseDatabaseWrapper
from django.utils import timezone

from alignapp.backups import archive, stored_files, tables
from alignapp.backups.schema import Schema, models_of
from alignapp.backups.snapshot import snapshot
from annotation.errors import UserError
from annotation.outages import first_line_of

# Whoever read a session's key could use it, and it is signed with a secret that is not included.
# The stored answer to a sign-in holds such a key too.
LEFT_OUT = {"sessions.session", "annotation.submission"}

Progress = Callable[[int], object]
"""Takes the number of rows done since it was last called."""


def back_up(path: Path, progress: Progress = int) -> None:
    try:
        target = path.resolve()
        _check_replaceable(target, path)
        with snapshot(target.parent) as database:
            schema = Schema(database)
            if not schema.migrations:
                raise UserError(
                    "The database is empty, so there is nothing to back up. "
                    "Check ALIGNAPP_DATA_DIR and DATABASE_URL."
                )
            header = {
                "created_at": timezone.now(),
                "database": database.vendor,
                "migrations": schema.migrations,
            }
            archive.write(target, header, _sections(schema, database, progress))
    except (OSError, DatabaseError, sqlite3.Error) as error:
        raise UserError(
            f"Cannot write the backup {path}: {first_line_of(error)}. Nothing was changed."
        ) from error


def _check_replaceable(target: Path, given: Path) -> None:
    if not target.exists():
        return
    if not target.is_file():
        raise UserError(f"{given} is not a file. Name one, such as site.backup.")
    if target.stat().st_size and not archive.is_backup(target):
        raise UserError(f"{given} exists and is not a backup. Remove it, or name another file.")


def _sections(
    schema: Schema, database: BaseDatabaseWrapper, progress: Progress
) -> Iterator[archive.Section]:
    yield from stored_files.dump()  # First, while they are still those that the rows point at.
    for model in models_of(schema.apps):
        if model._meta.label_lower not in LEFT_OUT:
            heading, lines = tables.dump(model, database)
            yield heading, _counted(lines, progress)


def _counted(lines: Iterable[Any], progress: Progress) -> Iterator[Any]:
    for rows in lines:
        yield rows
        progress(len(rows))
