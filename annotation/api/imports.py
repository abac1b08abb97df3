"""Sending files: the options that every import takes, appending pairs, and adding a layer."""

from typing import Any

from django.contrib.auth.models import User
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from annotation.actions.importing.append import start_append
from annotation.actions.importing.layer import start_links_import, unused_layer_name
from annotation.actions.importing.uploads import check_upload_size, store_upload
from annotation.api.base import CorpusApiView, validated
from annotation.api.jobs import JobSerializer
from annotation.bitext.tokenizer import TOKENIZERS
from annotation.formats.common.base import PURPOSES, SEPARATORS, SPLITS, ReadOptions
from annotation.formats.registry import FORMATS
from annotation.models import Upload

TOKENIZER_CHOICES = list(TOKENIZERS.items())


class LayerImportSerializer(serializers.Serializer):
    file = serializers.FileField()
    layer = serializers.CharField(max_length=200)
    links_are = serializers.ChoiceField(
        list(PURPOSES), required=False, help_text="The first two teach. `comparison` by default."
    )
    format = serializers.ChoiceField(list(FORMATS), required=False)
    encoding = serializers.CharField(required=False, max_length=40)
    index_base = serializers.ChoiceField([0, 1], required=False)
    swap_links = serializers.BooleanField(required=False)
    separator = serializers.ChoiceField(list(SEPARATORS), required=False)
    has_header = serializers.BooleanField(required=False, allow_null=True)
    columns = serializers.ListField(
        child=serializers.CharField(max_length=200),
        min_length=2,
        max_length=3,
        required=False,
        help_text="Source, target and perhaps links, each by its number from 1 or its heading.",
    )
    id_column = serializers.CharField(required=False, max_length=200)
    possible_column = serializers.CharField(required=False, max_length=200)
    start_row = serializers.IntegerField(
        required=False, min_value=1, help_text="The first pair's line."
    )
    sheet = serializers.CharField(required=False, max_length=200)


class AppendSerializer(LayerImportSerializer):
    target_file = serializers.FileField(required=False)
    links_file = serializers.FileField(required=False)
    layer = serializers.CharField(required=False, max_length=200)
    tokenized = serializers.BooleanField(required=False)
    title = serializers.CharField(required=False, max_length=200, help_text="Of the document.")
    split = serializers.ChoiceField(
        list(SPLITS), required=False, help_text="Read two documents, and align their sentences."
    )


class ImportSerializer(AppendSerializer):
    name = serializers.CharField(max_length=200)
    source_language = serializers.CharField(required=False, help_text="Unless the file says it.")
    target_language = serializers.CharField(required=False)
    source_tokenizer = serializers.ChoiceField(TOKENIZER_CHOICES, required=False)
    target_tokenizer = serializers.ChoiceField(TOKENIZER_CHOICES, required=False)


class ReceivesFiles(APIView):
    parser_classes = [MultiPartParser]

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        check_upload_size(request)  # First, as checking a page's login reads the body.
        super().initial(request, *args, **kwargs)


def upload_and_options(user: User, data: dict[str, Any]) -> tuple[Upload, ReadOptions]:
    files = {part: data.pop(part) for part in Upload.PARTS if part in data}
    return store_upload(user, files), ReadOptions(**data)


class AppendView(ReceivesFiles, CorpusApiView):
    @extend_schema(request=AppendSerializer, responses={202: JobSerializer})
    def post(self, request: Request, **ids: int) -> Response:
        """Add a file's pairs to the end of the corpus, in the background."""
        data = validated(AppendSerializer, request.data)
        job = start_append(self.access.corpus, *upload_and_options(self.user, data))
        return Response(JobSerializer(job).data, status=202)


class LayerImportView(ReceivesFiles, CorpusApiView):
    @extend_schema(request=LayerImportSerializer, responses={202: JobSerializer})
    def post(self, request: Request, **ids: int) -> Response:
        """Add a file's links as a new layer, in the background."""
        data, corpus = validated(LayerImportSerializer, request.data), self.access.corpus
        unused_layer_name(corpus, data["layer"])
        job = start_links_import(corpus, *upload_and_options(self.user, data))
        return Response(JobSerializer(job).data, status=202)
