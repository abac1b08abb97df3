"""Downloading what a corpus has learned, and starting a corpus from what another has."""

from typing import Any

from django.http import StreamingHttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.alignments import whole_number
from annotation.api.base import CorpusApiView, validated
from annotation.api.exports import file_response
from annotation.api.imports import ReceivesFiles
from annotation.errors import UserError
from annotation.models import Corpus
from annotation.queries.permissions import Access, Permission, access_to
from memory.fragments.jobs import training_layers
from memory.suggestions.portable import MAX_STARTING_BYTES, model_file_of, start_from


class StartingSerializer(serializers.Serializer):
    file = serializers.FileField(required=False)
    corpus = whole_number(required=False, help_text="Or the id of one that you may export.")


def start_as_asked(access: Access, asked: dict[str, Any], seen: str | None = None) -> None:
    if file := asked.get("file"):
        start_from(access.corpus, file.read(MAX_STARTING_BYTES + 1), file.name, seen)
    elif asked.get("corpus") not in (None, access.corpus.pk):
        other = access_to(access.user, asked["corpus"], Permission.EXPORT).corpus
        start_from(access.corpus, _model_of(other), other.name, seen)
    else:
        raise UserError("Choose a model file, or another corpus.")


def _model_of(corpus: Corpus) -> bytes:
    return model_file_of(corpus, list(training_layers(corpus).values_list("pk", flat=True)))


class ModelView(CorpusApiView):
    to_read = Permission.EXPORT

    @extend_schema(responses={(200, "*/*"): OpenApiTypes.BINARY})
    def get(self, request: Request, **ids: int) -> StreamingHttpResponse:
        """Download what the layers that teach have taught. It holds the corpus's sentences."""
        corpus = self.access.corpus
        return file_response(
            [_model_of(corpus)], "application/octet-stream", [corpus.name], ".model"
        )


class StartingModelView(ReceivesFiles, CorpusApiView):
    @extend_schema(request=StartingSerializer, responses={204: None})
    def post(self, request: Request, **ids: int) -> Response:
        """Start from a model file, or from what another corpus has learned so far."""
        start_as_asked(self.access, validated(StartingSerializer, request.data))
        return Response(status=204)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, **ids: int) -> Response:
        """Learn from this corpus alone again."""
        start_from(self.access.corpus, None)
        return Response(status=204)
