"""Releases: the gold, frozen under a name."""

import gzip
import io
from functools import partial

from django.db.models import QuerySet
from django.http import StreamingHttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.publishing import publish, withdraw
from annotation.actions.releases import create_release
from annotation.api.base import CorpusApiView, validated
from annotation.api.exports import attachment
from annotation.models import Release
from annotation.queries.permissions import Permission

_CHUNK_BYTES = 1 << 16


class ReleaseSerializer(serializers.ModelSerializer):
    public_path = serializers.CharField(allow_null=True, help_text="Null unless it is published.")

    class Meta:
        model = Release
        fields = [
            "id",
            "name",
            "released_by",
            "released_at",
            "pair_count",
            "sha256",
            "licence",
            "public_path",
        ]


class NewReleaseSerializer(serializers.Serializer):
    name = serializers.CharField()
    pseudonyms = serializers.BooleanField(default=False, help_text="Replace people's names.")


class ReleaseListView(ListModelMixin, CorpusApiView):
    to_read = Permission.EXPORT
    serializer_class = ReleaseSerializer
    queryset = Release.objects.none()

    def get_queryset(self) -> QuerySet[Release]:
        return self.access.corpus.releases.defer("gzipped_xml")

    def get(self, request: Request, **ids: int) -> Response:
        """The corpus's releases, the newest first."""
        return self.list(request)

    @extend_schema(request=NewReleaseSerializer, responses={201: ReleaseSerializer})
    def post(self, request: Request, **ids: int) -> Response:
        """Freeze the gold's done pairs under a name."""
        data = validated(NewReleaseSerializer, request.data)
        release = create_release(self.access.corpus, user=self.user, **data)
        return Response(ReleaseSerializer(release).data, status=201)


class ReleaseFileView(CorpusApiView):
    to_read = Permission.EXPORT

    @extend_schema(responses={(200, "application/xml"): OpenApiTypes.BINARY})
    def get(self, request: Request, release_id: int, **ids: int) -> StreamingHttpResponse:
        """Download a release. Its bytes never change."""
        corpus = self.access.corpus
        return release_file(get_object_or_404(corpus.releases, pk=release_id), corpus.name)


def release_file(release: Release, corpus_name: str) -> StreamingHttpResponse:
    xml = gzip.GzipFile(fileobj=io.BytesIO(release.gzipped_xml))
    chunks = iter(partial(xml.read, _CHUNK_BYTES), b"")
    return attachment(chunks, "xml", [corpus_name, release.name.replace(".", "-")])


class PublicationSerializer(serializers.Serializer):
    licence = serializers.CharField(max_length=200, help_text="Such as `CC BY 4.0`.")


class PublicationView(CorpusApiView):
    @extend_schema(request=PublicationSerializer, responses=ReleaseSerializer)
    def put(self, request: Request, release_id: int, **ids: int) -> Response:
        """Let anyone with its address read and download the release."""
        release = get_object_or_404(self.access.corpus.releases, pk=release_id)
        publish(release, **validated(PublicationSerializer, request.data))
        return Response(ReleaseSerializer(release).data)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, release_id: int, **ids: int) -> Response:
        """Withdraw it."""
        withdraw(get_object_or_404(self.access.corpus.releases, pk=release_id))
        return Response(status=204)
