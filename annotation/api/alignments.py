"""A person's own alignment of a pair, and its history."""

from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.alignments import StaleSave, TokensChanged, save_alignment
from annotation.actions.layers import personal_layer
from annotation.api.base import CorpusApiView, validated
from annotation.bitext.links import ORIGINS, Link, LinkSet
from annotation.bitext.records import AlignmentRecord
from annotation.models import Layer, Pair, Revision, Status
from annotation.models.alignments import AlignmentState
from annotation.permissions import Permission

LARGEST_INTEGER = 2**31 - 2


def whole_number(**options: Any) -> serializers.IntegerField:
    return serializers.IntegerField(min_value=0, max_value=LARGEST_INTEGER, **options)


class LinkSerializer(serializers.Serializer):
    source = whole_number()  # type: ignore[assignment]
    target = whole_number()
    sure = serializers.BooleanField(default=True)
    label = serializers.CharField(default="", allow_blank=True, max_length=200)  # type: ignore[assignment]
    origin = serializers.ChoiceField(ORIGINS, default="drawn", allow_blank=True)


class AlignmentSerializer(serializers.Serializer):
    revision = whole_number(help_text="0 when nothing is saved. A save names the one it builds on.")
    status = serializers.ChoiceField(Status.choices, allow_null=True)
    links = LinkSerializer(many=True)
    source_nulls = serializers.ListField(child=whole_number(), default=list)
    target_nulls = serializers.ListField(child=whole_number(), default=list)
    rejected = serializers.ListField(
        child=serializers.ListField(child=whole_number(), min_length=2, max_length=2),
        default=list,
        help_text="Suggestions turned down, each as [source, target].",
    )


class SaveSerializer(AlignmentSerializer):
    status = serializers.ChoiceField(Status.choices)
    token_version = whole_number(required=False, help_text="The pair's, when it was read.")


class ConflictSerializer(serializers.Serializer):
    code = serializers.ChoiceField(["stale", "tokens_changed"])
    detail = serializers.CharField()
    current = AlignmentSerializer(required=False)


class RevisionSerializer(AlignmentSerializer):
    saved_at = serializers.DateTimeField()

    def to_representation(self, instance: Revision) -> dict[str, Any]:
        return alignment_data(instance) | {"saved_at": instance.updated_at}


def alignment_data(state: AlignmentState | None) -> dict[str, Any]:
    """AlignmentSerializer's shape, without its cost for each link: this is on every save."""
    links = state.link_set if state else LinkSet()
    fields = ("source", "target", "sure", "label", "origin")
    return {
        "revision": state.revision if state else 0,
        "status": state.status if state else None,
        "links": [dict(zip(fields, link, strict=False)) for link in links],
        "source_nulls": links.source_nulls,
        "target_nulls": links.target_nulls,
        "rejected": state.rejected_cells if state else [],
    }


def stored_alignment_data(layer: Layer | None, pair: Pair) -> dict[str, Any]:
    return alignment_data(layer.alignments.filter(pair=pair).first() if layer else None)


class AlignmentView(CorpusApiView):
    to_write = Permission.ANNOTATE
    serializer_class = AlignmentSerializer

    def get(self, request: Request, **ids: int) -> Response:
        """Your alignment of the pair."""
        return Response(stored_alignment_data(self.access.own_layer, self.pair))

    @extend_schema(
        request=SaveSerializer, responses={200: AlignmentSerializer, 409: ConflictSerializer}
    )
    def put(self, request: Request, **ids: int) -> Response:
        """Save your alignment. A save built on any revision but the latest is refused."""
        data = validated(SaveSerializer, request.data)
        links = (Link(**link) for link in data["links"])
        record = AlignmentRecord(
            LinkSet.of(links, data["source_nulls"], data["target_nulls"]),
            data["status"],
            tuple(sorted({(source, target) for source, target in data["rejected"]})),
            data["revision"],
        )
        pair = self.pair
        layer = self.access.own_layer or personal_layer(self.access.corpus, self.user)
        try:
            saved = save_alignment(layer, pair, record, data.get("token_version"))
        except StaleSave as stale:
            current = alignment_data(stale.current)
            return Response({"code": "stale", "detail": str(stale), "current": current}, 409)
        except TokensChanged as changed:
            return Response({"code": "tokens_changed", "detail": str(changed)}, 409)
        return Response(alignment_data(saved))


class HistoryView(ListModelMixin, CorpusApiView):
    serializer_class = RevisionSerializer
    queryset = Revision.objects.none()

    def get_queryset(self) -> QuerySet[Revision]:
        return Revision.objects.filter(alignment__pair=self.pair, alignment__layer__owner=self.user)

    def get(self, request: Request, **ids: int) -> Response:
        """Each of your saves of the pair, newest first."""
        return self.list(request)
