"""Stored pairs as the records that files are written from.

Model objects, and a JSON parse for each column of each row, would take longer than the writing.
"""

import json
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from django.db.models import QuerySet, TextField, Value
from django.db.models.functions import Cast, Coalesce

from annotation.bitext.phrasing import Phrasing
from annotation.bitext.records import (
    AlignmentRecord,
    CommentRecord,
    PairRecord,
    Placement,
    ThreadRecord,
)
from annotation.bitext.sentences import BiSentence
from annotation.models import Alignment, Comment, Corpus, Document, Layer, Pair
from annotation.models.links import unpacked
from annotation.models.pairs import stored_metadata, stored_sentence
from annotation.queries.batched_reads import batches_in_order, pairs_per_read
from annotation.queries.documents import placed_documents


def records_of(
    corpus: Corpus,
    layers: Sequence[Layer],
    comments: QuerySet[Comment] | None = None,
    document: Document | None = None,
    positions: range | None = None,
) -> Iterator[PairRecord]:
    ends = [positions.stop for _, positions in placed_documents(corpus)] if not document else []
    names = {layer.pk: layer.name for layer in layers}

    def read(ids: list[int]) -> list[PairRecord]:
        alignments = _alignments(names, ids)
        threads = {} if comments is None else _threads(comments.filter(thread__pair__in=ids))
        return [
            PairRecord(
                pair,
                alignments[pk],
                threads.get(pk, ()),
                placement=Placement(bisect_right(ends, position), *rest),
            )
            for pk, pair, (position, *rest) in _pairs(ids)
        ]

    size = 0 if positions is None else pairs_per_read(len(positions))  # They are for a page.
    if positions is None:
        positions = document.positions() if document else range(1, corpus.pair_count + 1)
    for batch in batches_in_order(corpus, positions, read, size):
        yield from batch


def _rows(
    stored: QuerySet[Any], plain: Sequence[str], as_json: Sequence[str]
) -> Iterator[tuple[Sequence[Any], list[Any]]]:
    """Each row's plain columns, and its JSON columns, all of which are parsed at once."""
    texts = (
        Coalesce(Cast(name, TextField()), Value("null"), output_field=TextField())
        for name in as_json
    )
    rows = list(stored.values_list(*plain, *texts))
    lists = ",".join(f"[{','.join(row[len(plain) :])}]" for row in rows)
    return zip((row[: len(plain)] for row in rows), json.loads(f"[{lists}]"), strict=True)


def _pairs(ids: list[int]) -> Iterator[tuple[int, BiSentence, list[Any]]]:
    placing = ("position", "opens", "pairing_confidence", "is_confirmed")
    rows = _rows(
        Pair.objects.filter(pk__in=ids).order_by("position"),
        ("pk", "ref", "metadata", "source_text", "target_text", *placing),
        ("source_tokens", "source_analysis", "target_tokens", "target_analysis"),
    )
    for (pk, ref, metadata, source, target, *place), words in rows:
        sides = stored_sentence(source, *words[:2]), stored_sentence(target, *words[2:])
        yield pk, BiSentence(*sides, ref, stored_metadata(metadata)), place


def _alignments(names: Mapping[int, str], ids: list[int]) -> dict[int, dict[str, AlignmentRecord]]:
    """By pair id, then by the layer's name."""
    rows = _rows(
        Alignment.objects.filter(layer__in=names, pair__in=ids).order_by("layer_id"),
        ("pair_id", "layer_id", "status", "revision", "updated_at", "flag", "merged_by"),
        ("phrasing", "rejected", "links", "source_nulls", "target_nulls", "null_labels"),
    )
    by_pair: dict[int, dict[str, AlignmentRecord]] = defaultdict(dict)
    for (pair_id, layer_id, status, *history), (phrasing, rejected, *marks) in rows:
        record = AlignmentRecord(unpacked(*marks), status, tuple(map(tuple, rejected)), *history)
        if phrasing:
            record = replace(record, phrasing=Phrasing.unpacked(phrasing))
        by_pair[pair_id][names[layer_id]] = record
    return by_pair


def _threads(comments: QuerySet[Comment]) -> dict[int, tuple[ThreadRecord, ...]]:
    """By pair id."""
    threads: dict[int, tuple[ThreadRecord, ...]] = defaultdict(tuple)
    in_order = comments.select_related("thread").order_by("thread_id", "pk")
    for thread, said in groupby(in_order, lambda comment: comment.thread):
        record = ThreadRecord(
            tuple(CommentRecord(one.author_name, one.text, one.created_at) for one in said),
            tuple(thread.source_words),
            tuple(thread.target_words),
            thread.is_resolved,
            thread.is_report,
        )
        threads[thread.pair_id] += (record,)
    return threads
