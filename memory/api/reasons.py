"""Why a link was suggested."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.alignments import whole_number
from annotation.api.base import CorpusApiView, validated
from annotation.permissions import Permission
from memory.aligners.base import Reason
from memory.api.fragments import FragmentSerializer
from memory.browsing import VisibleMemory
from memory.suggesting import Situation


class CellSerializer(serializers.Serializer):
    source = whole_number()  # type: ignore[assignment]
    target = whole_number()


class ReasonSerializer(serializers.Serializer):
    kind = serializers.CharField(
        allow_null=True, help_text="`fragment`, `cognate`, or null if no reason is on record."
    )
    fragment = FragmentSerializer(allow_null=True, help_text="Null too if since withdrawn.")
    source_start = serializers.IntegerField(allow_null=True, help_text="Where it lies here.")
    target_start = serializers.IntegerField(allow_null=True)


class ReasonView(CorpusApiView):
    to_read = Permission.ANNOTATE

    @extend_schema(parameters=[CellSerializer], responses=ReasonSerializer)
    def get(self, request: Request, **ids: int) -> Response:
        """What gave one of the links last suggested to you, and the pairs that taught it."""
        cell = validated(CellSerializer, request.query_params)
        data: dict[str, Any] = dict.fromkeys(ReasonSerializer().fields)
        if reason := self._reason_for([cell["source"], cell["target"]]):
            data |= reason
            if "fragment" in reason:
                known = VisibleMemory(self.access).show([reason["fragment"]])
                data["fragment"] = known[0] if known else None
        return Response(ReasonSerializer(data).data)

    def _reason_for(self, cell: list[int]) -> Reason | None:
        stored = Situation.of(self.user, self.pair).stored()
        reasons: list[Reason] = stored.reasons if stored else []
        return next((reason for reason in reasons if cell in reason["cells"]), None)
