from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.alignments import NullLabelSerializer
from annotation.api.base import CorpusApiView
from annotation.api.phrasing import PhrasingSerializer, phrasing_data
from annotation.bitext.phrasing import Phrasing
from annotation.queries.permissions import Permission
from memory.suggestions.editor import latest_suggestions


class SuggestedLinkSerializer(serializers.Serializer):
    source = serializers.IntegerField()  # type: ignore[assignment]
    target = serializers.IntegerField()
    sure = serializers.BooleanField()
    label = serializers.CharField(allow_blank=True)  # type: ignore[assignment]
    confidence = serializers.FloatField(allow_null=True)


class WordsOfBothSidesSerializer(serializers.Serializer):
    source = serializers.ListField(child=serializers.IntegerField())  # type: ignore[assignment]
    target = serializers.ListField(child=serializers.IntegerField())


class ScoredGroupSerializer(WordsOfBothSidesSerializer):
    sure = serializers.BooleanField()
    confidence = serializers.FloatField(
        allow_null=True,
        help_text="That the whole group is exactly right. Null until the aligner can tell.",
    )


class SuggestedGroupSerializer(ScoredGroupSerializer):
    doubtful = serializers.BooleanField()


NO_GROUPS = {"groups": [], "alternatives": [], "doubtful_words": {"source": [], "target": []}}


class SuggestionsSerializer(PhrasingSerializer):
    state = serializers.ChoiceField(["ready", "pending"], help_text="If pending, ask again soon.")
    aligner = serializers.CharField()
    revision = serializers.IntegerField(help_text="Of your alignment, which they respect.")
    links = SuggestedLinkSerializer(many=True)
    groups = SuggestedGroupSerializer(many=True, help_text="The same links, as groups.")
    alternatives = ScoredGroupSerializer(many=True, help_text="Each word's next best, best first.")
    doubtful_words = WordsOfBothSidesSerializer(help_text="Left bare, but probably translated.")
    source_nulls = serializers.ListField(child=serializers.IntegerField())
    target_nulls = serializers.ListField(child=serializers.IntegerField())
    null_labels = NullLabelSerializer(many=True)
    notes = serializers.ListField(child=serializers.CharField())


class SuggestionsView(CorpusApiView):
    to_read = Permission.ANNOTATE
    serializer_class = SuggestionsSerializer

    def get(self, request: Request, **ids: int) -> Response:
        """Links proposed for the words that you have not settled. This never waits for a model."""
        suggestions, is_ready = latest_suggestions(self.access, self.pair)
        data = {
            "state": "ready" if is_ready else "pending",
            "aligner": suggestions.aligner,
            "revision": suggestions.revision,
            "links": [
                {
                    "source": x.source,
                    "target": x.target,
                    "sure": x.sure,
                    "label": x.label,
                    "confidence": x.confidence,
                }
                for x in suggestions.link_set
            ],
            **(suggestions.groups or NO_GROUPS),
            "source_nulls": suggestions.source_nulls,
            "target_nulls": suggestions.target_nulls,
            "null_labels": [one._asdict() for one in suggestions.link_set.null_labels],
            "notes": suggestions.notes,
            **phrasing_data(Phrasing.unpacked(suggestions.phrasing)),
        }
        return Response(data)  # In the serializer's shape, without its cost: editors poll this.
