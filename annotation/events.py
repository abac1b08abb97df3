"""What this app announces, after commit, to whoever listens."""

from typing import Any

from django.db import transaction
from django.dispatch import Signal

corpus_imported = Signal()
"""Sent with `corpus`, and again if its deletion is undone."""

corpus_purging = Signal()
"""Sent with `corpus`, perhaps more than once, before its rows go: time to remove its files."""

pairs_appended = Signal()
"""Sent with `corpus` and `first`, the number of the first new pair."""

pairs_repaired = Signal()
"""Sent with `corpus`, and `are_many` if the text of any number of its pairs may have changed."""

language_changed = Signal()
"""Sent with `corpus`, `side` and the language `before`."""

finished_work_changed = Signal()
"""Sent with `layer` and `pair_ids`, which is None when any of its pairs may have changed."""

sweeping = Signal()
"""Sent by workers at intervals: time to look for work whose message was lost."""


def announce(signal: Signal, **details: Any) -> None:
    # A listener's fault is logged, and must not fail a write that is already committed.
    transaction.on_commit(lambda: signal.send(sender=None, **details), robust=True)
