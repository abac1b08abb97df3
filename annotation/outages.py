"""Faults of the machine and not of the request: a database that is away, or a disk that is full."""

import errno
import sqlite3
from typing import NamedTuple

from django.db import InterfaceError, OperationalError

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_POSTGRESQL_DISK_FULL = "53100"


class Outage(NamedTuple):
    status: int
    code: str
    cause: str


DISK_FULL = Outage(507, "disk_full", "The server's disk is full.")
DATABASE_AWAY = Outage(503, "database_unavailable", "The server cannot use its database just now.")
RETRY_SECONDS = 5


def outage_behind(error: BaseException | None) -> Outage | None:
    if isinstance(error, OSError):
        return DISK_FULL if error.errno in _NO_ROOM else None
    if not isinstance(error, OperationalError | InterfaceError):
        return None
    # Django's error has the driver's as its cause.
    code = getattr(error.__cause__, "sqlite_errorcode", None)
    if code == sqlite3.SQLITE_ERROR:
        return None  # A fault in our SQL, which SQLite counts as operational too.
    code = code or getattr(error.__cause__, "pgcode", None)
    return DISK_FULL if code in (sqlite3.SQLITE_FULL, _POSTGRESQL_DISK_FULL) else DATABASE_AWAY


def first_line_of(error: BaseException) -> str:
    text = getattr(error, "strerror", None) or str(error).strip() or type(error).__name__
    return text.splitlines()[0].rstrip(".")
