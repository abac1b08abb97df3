"""Why a link was suggested."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.alignments import whole_number
from annotation.api.base import CorpusApiView, validated
from annotation.queries.permissions import Permission
from memory.api.fragments import FragmentSerializer
from memory.fragments.browsing import VisibleMemory
from memory.methods.interface import Reason
from memory.suggestions.editor import Situation

# For aligners that link every word for the same reason.
STANDING_REASONS = {
    "cognate": "These words look alike, as names, numbers and related words do.",
    "statistical": (
        "Going by which words occur together in this corpus, and by where these two stand, "
        "they are likely to translate each other."
    ),
    "neural": "The language model finds these words close in meaning, in these two sentences.",
}
NO_DETAIL = "The aligner weighed the pair as a whole, and gives no reason for a single link."


class CellSerializer(serializers.Serializer):
    source = whole_number()  # type: ignore[assignment]
    target = whole_number()


class ReasonSerializer(serializers.Serializer):
    kind = serializers.CharField(
        allow_null=True,
        help_text="`fragment`, `cognate`, `copy`, `near-copy`, `context`, an aligner's name, "
        "or null if no reason is on record.",
    )
    because = serializers.ListField(
        child=serializers.CharField(), help_text="The evidence in sentences. Empty for a fragment."
    )
    pair = serializers.IntegerField(allow_null=True, help_text="The finished pair that it follows.")
    fragment = FragmentSerializer(allow_null=True, help_text="Null too if since withdrawn.")
    source_start = serializers.IntegerField(allow_null=True, help_text="Where it lies here.")
    target_start = serializers.IntegerField(allow_null=True)


def _sentences(reason: Reason) -> list[str]:
    if "fragment" in reason:
        return []
    return reason.get("because") or [STANDING_REASONS.get(reason["kind"], NO_DETAIL)]


class ReasonView(CorpusApiView):
    to_read = Permission.ANNOTATE

    @extend_schema(parameters=[CellSerializer], responses=ReasonSerializer)
    def get(self, request: Request, **ids: int) -> Response:
        """What gave one of the links last suggested to you, and the pairs that taught it."""
        cell = validated(CellSerializer, request.query_params)
        data: dict[str, Any] = dict.fromkeys(ReasonSerializer().fields) | {"because": []}
        if reason := self._reason_for([cell["source"], cell["target"]]):
            data |= {**reason, "because": _sentences(reason)}
            if "fragment" in reason:
                known = VisibleMemory(self.access).show([reason["fragment"]])
                data["fragment"] = known[0] if known else None
        return Response(ReasonSerializer(data).data)

    def _reason_for(self, cell: list[int]) -> Reason | None:
        stored = Situation(self.access, self.pair).stored
        reasons: list[Reason] = stored.reasons if stored else []
        return next((reason for reason in reasons if cell in reason["cells"]), None)
