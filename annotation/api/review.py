"""Several layers on one pair, and the gold that a curator settles from them."""

from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.gold import WouldReopen, gold_layer, start_merge
from annotation.api.alignments import (
    AlignmentSerializer,
    AlignmentView,
    FlagView,
    HistoryView,
    LinkSetSerializer,
    alignment_data,
    link_set_data,
)
from annotation.api.base import CorpusApiView, validated
from annotation.api.jobs import JobSerializer
from annotation.api.layers import LayerSerializer
from annotation.bitext.links import Cell
from annotation.bitext.merging import Dispute, Rule, disputes_among, merge
from annotation.models import Alignment, Layer, LayerKind, Status
from annotation.queries.permissions import Permission


class ComparisonQuerySerializer(serializers.Serializer):
    layer = serializers.ListField(
        child=serializers.CharField(),
        default=list,
        help_text="Layers, by name. With none: the people and files that have the pair done.",
    )


class LayerOnPairSerializer(LayerSerializer):
    is_own = serializers.BooleanField()
    compared = serializers.BooleanField()
    alignment = AlignmentSerializer()

    class Meta(LayerSerializer.Meta):
        fields = [*LayerSerializer.Meta.fields, "is_own", "compared", "alignment"]


class ReadingSerializer(LinkSetSerializer):
    holders = serializers.ListField(child=serializers.CharField())


class DisputeSerializer(serializers.Serializer):
    source = serializers.ListField(child=serializers.IntegerField())  # type: ignore[assignment]
    target = serializers.ListField(child=serializers.IntegerField())
    readings = ReadingSerializer(many=True)


class ComparisonSerializer(serializers.Serializer):
    token_version = serializers.IntegerField()
    layers = LayerOnPairSerializer(many=True, help_text="All that you may see on this pair.")
    agreed = LinkSetSerializer(help_text="What the compared layers all have.")
    disputes = DisputeSerializer(many=True)
    own_layer = serializers.CharField(allow_null=True, help_text="Its name, once you have one.")
    merged_cells = serializers.ListField(
        child=serializers.ListField(child=serializers.IntegerField()),
        help_text="The [source, target] cells of the disputes that a bulk merge settled.",
    )


class MergeSerializer(serializers.Serializer):
    layers = serializers.ListField(child=serializers.CharField(), allow_empty=False)
    rule = serializers.ChoiceField([rule.value for rule in Rule])
    least = serializers.IntegerField(
        min_value=1, default=2, help_text="How many of the layers must have done a pair."
    )
    max_reopened = serializers.IntegerField(
        min_value=0,
        required=False,
        help_text="Answer 409, and merge nothing, if more settled pairs would become drafts.",
    )


class WouldReopenSerializer(serializers.Serializer):
    detail = serializers.CharField()
    reopened = serializers.IntegerField()


def _dispute_data(dispute: Dispute) -> dict[str, Any]:
    readings = [link_set_data(links) | {"holders": holders} for links, holders in dispute.readings]
    return {"source": dispute.source, "target": dispute.target, "readings": readings}


def _merged_cells(gold: Alignment | None, disputes: list[Dispute], free_links: bool) -> list[Cell]:
    """The gold's links cannot tell a dispute that a rule settled on no link from an open one."""
    if gold is None or not gold.merged_by or gold.flag:
        return []
    cells: set[Cell] = set()
    for dispute in disputes:
        layers = {name: links for links, holders in dispute.readings for name in holders}
        merged = merge(layers, Rule(gold.merged_by), free_links)
        held = {cell for cell in gold.link_set.cells if cell[0] in dispute.source}
        if not merged.open_disputes and merged.links.cells == held:
            cells.update(*(links.cells for links in layers.values()))
    return sorted(cells)


class ComparisonView(CorpusApiView):
    @extend_schema(parameters=[ComparisonQuerySerializer], responses=ComparisonSerializer)
    def get(self, request: Request, **ids: int) -> Response:
        """Each layer's alignment of the pair, and where the chosen ones agree and differ."""
        names = validated(ComparisonQuerySerializer, request.query_params)["layer"]
        chosen = {self.access.layer_named(name).pk for name in names}

        def is_compared(alignment: Alignment) -> bool:
            if chosen:
                return alignment.layer_id in chosen
            return (
                alignment.status == Status.DONE and alignment.layer.kind in LayerKind.annotating()
            )

        alignments = self._alignments()
        compared = {one.layer.name: one.link_set for one in alignments if is_compared(one)}
        layers = [
            {
                **LayerSerializer(one.layer).data,
                "is_own": one.layer.owner_id == self.user.pk,
                "compared": is_compared(one),
                "alignment": alignment_data(one),
            }
            for one in alignments
        ]
        disputes = disputes_among(compared)
        gold = next((one for one in alignments if one.layer.kind == LayerKind.GOLD), None)
        own_layer = self.access.own_layer
        return Response(
            {
                "token_version": self.pair.token_version,
                "layers": layers,
                "agreed": link_set_data(merge(compared, Rule.UNANIMITY).links),
                "disputes": [_dispute_data(dispute) for dispute in disputes],
                "own_layer": own_layer.name if own_layer else None,
                "merged_cells": _merged_cells(gold, disputes, self.access.corpus.free_links),
            }
        )

    def _alignments(self) -> QuerySet[Alignment]:
        visible = self.pair.alignments.filter(layer__in=self.access.layers())
        return visible.select_related("layer").order_by("layer_id")


class OnGold(CorpusApiView):
    """Turns a route on one's own layer into the same route on the gold."""

    to_read = Permission.COMPARE
    to_write = Permission.CURATE

    def layer(self) -> Layer | None:
        return self.access.gold


class GoldView(OnGold, AlignmentView):
    def layer_to_write(self) -> Layer:
        return gold_layer(self.access.corpus)


class GoldHistoryView(OnGold, HistoryView):
    pass


class GoldFlagView(OnGold, FlagView):
    pass


class MergeView(CorpusApiView):
    to_write = Permission.CURATE

    @extend_schema(
        request=MergeSerializer, responses={202: JobSerializer, 409: WouldReopenSerializer}
    )
    def post(self, request: Request, **ids: int) -> Response:
        """Merge layers into the gold. Ties stay disputed, and curators' decisions stay."""
        data = validated(MergeSerializer, request.data)
        layers = [self.access.layer_named(name) for name in dict.fromkeys(data["layers"])]
        rule, least, limit = Rule(data["rule"]), data["least"], data.get("max_reopened")
        try:
            job = start_merge(self.access.corpus, layers, rule, least, self.user, limit)
        except WouldReopen as refusal:
            return Response({"detail": str(refusal), "reopened": refusal.count}, status=409)
        return Response(JobSerializer(job).data, status=202)
