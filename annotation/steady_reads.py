"""Reading a corpus in short queries, without ever pairing old words with new links."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from django.db.models import QuerySet

from annotation.models import Alignment, Corpus, Layer, Status
from annotation.queries import PAIRS_A_READ, pairs_between

Batch = TypeVar("Batch")


def steady_batches(corpus: Corpus, read: Callable[[list[int]], Batch]) -> Iterator[Batch]:
    """Call `read` with the ids of each run of pairs, and again if their words changed meanwhile.

    One transaction would do the same, but on SQLite it would hold up every save.
    """
    for first in range(1, corpus.pair_count + 1, PAIRS_A_READ):
        pairs = pairs_between(corpus, first, first + PAIRS_A_READ - 1)
        versions = pairs.values_list("pk", "token_version")
        before, after = None, dict(versions)
        while before != after:
            batch = read(list(after))
            before, after = after, dict(versions.all())
        yield batch


def done_in(layers: Sequence[Layer]) -> QuerySet[Alignment]:
    """To be narrowed to a batch of pairs.

    Asked for `status = done`, SQLite would take the index on status, and scan whole layers for
    every batch.
    """
    unfinished = [status for status in Status if status != Status.DONE]
    return Alignment.objects.filter(layer__in=layers).exclude(status__in=unfinished)
