"""A corpus's layers, and exporting them."""

from collections.abc import Iterator

from django.db.models import QuerySet
from django.http import StreamingHttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import CorpusApiView, validated
from annotation.exporting import export_corpus, pseudonyms_for, writable_formats
from annotation.models import Layer
from annotation.permissions import Access, Permission


class LayerSerializer(serializers.ModelSerializer):
    class Meta:
        model = Layer
        fields = ["id", "name", "kind", "author", "model_labelled", "teaches"]


class ExportSerializer(serializers.Serializer):
    format = serializers.ChoiceField(list(writable_formats()), default="xml")
    layer = serializers.ListField(
        child=serializers.CharField(),
        default=list,
        help_text="Layers, by name. With none, XML holds them all.",
    )
    comments = serializers.BooleanField(default=False, help_text="Include them. XML only.")
    pseudonyms = serializers.BooleanField(default=False, help_text="Replace people's names.")


class LayerListView(ListModelMixin, CorpusApiView):
    serializer_class = LayerSerializer
    queryset = Layer.objects.none()

    def get_queryset(self) -> QuerySet[Layer]:
        return self.access.layers()

    def get(self, request: Request, **ids: int) -> Response:
        """The layers that you may see."""
        return self.list(request)


class ExportView(CorpusApiView):
    to_read = Permission.EXPORT

    @extend_schema(parameters=[ExportSerializer], responses={(200, "*/*"): OpenApiTypes.BINARY})
    def get(self, request: Request, **ids: int) -> StreamingHttpResponse:
        """Download the corpus with some or all of its layers."""
        query = validated(ExportSerializer, request.query_params)
        layers = [self.access.layer_named(name) for name in dict.fromkeys(query.pop("layer"))]
        return download(self.access, query.pop("format"), layers, **query)


def download(
    access: Access, format_name: str, layers: list[Layer], *, comments: bool, pseudonyms: bool
) -> StreamingHttpResponse:
    corpus = access.corpus
    hidden = pseudonyms_for(corpus) if pseudonyms else None
    stream = export_corpus(
        corpus,
        format_name,
        layers,
        losses=[],
        visible=access.layers(),
        comments=access.comments() if comments else None,
        pseudonyms=hidden,
    )
    names = [hidden.layer(layer.name) if hidden else layer.name for layer in layers]
    return attachment(stream, format_name, [corpus.name, *names])


def attachment(
    stream: Iterator[bytes], format_name: str, named_after: list[str]
) -> StreamingHttpResponse:
    format = writable_formats()[format_name]
    title = " ".join(named_after).replace("–", "-")
    stem = slugify(title, allow_unicode=True)[:80] or "corpus"
    disposition = content_disposition_header(True, f"{stem}.{format.extension.lstrip('.')}")
    return StreamingHttpResponse(
        stream, content_type=format.media_type, headers={"Content-Disposition": disposition}
    )
