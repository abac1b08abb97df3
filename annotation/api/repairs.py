"""Repairing how the text is cut into pairs and into tokens, and undoing that."""

from collections.abc import Callable
from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.documents import report_misaligned
from annotation.actions.repairs import pairs, tokens
from annotation.actions.repairs.following import Outcome
from annotation.actions.repairs.realigning import start_realigning
from annotation.api.alignments import ConflictSerializer, whole_number
from annotation.api.base import CorpusApiView, validated
from annotation.api.imports import TOKENIZER_CHOICES
from annotation.api.jobs import JobSerializer
from annotation.bitext.sentences import SIDES
from annotation.formats.common.limits import LINE_CHARACTERS
from annotation.models import Repair
from annotation.queries.permissions import Permission

_ACTIONS: dict[str, tuple[Callable[..., pairs.Repairing], tuple[str, ...]]] = {
    "merge": (pairs.merge, ()),
    "split": (pairs.split, ("cuts",)),
    "move": (pairs.move, ("side", "way")),
    "retype": (pairs.retype, ("side", "text")),
    "delete": (pairs.delete, ()),
}


class RepairSerializer(serializers.ModelSerializer):
    class Meta:
        model = Repair
        fields = ["id", "summary", "made_at", "is_undone"]


class SeenPairSerializer(serializers.Serializer):
    token_version = whole_number(help_text="The pair's, when it was read.")


class SeveringSerializer(serializers.Serializer):
    may_sever = serializers.BooleanField(default=False, help_text="Drop links that a cut severs.")


class PairRepairSerializer(SeenPairSerializer, SeveringSerializer):
    action = serializers.ChoiceField(list(_ACTIONS), help_text="A merge is with the next pair.")
    neighbour_number = whole_number(default=None, help_text="The other pair of a merge or a move.")
    neighbour_version = whole_number(default=None, help_text="Its `token_version`.")
    cuts = serializers.ListField(
        child=serializers.ListField(child=whole_number(), min_length=2, max_length=2),
        required=False,
        max_length=1000,
        help_text="For a split: each new pair's first source token and first target token.",
    )
    side = serializers.ChoiceField(SIDES, required=False)
    way = serializers.ChoiceField(
        ["previous", "next"],
        required=False,
        help_text="For the side's first sentence, or its last.",
    )
    text = serializers.CharField(required=False, allow_blank=True, max_length=LINE_CHARACTERS)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if missing := [name for name in _ACTIONS[attrs["action"]][1] if name not in attrs]:
            raise serializers.ValidationError(dict.fromkeys(missing, "This action needs it."))
        return attrs


class RepairedSerializer(serializers.Serializer):
    repair = RepairSerializer(allow_null=True, help_text="Null if nothing changed.")
    flagged = serializers.ListField(child=serializers.CharField(), help_text="Layers, by name.")
    position = serializers.IntegerField(allow_null=True, help_text="Of the first pair changed.")


class SeveredSerializer(serializers.Serializer):
    detail = serializers.CharField()
    severed = serializers.DictField(child=serializers.IntegerField(), help_text="Links, by layer.")


class RealignSerializer(SeenPairSerializer, SeveringSerializer):
    onward = serializers.BooleanField(
        default=False, help_text="The unconfirmed pairs from this one to the document's end."
    )


class ConfirmationSerializer(SeenPairSerializer):
    is_confirmed = serializers.BooleanField(default=True)


class ReportSerializer(SeenPairSerializer):
    text = serializers.CharField(default="", allow_blank=True, max_length=2000)


class TokenChangeSerializer(serializers.Serializer):
    side = serializers.ChoiceField(SIDES)
    tokenizer = serializers.ChoiceField(TOKENIZER_CHOICES, default="", help_text="To start anew.")
    before = serializers.ListField(
        child=serializers.CharField(max_length=200), default=list, max_length=50
    )
    after = serializers.ListField(
        child=serializers.CharField(max_length=200), default=list, max_length=50
    )


class TokenPreviewSerializer(serializers.Serializer):
    examined = serializers.IntegerField(help_text="Pairs, from the corpus's start.")
    changed = serializers.IntegerField()
    mixed = serializers.IntegerField(help_text="Alignments where differently linked words merge.")


