"""A corpus's documents, and the rows of one as the review shows them."""

from collections import defaultdict
from itertools import accumulate
from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.documents import describe
from annotation.api.alignments import whole_number
from annotation.api.base import CorpusApiView, validated
from annotation.api.pairs import PairNumberSerializer
from annotation.api.repairs import RepairSerializer
from annotation.bitext.recutting import sentences_within
from annotation.bitext.sentences import SIDES, Sentence
from annotation.models import Document
from annotation.queries.documents import last_repair, pairs_at, placed_documents, positions_to_check
from annotation.queries.permissions import Permission

MAX_ROWS = 200


class DescriptionSerializer(serializers.Serializer):
    title = serializers.CharField(max_length=200)
    metadata = serializers.DictField(child=serializers.CharField(max_length=2000, allow_blank=True))


class DocumentSerializer(DescriptionSerializer):
    id = serializers.IntegerField()
    first = serializers.IntegerField(help_text="The position of its first pair.")
    pair_count = serializers.IntegerField()


class DocumentFilterSerializer(serializers.Serializer):
    position = whole_number(default=None, help_text="Only the one with the pair at this position.")


class WindowSerializer(serializers.Serializer):
    first = whole_number(default=0, help_text="A position. The document's first, by default.")
    count = serializers.IntegerField(default=100, min_value=1, max_value=MAX_ROWS)


class RowSideSerializer(serializers.Serializer):
    text = serializers.CharField(allow_blank=True)
    tokens = serializers.ListField(child=serializers.CharField())
    sentences = serializers.ListField(child=serializers.CharField())
    starts = serializers.ListField(child=serializers.IntegerField(), help_text="Their tokens.")


class DocumentRowSerializer(PairNumberSerializer):
    token_version = serializers.IntegerField()
    source = RowSideSerializer()  # type: ignore[assignment]
    target = RowSideSerializer()
    opens = serializers.CharField(
        allow_blank=True, help_text="`paragraph` or `heading`, if it does."
    )
    confidence = serializers.FloatField(allow_null=True, help_text="The sentence aligner's.")
    is_confirmed = serializers.BooleanField()
    reports = serializers.ListField(child=serializers.CharField())


class DocumentRowsSerializer(DocumentSerializer):
    rows = DocumentRowSerializer(many=True)
    to_check = serializers.ListField(
        child=serializers.IntegerField(), help_text="The positions of doubtful and reported pairs."
    )
    last_repair = RepairSerializer(allow_null=True, help_text="The one that can be undone next.")


def _document_data(document: Document, positions: range) -> dict[str, Any]:
    facts = {"id": document.pk, "first": positions.start, "pair_count": len(positions)}
    return facts | {"title": document.title, "metadata": dict(document.metadata)}


def _side_data(sentence: Sentence, language: str) -> dict[str, Any]:
    parts = sentences_within(sentence, language)
    texts, starts = [one.text for one in parts], [*accumulate(map(len, parts), initial=0)][:-1]
    return {"text": sentence.text, "tokens": sentence.tokens, "sentences": texts, "starts": starts}


class DocumentListView(CorpusApiView):
    @extend_schema(parameters=[DocumentFilterSerializer], responses=DocumentSerializer(many=True))
    def get(self, request: Request, **ids: int) -> Response:
        """The documents, in order."""
        position = validated(DocumentFilterSerializer, request.query_params)["position"]
        documents: Any = [
            _document_data(document, positions)
            for document, positions in placed_documents(self.access.corpus)
            if position is None or position in positions
        ]
        return self.get_paginated_response(self.paginate_queryset(documents))


class DocumentView(CorpusApiView):
    to_write = Permission.CURATE

    @extend_schema(parameters=[WindowSerializer], responses=DocumentRowsSerializer)
    def get(self, request: Request, document_id: int, **ids: int) -> Response:
        """A document, with a run of its pairs cut into sentences."""
        corpus, window = self.access.corpus, validated(WindowSerializer, request.query_params)
        document = get_object_or_404(corpus.documents, pk=document_id)
        positions, threads = document.positions(), self.access.threads()
        start = max(min(window["first"], positions.stop - window["count"]) - positions.start, 0)
        pairs = list(pairs_at(corpus, positions[start : start + window["count"]]))
        reports = defaultdict(list)
        open_reports = threads.filter(pair__in=pairs, is_report=True, is_resolved=False)
        for comment in (
            self.access.comments().filter(thread__in=open_reports).select_related("thread")
        ):
            reports[comment.thread.pair_id].append(f"{comment.author_name}: {comment.text}")
        shown = ("number", "position", "token_version", "opens", "is_confirmed")
        rows = [
            {name: getattr(pair, name) for name in shown}
            | {side: _side_data(pair.sentence(side), corpus.language_of(side)) for side in SIDES}
            | {"confidence": pair.pairing_confidence, "reports": reports[pair.pk]}
            for pair in pairs
        ]
        last = last_repair(document)
        return Response(
            _document_data(document, positions)
            | {"rows": rows, "to_check": positions_to_check(corpus, positions, threads)}
            | {"last_repair": last and RepairSerializer(last).data}
        )

    @extend_schema(request=DescriptionSerializer, responses=DocumentSerializer)
    def put(self, request: Request, document_id: int, **ids: int) -> Response:
        """Set a document's title and metadata."""
        document = get_object_or_404(self.access.corpus.documents, pk=document_id)
        describe(document, **validated(DescriptionSerializer, request.data))
        return Response(_document_data(document, document.positions()))
