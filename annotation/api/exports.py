"""Downloading layers, or one pair as a figure, and what each download left out."""

from collections.abc import Iterable, Iterator

from django.db.models import QuerySet
from django.http import HttpResponse, StreamingHttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.export_reports import reported
from annotation.api.base import CorpusApiView, validated
from annotation.formats.svg import VIEWS
from annotation.models import Document, ExportReport, Layer
from annotation.queries.documents import document_named
from annotation.queries.export import export_corpus, pair_figure, pseudonyms_for, writable_formats
from annotation.queries.permissions import Access, Permission


class ExportSerializer(serializers.Serializer):
    format = serializers.ChoiceField(list(writable_formats()), default="xml")
    layer = serializers.ListField(
        child=serializers.CharField(),
        default=list,
        help_text="Layers, by name. With none, XML holds them all.",
    )
    document = serializers.CharField(default="", help_text="The only one, by its id or its title.")
    comments = serializers.BooleanField(default=False, help_text="Include them. XML only.")
    pseudonyms = serializers.BooleanField(default=False, help_text="Replace people's names.")


class ExportView(CorpusApiView):
    to_read = Permission.EXPORT

    @extend_schema(parameters=[ExportSerializer], responses={(200, "*/*"): OpenApiTypes.BINARY})
    def get(self, request: Request, **ids: int) -> StreamingHttpResponse:
        """Download the corpus with some or all of its layers."""
        query = validated(ExportSerializer, request.query_params)
        layers = [self.access.layer_named(name) for name in dict.fromkeys(query.pop("layer"))]
        query["document"] = query["document"] and document_named(
            self.access.corpus, query["document"]
        )
        return download(self.access, query.pop("format"), layers, **query)


class ExportReportSerializer(serializers.ModelSerializer):
    losses = serializers.ListField(child=serializers.CharField())

    class Meta:
        model = ExportReport
        fields = ["id", "file_name", "losses", "created_at"]


class ExportReportListView(ListModelMixin, CorpusApiView):
    to_read = Permission.EXPORT
    serializer_class = ExportReportSerializer
    queryset = ExportReport.objects.none()

    def get_queryset(self) -> QuerySet[ExportReport]:
        return self.access.export_reports()

    def get(self, request: Request, **ids: int) -> Response:
        """What your latest complete downloads left out, the newest first."""
        return self.list(request)


class FigureSerializer(serializers.Serializer):
    layer = serializers.CharField(required=False, help_text="By name. Your own by default.")
    gold = serializers.BooleanField(default=False, help_text="The gold, whatever its name.")
    view = serializers.ChoiceField(list(VIEWS), default="rows")


class FigureView(CorpusApiView):
    @extend_schema(
        parameters=[FigureSerializer], responses={(200, "image/svg+xml"): OpenApiTypes.BINARY}
    )
    def get(self, request: Request, **ids: int) -> HttpResponse:
        """Download one pair, with one layer's links, as a figure."""
        query, access = validated(FigureSerializer, request.query_params), self.access
        layer = access.layer_named(query["layer"]) if "layer" in query else access.own_layer
        if query["gold"]:
            access.require(Permission.COMPARE)
            layer = access.gold
        number = self.pair.number
        name = f"{_stem([access.corpus.name])}-pair-{number}.svg"
        return HttpResponse(
            pair_figure(access.corpus, number, layer, query["view"]),
            content_type="image/svg+xml; charset=utf-8",
            headers={"Content-Disposition": content_disposition_header(True, name)},
        )


def download(
    access: Access,
    format_name: str,
    layers: list[Layer],
    *,
    comments: bool,
    pseudonyms: bool,
    document: Document | None,
) -> StreamingHttpResponse:
    corpus = access.corpus
    hidden = pseudonyms_for(corpus) if pseudonyms else None
    report = ExportReport(corpus=corpus, user=access.user)
    stream = export_corpus(
        corpus,
        format_name,
        layers,
        report.losses,
        visible=access.layers(),
        comments=access.comments() if comments else None,
        pseudonyms=hidden,
        document=document or None,
    )
    names = [corpus.name, *(hidden.layer(one.name) if hidden else one.name for one in layers)]
    names += [document.title] if document else []
    report.file_name = _file_name(format_name, names)
    return attachment(reported(stream, report), format_name, names)


def attachment(
    stream: Iterator[bytes], format_name: str, named_after: list[str]
) -> StreamingHttpResponse:
    format = writable_formats()[format_name]
    return file_response(stream, format.media_type, named_after, format.extension)


def file_response(
    stream: Iterable[bytes], media_type: str, named_after: list[str], extension: str
) -> StreamingHttpResponse:
    disposition = content_disposition_header(True, _stem(named_after) + extension)
    headers = {"Content-Disposition": disposition}
    return StreamingHttpResponse(stream, content_type=media_type, headers=headers)


def _file_name(format_name: str, named_after: list[str]) -> str:
    return _stem(named_after) + writable_formats()[format_name].extension


def _stem(named_after: list[str]) -> str:
    return slugify(" ".join(named_after).replace("–", "-"), allow_unicode=True)[:80] or "corpus"