class CuratorsView(CorpusApiView):
    to_write = Permission.CURATE

    def asked(self, data: dict[str, Any]) -> pairs.Request:
        names = data.keys() & {
            "token_version",
            "may_sever",
            "neighbour_number",
            "neighbour_version",
        }
        return pairs.Request(self.pair, user=self.user, **{name: data[name] for name in names})

    def handle_exception(self, exc: Exception) -> Response:
        if isinstance(exc, pairs.SeversLinks):
            return Response({"detail": str(exc), "severed": exc.severed}, status=422)
        return super().handle_exception(exc)


def _repaired(repair: Repair, outcome: Outcome) -> Response:
    facts = {"repair": repair if repair.pk else None, "flagged": sorted(outcome.flagged)}
    return Response(RepairedSerializer(facts | {"position": repair.position}).data)


class PairRepairView(CuratorsView):
    @extend_schema(
        request=PairRepairSerializer,
        responses={200: RepairedSerializer, 409: ConflictSerializer, 422: SeveredSerializer},
    )
    def post(self, request: Request, **ids: int) -> Response:
        """Merge, split, retype or delete a pair, or move a sentence. Links follow their words."""
        data = validated(PairRepairSerializer, request.data)
        act, names = _ACTIONS[data["action"]]
        work = act(self.asked(data), *(data[name] for name in names))
        return _repaired(work.repair, work.outcome)


class RealignView(CuratorsView):
    @extend_schema(request=RealignSerializer, responses={202: JobSerializer})
    def post(self, request: Request, **ids: int) -> Response:
        """Align this pair's sentences anew. The job's `done` of `total` changes were made."""
        data = validated(RealignSerializer, request.data)
        return Response(JobSerializer(start_realigning(self.asked(data), data["onward"])).data, 202)


class ConfirmationView(CuratorsView):
    @extend_schema(request=ConfirmationSerializer, responses={204: None})
    def put(self, request: Request, **ids: int) -> Response:
        """Say that the pair's sides belong together. Realigning then leaves it alone."""
        data = validated(ConfirmationSerializer, request.data)
        pairs.confirm(self.asked(data), data["is_confirmed"])
        return Response(status=204)


class ReportView(CorpusApiView):
    to_write = Permission.ANNOTATE

    @extend_schema(request=ReportSerializer, responses={204: None})
    def post(self, request: Request, **ids: int) -> Response:
        """Tell the curators that the pair's sides do not match."""
        data = validated(ReportSerializer, request.data)
        report_misaligned(self.pair, data["token_version"], self.user, data["text"])
        return Response(status=204)


class RepairListView(CorpusApiView):
    @extend_schema(responses=RepairSerializer(many=True))
    def get(self, request: Request, **ids: int) -> Response:
        """The repairs of pairs and the changes of tokens, the latest first."""
        page = self.paginate_queryset(self.access.corpus.repairs.all())
        return self.get_paginated_response(RepairSerializer(page, many=True).data)


class UndoRepairView(CuratorsView):
    @extend_schema(
        request=SeveringSerializer,
        responses={200: RepairedSerializer, 202: JobSerializer, 422: SeveredSerializer},
    )
    def post(self, request: Request, repair_id: int, **ids: int) -> Response:
        """Undo a document's latest repair, or in the background a change of tokens."""
        repair = get_object_or_404(self.access.corpus.repairs, pk=repair_id)
        if repair.document_id is None:
            return Response(JobSerializer(tokens.start_undoing(repair, self.user)).data, 202)
        may_sever = validated(SeveringSerializer, request.data)["may_sever"]
        return _repaired(repair, pairs.undo(repair, self.user, may_sever))


class TokenChangeView(CuratorsView):
    @extend_schema(parameters=[TokenChangeSerializer], responses=TokenPreviewSerializer)
    def get(self, request: Request, **ids: int) -> Response:
        """What a change of tokens would do."""
        self.access.require(Permission.CURATE)
        change = tokens.TokenChange(**validated(TokenChangeSerializer, request.query_params))
        return Response(TokenPreviewSerializer(tokens.preview(self.access.corpus, change)).data)

    @extend_schema(request=TokenChangeSerializer, responses={202: JobSerializer})
    def post(self, request: Request, **ids: int) -> Response:
        """Merge or split some tokens wherever they occur, or tokenise one side anew."""
        change = tokens.TokenChange(**validated(TokenChangeSerializer, request.data))
        job = tokens.start_change(self.access.corpus, change, self.user)
        return Response(JobSerializer(job).data, 202)
