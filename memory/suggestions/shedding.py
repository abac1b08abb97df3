"""Load shedding: a worker that is behind leaves the following of edits to the web server.

It has time for each new pair, but not for every edit of a large team. So it stores suggestions for
the blank pair, and for a while the web server narrows those to fit each edit.
"""

import time
from datetime import datetime, timedelta

from cachetools import TTLCache
from django.utils import timezone

MAX_WAIT_SECONDS = 0.25
MIN_PEOPLE_WAITING = 3
"""One person's requests also wait while a model loads, which is no sign of load."""
SHED_FOR = timedelta(seconds=60)

_kept_waiting: TTLCache[int, bool] = TTLCache(maxsize=MIN_PEOPLE_WAITING, ttl=5)


def shed_until(user_id: int, asked_at: float) -> datetime | None:
    """For a request that a worker is taking up. None unless the worker is behind."""
    if time.time() - asked_at > MAX_WAIT_SECONDS:
        _kept_waiting[user_id] = True
    return timezone.now() + SHED_FOR if len(_kept_waiting) == MIN_PEOPLE_WAITING else None
