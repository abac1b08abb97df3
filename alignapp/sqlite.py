"""SQLite options for several processes that write to one file."""

import sqlite3
from typing import Any

Version = tuple[int, int, int]


def wal_is_safe(version: Version) -> bool:
    """Whether this SQLite has the fix for the WAL-reset race, which can corrupt a database.

    See https://sqlite.org/wal.html#walresetbug. The fix was also made on two older branches.
    """
    first_fixed = {(3, 44): (3, 44, 6), (3, 50): (3, 50, 7)}.get(version[:2], (3, 51, 3))
    return version >= first_fixed


def connection_options() -> dict[str, Any]:
    journal = "WAL" if wal_is_safe(sqlite3.sqlite_version_info) else "TRUNCATE"
    return {
        # A transaction that reads first and writes later would fail at once instead of waiting.
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": f"PRAGMA journal_mode={journal}; PRAGMA synchronous=FULL;",
    }
