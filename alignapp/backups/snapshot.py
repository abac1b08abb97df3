"""A second connection, which sees the database as it was at one moment while people keep saving."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.db import connection, connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper

from alignapp.backups.drafts import draft_in

ALIAS = "snapshot"
BLOCK_BYTES = 1 << 16


@contextmanager
def snapshot(scratch: Path) -> Iterator[BaseDatabaseWrapper]:
    """On SQLite it is a copy, which takes room in `scratch` while it lasts."""
    database = connections[ALIAS] = connection.copy(ALIAS)
    try:
        if database.vendor == "sqlite":
            # Once it is open the copy needs no name, and without one it cannot be left behind.
            with draft_in(scratch) as copy:
                copy_sqlite(Path(database.settings_dict["NAME"]), copy)
                database.settings_dict.update(NAME=f"{copy.as_uri()}?immutable=1", OPTIONS={})
                database.ensure_connection()
            yield database
        else:
            with transaction.atomic(ALIAS):
                with database.cursor() as cursor:
                    cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
                yield database
    finally:
        database.close()
        del connections[ALIAS]


def copy_sqlite(original: Path, copy: Path) -> None:
    with closing(sqlite3.connect(original, timeout=300, isolation_level=None)) as database:
        if database.execute("PRAGMA journal_mode").fetchone() == ("wal",):
            with closing(sqlite3.connect(copy)) as target:
                target.executescript("PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF")
                database.backup(target)  # Writers go on meanwhile.
            return
        # With a rollback journal a reader holds up every writer, and SQLite's own backup starts
        # again after each write. So copy with no lock, and lock only to mend what has changed.
        shutil.copyfile(original, copy)
        # Closing any handle on a file drops the process's locks on it, so these outlast the lock.
        with original.open("rb") as source, copy.open("r+b") as mended:
            database.execute("BEGIN")
            database.execute("SELECT count(*) FROM sqlite_master").fetchall()
            while block := source.read(BLOCK_BYTES):
                start = mended.tell()
                if mended.read(len(block)) != block:
                    mended.seek(start)
                    mended.write(block)
            database.execute("ROLLBACK")
            mended.truncate()
