import gc
from collections.abc import Iterator
from contextlib import contextmanager

# Read once, since a thread must not take another's raised threshold for the usual one.
_USUAL = gc.get_threshold()
_RAISED = 500_000


@contextmanager
def without_collecting() -> Iterator[None]:
    """Hits are many objects and no cycles. One full collection takes as long as a whole search."""
    gc.set_threshold(_RAISED)
    try:
        yield
    finally:
        gc.set_threshold(*_USUAL)
