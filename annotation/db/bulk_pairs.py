"""Writing many pairs with their alignments, in plain SQL and with the write lock held briefly."""

from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from itertools import chain
from typing import Any

from django.db import connection
from django.db.models import Model
from django.utils import timezone

from annotation.batches import batched
from annotation.bitext.records import AlignmentRecord, PairRecord, Placement
from annotation.bitext.sentences import BiSentence
from annotation.db.bulk_alignments import ROWS_PER_STATEMENT, as_json, nulls_json, phrasing_json
from annotation.models import Alignment, Comment, Corpus, Layer, Pair, Thread
from annotation.models.links import packed
from annotation.models.pairs import metadata_text, searchable_text

Row = tuple[Any, ...]

_PAIR_COLUMNS = (
    *("corpus_id", "number", "position", "opens", "pairing_confidence", "is_confirmed"),
    *("ref", "metadata", "folded_text", "token_version"),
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
        self._pairs = [_pair_row(record.pair, record.placement) for record in records]
        self._alignments = [
            (index, (layers[name].pk, *_alignment_row(aligned, now)))
            for index, record in enumerate(records)
            for name, aligned in record.alignments.items()
        ]
        self._discussed = [(index, one) for index, one in enumerate(records) if one.threads]

    def insert(self, corpus: Corpus, waiting: int) -> None:
        """At the corpus's end, after those that are already `waiting` there to be shown."""
        corpus_id, after = corpus.pk, corpus.last_number + waiting
        gap = corpus.pair_count - corpus.last_number
        rows = [(corpus_id, n, n + gap, *row) for n, row in enumerate(self._pairs, after + 1)]
        _insert(Pair, _PAIR_COLUMNS, rows)
        if not (self._alignments or self._discussed):
            return
        added = Pair.objects.filter(corpus=corpus_id, number__range=(after + 1, after + len(rows)))
        ids = list(added.order_by("number").values_list("pk", flat=True))
        _insert(Alignment, _ALIGNMENT_COLUMNS, [(ids[i], *row) for i, row in self._alignments])
        _add_threads({ids[index]: record for index, record in self._discussed})


def _pair_row(pair: BiSentence, placement: Placement) -> Row:
    row: list[Any] = [placement.opens, placement.confidence, placement.is_confirmed]
    row += pair.ref, metadata_text(pair.metadata), searchable_text(pair), 1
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
                is_report=discussed.is_report,
            )
            threads.append(thread)
            for said in discussed.comments:
                comment = Comment(thread=thread, author_name=said.author, text=said.text)
                comment.created_at = _aware(said.created_at)
                comments.append(comment)
    Thread.objects.bulk_create(threads)
    Comment.objects.bulk_create(comments)
