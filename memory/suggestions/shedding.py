"""Load shedding: how much a worker leaves undone, judged by how long requests wait for it."""

import time
from datetime import timedelta
from enum import IntEnum

from cachetools import TTLCache

SHORT_WAIT_SECONDS, LONG_WAIT_SECONDS = 0.25, 2
MIN_PEOPLE_WAITING = 3
"""One person's requests also wait while a model loads, which is no sign of load."""
SHED_FOR = timedelta(seconds=60)

_kept_waiting: TTLCache[int, bool] = TTLCache(maxsize=MIN_PEOPLE_WAITING, ttl=5)


class Backlog(IntEnum):
    NONE = 0
    SHORT = 1
    """It answers for the blank pair, and the web server narrows that to fit each edit."""
    LONG = 2
    """Also, any earlier answer stands, and a new pair gets word statistics and precedents alone."""


def backlog_behind(user_id: int, asked_at: float) -> Backlog:
    """For a request that a worker is taking up."""
    wait = time.time() - asked_at
    if wait > SHORT_WAIT_SECONDS:
        _kept_waiting[user_id] = True
    if len(_kept_waiting) < MIN_PEOPLE_WAITING:
        return Backlog.NONE
    return Backlog.LONG if wait > LONG_WAIT_SECONDS else Backlog.SHORT
