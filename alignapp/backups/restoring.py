"""Loading a backup, all or nothing.

One transaction builds the tables as they were when it was taken, fills them, and migrates them. So
an old backup is upgraded by the very migrations that would have upgraded its site.
"""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any
from uuid import UUID

from django.apps.registry import Apps
from django.core.exceptions import SuspiciousFileOperation
from django.core.files.storage import default_storage
from django.db import Error, connection, transaction

from alignapp.backups import stored_files, tables
from alignapp.backups.archive import Archive, made_by_newer_version
from alignapp.backups.saving import Progress
from alignapp.backups.schema import (
    Schema,
    drop_tables,
    migrate_to,
    migrate_to_latest,
    unknown_among,
)
from alignapp.backups.vacancy import check_vacant
from alignapp.worker_lock import no_worker_running
from annotation import events
from annotation.actions.deletion import put_off_purges
from annotation.errors import UserError
from annotation.models import Corpus
from annotation.outages import first_line_of
from memory.db import full_text


def restore(path: Path, progress: Progress = int) -> dict[str, Any]:
    """Return the backup's header."""
    try:
        with path.open("rb") as file:
            archive = Archive(file, str(path))
            migrations = [(app, name) for app, name in archive.header["migrations"]]
            if unknown_among(migrations):
                raise made_by_newer_version(str(path))
            with ExitStack() as undoing:
                with _rebuilding() as replaced:
                    _load(archive, migrate_to(migrations), progress, undoing)
                    connection.check_constraints()
                    migrate_to_latest()
                    put_off_purges()
                    full_text.settle()
                undoing.pop_all()
    except UserError as error:
        raise UserError(f"{error} Nothing was restored.") from error
    except (OSError, Error, SuspiciousFileOperation) as error:
        raise UserError(
            f"Cannot restore {path}: {first_line_of(error)}. Nothing was restored."
        ) from error
    _remove_files_of(replaced)
    _gather_statistics()
    return archive.header


@contextmanager
def _rebuilding() -> Iterator[list[UUID]]:
    """A transaction in which our tables are gone. It gives the demo's uid, if there was one."""
    # SQLite alters tables only with foreign keys off, and they cannot be switched in a transaction.
    with connection.constraint_checks_disabled(), ExitStack() as held:
        schema = Schema(connection)
        check_vacant(schema)  # Of the two refusals, this is the one to hear first.
        held.enter_context(no_worker_running())
        with transaction.atomic():
            check_vacant(schema)
            replaced = schema.column("annotation.corpus", "uid")
            drop_tables(schema.apps)
            yield replaced


def _load(archive: Archive, apps: Apps, progress: Progress, undoing: ExitStack) -> None:
    for heading, lines in archive.sections():
        if "file" in heading:
            if stored_files.load(heading["file"], lines):
                undoing.callback(default_storage.delete, heading["file"])
            continue
        model = apps.get_model(heading["table"])
        try:
            for count in tables.load(model, heading, lines, archive.header["database"]):
                progress(count)
        except (Error, ValueError) as error:  # psycopg2 refuses a NUL with a ValueError.
            raise UserError(
                f"The database did not take the table {heading['table']}: {first_line_of(error)}."
            ) from error


def _remove_files_of(replaced: list[UUID]) -> None:
    for uid in replaced:
        if not Corpus.objects.filter(uid=uid).exists():
            events.corpus_purging.send_robust(sender=None, corpus=Corpus(uid=uid))


def _gather_statistics() -> None:
    """Until autovacuum came round, PostgreSQL would plan as if every table were nearly empty."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("ANALYZE")
