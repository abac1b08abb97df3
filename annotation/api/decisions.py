"""One verdict on many occurrences, in the caller's own layers: preview, apply and undo."""

from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.decisions import decide, undo
from annotation.api.alignments import whole_number
from annotation.api.base import ApiView, validated
from annotation.bitext.differences import WORDING
from annotation.formats.common.limits import SENTENCE_TOKENS
from annotation.models import Decision, Status, Verdict
from annotation.queries.decision_plans import MAX_OCCURRENCES, Occurrence, Proposal, plan
from annotation.queries.permissions import decisions_of


def positions(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=whole_number(), max_length=SENTENCE_TOKENS, **options)


class OccurrenceSerializer(serializers.Serializer):
    corpus = whole_number()
    number = whole_number()
    source = positions(default=list)  # type: ignore[assignment]
    target = positions(default=list)
    token_version = whole_number(default=1, help_text="The pair's, when it was read.")
    revision = whole_number(
        default=None, allow_null=True, help_text="The preview's. A pair saved since is skipped."
    )


class ProposalSerializer(serializers.Serializer):
    verdict = serializers.ChoiceField(
        Verdict.choices,
        help_text="`untranslated` marks every word that an occurrence names, on either side.",
    )
    occurrences = OccurrenceSerializer(many=True, help_text=f"At most {MAX_OCCURRENCES}.")
    label = serializers.CharField(default="", allow_blank=True, help_text="For `label`.")  # type: ignore[assignment]
    gold = serializers.BooleanField(default=False, help_text="In place of your own layer.")


class PairReferenceSerializer(serializers.Serializer):
    corpus = serializers.IntegerField(source="corpus_id")
    number = serializers.IntegerField()


class DifferenceSerializer(serializers.Serializer):
    change = serializers.ChoiceField(list(WORDING.items()), source="kind")
    source = serializers.CharField()  # type: ignore[assignment]
    target = serializers.CharField()


class ChangeSerializer(serializers.Serializer):
    pair = PairReferenceSerializer()
    revision = serializers.IntegerField(source="before.revision")
    status = serializers.ChoiceField(Status.choices, source="after.status", help_text="Afterwards.")
    differences = DifferenceSerializer(many=True)
    skipped = serializers.CharField(help_text="Why the pair would be left alone, if it would.")


class SkipSerializer(serializers.Serializer):
    pair = PairReferenceSerializer()
    reason = serializers.CharField()


class OutcomeSerializer(serializers.Serializer):
    decision = serializers.IntegerField(
        source="decision.pk", allow_null=True, help_text="Null when nothing is left to undo."
    )
    changed = PairReferenceSerializer(many=True)
    skipped = SkipSerializer(many=True)


class DecisionSerializer(serializers.ModelSerializer):
    pairs = serializers.IntegerField(help_text="How many are not undone.")

    class Meta:
        model = Decision
        fields = ["id", "verdict", "words", "pairs", "created_at"]


def proposal(data: Any) -> Proposal:
    checked = validated(ProposalSerializer, data)
    occurrences = [Occurrence(**one) for one in checked["occurrences"]]
    return Proposal(Verdict(checked["verdict"]), occurrences, checked["label"], checked["gold"])


class DecisionListView(ListModelMixin, ApiView):
    serializer_class = DecisionSerializer
    queryset = Decision.objects.none()

    def get_queryset(self) -> QuerySet[Decision]:
        return decisions_of(self.user)

    def get(self, request: Request) -> Response:
        """Your decisions that can be undone, the latest first."""
        return self.list(request)

    @extend_schema(request=ProposalSerializer, responses=OutcomeSerializer)
    def post(self, request: Request) -> Response:
        """Link the words of each occurrence in your own layer, or mark them as not translated."""
        return Response(OutcomeSerializer(decide(self.user, proposal(request.data))).data)


class DecisionPreviewView(ApiView):
    pagination_class = None

    @extend_schema(request=ProposalSerializer, responses=ChangeSerializer(many=True))
    def post(self, request: Request) -> Response:
        """What a decision would change in each pair. Nothing is saved."""
        return Response(ChangeSerializer(plan(self.user, proposal(request.data)), many=True).data)


class UndoView(ApiView):
    @extend_schema(request=None, responses=OutcomeSerializer)
    def post(self, request: Request, decision_id: int) -> Response:
        """Undo a decision. Pairs that were edited after it are skipped."""
        return Response(OutcomeSerializer(undo(self.user, decision_id)).data)
