"""A corpus's lexicon: its entries, making it and exporting it."""

from typing import Any

from django.http import StreamingHttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import CorpusApiView, validated
from annotation.api.jobs import JobSerializer
from annotation.queries.permissions import Access, Permission
from memory.lexicon.correcting import add_entry, correct_entry, remove_entry
from memory.lexicon.jobs import TITLES, start_building
from memory.lexicon.listing import SELECTIONS, export_entries, find_entries
from memory.lexicon.parts import parts_for
from memory.methods.lexicon.entries import MAX_TERM_LENGTH, TOP_CLASS, Entry, term_key
from memory.methods.lexicon.headwords import tidy
from memory.methods.lexicon.writing import FORMATS


class TermField(serializers.CharField):
    def __init__(self) -> None:
        super().__init__(max_length=MAX_TERM_LENGTH, help_text="One word or several. `…` is a gap.")

    def to_internal_value(self, data: Any) -> str:
        term = tidy(super().to_internal_value(data))
        if not term_key(term):
            self.fail("blank")
        return term


class LexiconEntrySerializer(serializers.Serializer):
    key = serializers.CharField(read_only=True)
    source = TermField()  # type: ignore[assignment]
    target = TermField()
    frequency_class = serializers.IntegerField(
        min_value=1, max_value=TOP_CLASS, required=False, allow_null=True
    )
    source_pos = serializers.CharField(read_only=True)
    target_pos = serializers.CharField(read_only=True)
    origin = serializers.CharField(source="part.origin", read_only=True)

    def to_representation(self, row: Any) -> dict[str, Any]:
        return super().to_representation(row) | {"frequency_class": row.entry.frequency_class}


class LexiconFilterSerializer(serializers.Serializer):
    q = serializers.CharField(
        default="", allow_blank=True, max_length=MAX_TERM_LENGTH, help_text="The start of a word."
    )
    origin = serializers.ChoiceField(list(SELECTIONS.items()), default="", allow_blank=True)


class LexiconExportSerializer(LexiconFilterSerializer):
    format = serializers.ChoiceField(list(FORMATS), default="tsv")


class LexiconBuildSerializer(serializers.Serializer):
    origin = serializers.ChoiceField(list(TITLES.items()))
    on_lemmas = serializers.BooleanField(default=False)


class LexiconView(CorpusApiView):
    to_write = Permission.CURATE

    @extend_schema(
        parameters=[LexiconFilterSerializer], responses=LexiconEntrySerializer(many=True)
    )
    def get(self, request: Request, **ids: int) -> Response:
        """The entries that you may see."""
        query = validated(LexiconFilterSerializer, request.query_params)
        page = self.paginate_queryset(find_entries(parts_for(self.access), **query))
        return self.get_paginated_response(LexiconEntrySerializer(page, many=True).data)

    @extend_schema(request=LexiconEntrySerializer, responses={201: LexiconEntrySerializer})
    def post(self, request: Request, **ids: int) -> Response:
        """Add an entry."""
        row = add_entry(self.access, Entry(**validated(LexiconEntrySerializer, request.data)))
        return Response(LexiconEntrySerializer(row).data, status=201)


class LexiconEntryView(CorpusApiView):
    to_write = Permission.CURATE
    serializer_class = LexiconEntrySerializer

    def patch(self, request: Request, key: str, **ids: int) -> Response:
        """Correct an entry. With other terms it gets another key."""
        changes = validated(LexiconEntrySerializer, request.data, partial=True)
        return Response(LexiconEntrySerializer(correct_entry(self.access, key, **changes)).data)

    def delete(self, request: Request, key: str, **ids: int) -> Response:
        """Remove an entry, and keep it out of what is induced, collected or uploaded later."""
        remove_entry(self.access, key)
        return Response(status=204)


class LexiconBuildView(CorpusApiView):
    to_write = Permission.RUN_JOBS

    @extend_schema(request=LexiconBuildSerializer, responses={202: JobSerializer})
    def post(self, request: Request, **ids: int) -> Response:
        """Induce entries from the text, or collect them from the gold, in the background."""
        data = validated(LexiconBuildSerializer, request.data)
        job = start_building(self.access.corpus, user=self.user, **data)
        return Response(JobSerializer(job).data, status=202)


class LexiconExportView(CorpusApiView):
    @extend_schema(
        parameters=[LexiconExportSerializer],
        responses={(200, "application/octet-stream"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, **ids: int) -> StreamingHttpResponse:
        """Download the entries that you may see."""
        return _download(self.access, **validated(LexiconExportSerializer, request.query_params))


def _download(access: Access, q: str, origin: str, format: str) -> StreamingHttpResponse:
    corpus = access.corpus
    stream = export_entries(corpus, find_entries(parts_for(access), q, origin), format)
    stem = slugify(f"{corpus.name[:60]} lexicon {origin} {q[:20]}", allow_unicode=True)
    return StreamingHttpResponse(
        stream,
        content_type=FORMATS[format].media_type,
        headers={"Content-Disposition": content_disposition_header(True, f"{stem}.{format}")},
    )
