"""SQLite options for several processes that write to one file."""

import sys
from contextlib import suppress
from importlib import import_module
from typing import Any

Version = tuple[int, int, int]

JOURNAL_BYTES_KEPT = 64 << 20  # Or the log would stay as large as the largest transaction.


def wal_is_safe(version: Version) -> bool:
    """Whether this SQLite has the fix for the WAL-reset race, which can corrupt a database.

    See https://sqlite.org/wal.html#walresetbug. The fix was also made on two older branches.
    """
    first_fixed = {(3, 44): (3, 44, 6), (3, 50): (3, 50, 7)}.get(version[:2], (3, 51, 3))
    return version >= first_fixed


def prefer_a_recent_library() -> None:
    """Python's own is often too old for WAL, and without WAL every reader holds up every save.

    Call it before Django imports `sqlite3`. Two libraries must never have one file open in one
    process, since closing it in one drops the other's locks.
    """
    if not wal_is_safe(_version("sqlite3")):
        with suppress(ImportError):  # It has no wheel for some machines.
            if wal_is_safe(_version("pysqlite3")):
                sys.modules["sqlite3"] = sys.modules["pysqlite3"]
                sys.modules["sqlite3.dbapi2"] = sys.modules["pysqlite3.dbapi2"]


def _version(library: str) -> Version:
    return import_module(library).sqlite_version_info


def connection_options() -> dict[str, Any]:
    journal = "WAL" if wal_is_safe(_version("sqlite3")) else "TRUNCATE"
    return {
        # A transaction that reads first and writes later would fail at once instead of waiting.
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": (
            f"PRAGMA journal_mode={journal}; PRAGMA synchronous=FULL;"
            f"PRAGMA journal_size_limit={JOURNAL_BYTES_KEPT};"
        ),
    }
