"""Querying a layer's groups."""

from typing import Any
from urllib.parse import urlencode

from django.http import StreamingHttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import CorpusApiView, validated
from annotation.api.exports import file_response
from annotation.api.pagination import Pagination
from annotation.api.pairs import PairNumberSerializer
from annotation.bitext.sentences import SIDES
from annotation.formats.tables.spreadsheet import MEDIA_TYPE
from annotation.models import Layer, LayerKind
from annotation.pages.base import absolute_url
from annotation.queries.permissions import Access, Permission
from memory.api.concordance import PAGING, optional_text
from memory.groups.fields import ATTRIBUTES, KINDS, SHAPES
from memory.groups.finding import GroupQuery, Groups
from memory.groups.sheets import as_xlsx

MAX_COUNTS = 10_000


class GroupQuerySerializer(serializers.Serializer):
    layer = serializers.CharField(help_text="By name.")
    source = optional_text('In CQL, such as `[pos="NOUN"]`.')  # type: ignore[assignment]
    target = optional_text("The same, for the target.")
    label = optional_text("`*` is any label.")  # type: ignore[assignment]
    kind = optional_text(" or ".join(KINDS))
    shape = optional_text(", ".join(SHAPES))
    document = optional_text("Its id or its title.")
    where = serializers.ListField(
        child=serializers.CharField(trim_whitespace=False, allow_blank=True),
        default=list,
        max_length=20,
        help_text="`field=value`.",
    )
    count_by = serializers.ListField(
        child=serializers.CharField(allow_blank=True), default=list, help_text="One field, or two."
    )

    def get_fields(self) -> dict[str, serializers.Field]:
        names = (f"{side}_{name}" for side in SIDES for name in ATTRIBUTES)
        return super().get_fields() | {
            x: optional_text("With wildcards.", max_length=200) for x in names
        }


class FoundGroupSerializer(PairNumberSerializer):
    source = serializers.ListField(child=serializers.IntegerField())  # type: ignore[assignment]
    target = serializers.ListField(child=serializers.IntegerField())
    source_words = serializers.CharField()
    target_words = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    kind = serializers.CharField()
    shape = serializers.CharField(help_text="Each other field that can be counted by follows.")


class CountSerializer(serializers.Serializer):
    values = serializers.ListField(child=serializers.CharField(), help_text="One for each field.")
    count = serializers.IntegerField()


class FoundGroupsSerializer(serializers.Serializer):
    count = serializers.IntegerField()
    next = serializers.URLField(allow_null=True)
    previous = serializers.URLField(allow_null=True)
    results = FoundGroupSerializer(many=True)
    counts = CountSerializer(many=True, help_text=f"The commonest {MAX_COUNTS:,}.")


def groups_for(access: Access, query: dict[str, Any]) -> Groups:
    """`query` is what a GroupQuerySerializer has validated."""
    query = dict(query)
    layer = access.layer_named(query.pop("layer"))
    attributes = {
        (side, name): query.pop(f"{side}_{name}") for side in SIDES for name in ATTRIBUTES
    }
    return Groups(layer, GroupQuery(**query, attributes=attributes))


def may_edit(access: Access, layer: Layer) -> bool:
    if layer.kind == LayerKind.GOLD:
        return access.can(Permission.CURATE)
    return layer == access.own_layer and access.can(Permission.ANNOTATE)


def editor_query(access: Access, layer: Layer) -> str:
    """For the editor's address, so that it shows this layer's links."""
    if not may_edit(access, layer):
        return f"?{urlencode({'compare': 1, 'layer': layer.name})}"
    return "?gold=true" if layer.kind == LayerKind.GOLD else ""


class GroupsView(CorpusApiView):
    @extend_schema(parameters=[GroupQuerySerializer, *PAGING], responses=FoundGroupsSerializer)
    def get(self, request: Request, **ids: int) -> Response:
        """A layer's groups that match, and their counts."""
        groups: Any = groups_for(self.access, validated(GroupQuerySerializer, request.query_params))
        pages = Pagination()
        page: list[Any] = pages.paginate_queryset(groups, request) or []
        query = editor_query(self.access, groups.layer)
        answer = pages.get_paginated_response([found.as_json(query) for found in page])
        answer.data["counts"] = [{"values": x, "count": n} for x, n in groups.counts()[:MAX_COUNTS]]
        return answer


class GroupSheetView(CorpusApiView):
    @extend_schema(parameters=[GroupQuerySerializer], responses={(200, "*/*"): OpenApiTypes.BINARY})
    def get(self, request: Request, **ids: int) -> StreamingHttpResponse:
        """The same groups as a spreadsheet, one row for each."""
        groups = groups_for(self.access, validated(GroupQuerySerializer, request.query_params))
        query = editor_query(self.access, groups.layer)
        sheet = as_xlsx(groups, lambda found: absolute_url(request, found.url(query)))
        return file_response(sheet, MEDIA_TYPE, [groups.corpus.name, "links"], ".xlsx")
