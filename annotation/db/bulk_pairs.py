"""Writing many pairs with their alignments, in plain SQL and with the write lock held briefly."""

from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from itertools import chain
from typing import Any

from django.db import connection
from django.db.models import Model
from django.utils import timezone

from annotation.batches import batched
from annotation.bitext.records import AlignmentRecord, PairRecord
from annotation.bitext.sentences import BiSentence
from annotation.db.bulk_alignments import ROWS_PER_STATEMENT, as_json, nulls_json, phrasing_json
from annotation.models import Alignment, Comment, Layer, Pair, Thread
from annotation.models.links import packed
from annotation.models.pairs import searchable_text

Row = tuple[Any, ...]

_PAIR_COLUMNS = (
    *("corpus_id", "number", "ref", "folded_text", "token_version"),
    *("source_text", "source_tokens", "source_analysis"),
    *("target_text", "target_tokens", "target_analysis"),
)
_ALIGNMENT_COLUMNS = (
    *("pair_id", "layer_id", "links", "rejected", "source_nulls", "target_nulls", "null_labels"),
    *("status", "revision", "updated_at", "flag", "merged_by", "phrasing"),
)


class PairBatch:
    """Make it before the transaction, and `insert` it within: on SQLite, saves wait for that."""

    def __init__(self, records: Sequence[PairRecord], layers: Mapping[str, Layer]) -> None:
        now = _moment(None)
        self._pairs = [_pair_row(record.pair) for record in records]
        self._alignments = [
            (index, (layers[name].pk, *_alignment_row(aligned, now)))
            for index, record in enumerate(records)
            for name, aligned in record.alignments.items()
        ]
        self._discussed = [(index, one) for index, one in enumerate(records) if one.threads]

    def insert(self, corpus_id: int, after: int) -> None:
        """Number the pairs from `after + 1`."""
        rows = [(corpus_id, number, *row) for number, row in enumerate(self._pairs, after + 1)]
        _insert(Pair, _PAIR_COLUMNS, rows)
        if not (self._alignments or self._discussed):
            return
        added = Pair.objects.filter(corpus=corpus_id, number__range=(after + 1, after + len(rows)))
        ids = list(added.order_by("number").values_list("pk", flat=True))
        _insert(Alignment, _ALIGNMENT_COLUMNS, [(ids[i], *row) for i, row in self._alignments])
        _add_threads({ids[index]: record for index, record in self._discussed})


def _pair_row(pair: BiSentence) -> Row:
    row: list[Any] = [pair.ref, searchable_text(pair), 1]
    for side in (pair.source, pair.target):
        analysis = None if side.analysis is None else as_json(side.analysis)
        row += side.text, as_json(side.tokens), analysis
    return tuple(row)


def _alignment_row(record: AlignmentRecord, now: Any) -> Row:
    return (
        *(as_json(items) if items else "[]" for items in (packed(record.links), record.rejected)),
        *nulls_json(record.links),
        record.status,
        record.revision,
        _moment(record.updated_at) if record.updated_at else now,
        record.flag,
        record.merged_by,
        phrasing_json(record.phrasing),
    )


def _moment(moment: datetime | None) -> Any:
    return connection.ops.adapt_datetimefield_value(_aware(moment))


def _aware(moment: datetime | None) -> datetime:
    moment = moment or timezone.now()
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


def _insert(model: type[Model], columns: Sequence[str], rows: Sequence[Row]) -> None:
    start = f"INSERT INTO {model._meta.db_table} ({', '.join(columns)}) VALUES "
    placeholders = f"({', '.join(['%s'] * len(columns))})"
    with connection.cursor() as cursor:
        for batch in batched(rows, ROWS_PER_STATEMENT):
            values = ", ".join([placeholders] * len(batch))
            cursor.execute(start + values, list(chain.from_iterable(batch)))


def _add_threads(records_by_pair_id: Mapping[int, PairRecord]) -> None:
    """Comments keep their author's name and get no account: a file can claim any name."""
    threads, comments = [], []
    for pair_id, record in records_by_pair_id.items():
        for discussed in record.threads:
            thread = Thread(
                pair_id=pair_id,
                source_words=discussed.source_words,
                target_words=discussed.target_words,
                is_resolved=discussed.is_resolved,
            )
            threads.append(thread)
            for said in discussed.comments:
                comment = Comment(thread=thread, author_name=said.author, text=said.text)
                comment.created_at = _aware(said.created_at)
                comments.append(comment)
    Thread.objects.bulk_create(threads)
    Comment.objects.bulk_create(comments)
