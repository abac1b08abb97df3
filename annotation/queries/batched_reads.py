"""Reading a corpus in short queries, without ever pairing old words with new links."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from django.db.models import Count, Max, Q, QuerySet

from annotation.batches import batched
from annotation.errors import UserError
from annotation.models import Alignment, Corpus, Layer, Pair, Status
from annotation.queries.corpora import PAIRS_PER_READ, pairs_between
from annotation.queries.documents import pairs_at

Batch = TypeVar("Batch")

MAX_READS_PER_PAGE = 20
MAX_IDS_PER_LIST = 30_000  # SQLite takes 32,766 values in a statement.


def steady_batches(corpus: Corpus, read: Callable[[list[int]], Batch]) -> Iterator[Batch]:
    """Call `read` with the ids of each run of pairs, and again if their words changed meanwhile.

    One transaction would do the same, but on SQLite it would hold up every save.
    """
    for first in range(1, corpus.last_number + 1, PAIRS_PER_READ):
        yield _steadily(pairs_between(corpus, first, first + PAIRS_PER_READ - 1), read)


def batches_in_order(
    corpus: Corpus, positions: range, read: Callable[[list[int]], Batch], size: int = 0
) -> Iterator[Batch]:
    """The same, as people see the pairs. Text that a repair moves meanwhile could be missed."""
    repairs = corpus.repairs.exclude(document=None)
    before = repairs.aggregate(Max("pk"), undone=Count("pk", filter=Q(is_undone=True)))
    size = size or PAIRS_PER_READ
    for start in range(0, len(positions), size):
        yield _steadily(pairs_at(corpus, positions[start : start + size]), read)
    if before != repairs.aggregate(Max("pk"), undone=Count("pk", filter=Q(is_undone=True))):
        raise UserError("Pairs were repaired while the corpus was being read. Try again.")


def steady_batches_of(ids: Sequence[int], read: Callable[[list[int]], Batch]) -> Iterator[Batch]:
    """The same for some pairs alone, whose ids are in order."""
    for batch in batched(ids, pairs_per_read(len(ids))):
        yield _steadily(Pair.objects.filter(around("pk", batch)), read, batch)


def pairs_per_read(total: int) -> int:
    """For a page, whose count of queries must not grow with the corpus."""
    return max(PAIRS_PER_READ, math.ceil(total / MAX_READS_PER_PAGE))


def around(column: str, ids: Sequence[int]) -> Q:
    """These ids, and perhaps some between: Django is slower over a long list than a range is."""
    first, last = min(ids), max(ids)
    is_dense = last - first < 2 * len(ids) or len(ids) > MAX_IDS_PER_LIST
    return Q(**{f"{column}__range": (first, last)} if is_dense else {f"{column}__in": ids})


def _steadily(
    pairs: QuerySet[Pair], read: Callable[[list[int]], Batch], ids: list[int] | None = None
) -> Batch:
    versions = pairs.values_list("pk", "token_version")
    before, after = None, dict(versions)
    while before != after:
        batch = read(ids or list(after))
        before, after = after, dict(versions.all())
    return batch


def done_in(layers: Sequence[Layer]) -> QuerySet[Alignment]:
    """To be narrowed to a batch of pairs.

    Asked for `status = done`, SQLite would take the index on status, and scan whole layers for
    every batch.
    """
    unfinished = [status for status in Status if status != Status.DONE]
    return Alignment.objects.filter(layer__in=layers).exclude(status__in=unfinished)
