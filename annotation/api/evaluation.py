"""Scoring one layer against another."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import CorpusApiView, validated
from annotation.queries.evaluation import evaluate


class EvaluateSerializer(serializers.Serializer):
    layer = serializers.CharField(help_text="The name of the layer to score.")
    against = serializers.CharField(help_text="The name of the reference.")
    common_only = serializers.BooleanField(
        default=False, help_text="Leave out the pairs that the scored layer has not done."
    )


class WorstPairSerializer(serializers.Serializer):
    number = serializers.IntegerField()
    wrong = serializers.ListField(child=serializers.ListField(child=serializers.IntegerField()))
    missed = serializers.ListField(child=serializers.ListField(child=serializers.IntegerField()))


class EvaluationSerializer(serializers.Serializer):
    precision = serializers.FloatField()
    recall = serializers.FloatField()
    f1 = serializers.FloatField()
    aer = serializers.FloatField()
    weighted_precision = serializers.FloatField()
    weighted_recall = serializers.FloatField()
    weighted_f1 = serializers.FloatField()
    corrections_a_pair = serializers.FloatField()
    pairs = serializers.IntegerField(help_text="How many were scored.")
    pairs_lacking = serializers.IntegerField(help_text="Done in the reference alone.")
    worst = WorstPairSerializer(many=True, help_text="Links are given as [source, target].")


class EvaluationView(CorpusApiView):
    @extend_schema(parameters=[EvaluateSerializer], responses=EvaluationSerializer)
    def get(self, request: Request, **ids: int) -> Response:
        """Score a layer on the pairs that a reference has done. Those it lacks count as missed."""
        query = validated(EvaluateSerializer, request.query_params)
        layer, reference = (self.access.layer_named(query[key]) for key in ("layer", "against"))
        evaluation = evaluate(layer, reference, common_only=query["common_only"])
        worst = [
            {"number": pair.number, "wrong": scored.wrong, "missed": scored.missed}
            for pair, scored in evaluation.worst
        ]
        return Response(EvaluationSerializer({**evaluation.figures, "worst": worst}).data)
