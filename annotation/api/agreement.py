"""How far layers agree, and the pairs and words on which they do not."""

from collections.abc import Sequence
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import CorpusApiView, validated
from annotation.bitext.sentences import SIDES
from annotation.models import Layer
from annotation.queries.agreement import (
    LISTED_WORDS,
    agreement_data,
    annotators_among,
    compare_layers,
    require_two,
)
from annotation.queries.permissions import Access, Permission


class AgreementQuerySerializer(serializers.Serializer):
    layer = serializers.ListField(
        child=serializers.CharField(),
        default=list,
        help_text="Layers, by name. With none: the people and files that have done a pair.",
    )


class DisagreementQuerySerializer(AgreementQuerySerializer):
    word = serializers.CharField(
        default="", trim_whitespace=False, help_text="Only the pairs where it is disputed."
    )
    side = serializers.ChoiceField(SIDES, default="source", help_text="The word's side.")


class PairwiseSerializer(serializers.Serializer):
    a = serializers.CharField()
    b = serializers.CharField()
    common_pairs = serializers.IntegerField()
    f1 = serializers.FloatField(allow_null=True)
    kappa = serializers.FloatField(allow_null=True)
    sure_f1 = serializers.FloatField(allow_null=True)
    sure_kappa = serializers.FloatField(allow_null=True)


class DisputedWordSerializer(serializers.Serializer):
    word = serializers.CharField()
    disputed = serializers.IntegerField()
    occurrences = serializers.IntegerField()


class AgreementSerializer(serializers.Serializer):
    pairs = PairwiseSerializer(many=True, help_text="One entry for each two layers.")
    compared_pairs = serializers.IntegerField(help_text="Done in at least two of the layers.")
    alpha = serializers.FloatField(allow_null=True)
    sure_alpha = serializers.FloatField(allow_null=True)
    source_words = DisputedWordSerializer(many=True, help_text="The most often disputed.")
    target_words = DisputedWordSerializer(many=True)


class DisputedPairSerializer(serializers.Serializer):
    number = serializers.IntegerField()
    disputed_links = serializers.IntegerField()
    links = serializers.IntegerField(help_text="Those that any of the layers has.")
    layers = serializers.ListField(child=serializers.CharField(), help_text="Those that did it.")


def compared_layers(access: Access, names: Sequence[str]) -> list[Layer]:
    known = {layer.name: layer for layer in access.layers()}
    named = [known.get(name) or access.layer_named(name) for name in dict.fromkeys(names)]
    layers = named or annotators_among(access.layers())
    require_two(layers)
    return layers


class AgreementView(CorpusApiView):
    to_read = Permission.COMPARE

    @extend_schema(parameters=[AgreementQuerySerializer], responses=AgreementSerializer)
    def get(self, request: Request, **ids: int) -> Response:
        """Link F1, Cohen's kappa and Krippendorff's alpha. An undefined figure is null."""
        query = validated(AgreementQuerySerializer, request.query_params)
        layers = compared_layers(self.access, query["layer"])
        agreement, disagreement = compare_layers(self.access.corpus, layers)
        words = {f"{side}_words": disagreement.words(side, LISTED_WORDS) for side in SIDES}
        return Response(AgreementSerializer(agreement_data(agreement) | words).data)


class DisagreementView(CorpusApiView):
    to_read = Permission.COMPARE

    @extend_schema(
        parameters=[DisagreementQuerySerializer], responses=DisputedPairSerializer(many=True)
    )
    def get(self, request: Request, **ids: int) -> Response:
        """The pairs that the layers link differently, the most disputed first."""
        query = validated(DisagreementQuerySerializer, request.query_params)
        layers = compared_layers(self.access, query["layer"])
        _, disagreement = compare_layers(self.access.corpus, layers, query["side"], query["word"])
        pairs: Any = disagreement.pairs()
        page = self.paginate_queryset(pairs)
        return self.get_paginated_response(DisputedPairSerializer(page, many=True).data)
