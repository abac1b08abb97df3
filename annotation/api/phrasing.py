"""An aligner's phrases and the stages of its links, as the API gives them."""

from typing import Any

from rest_framework import serializers

from annotation.bitext.phrasing import PHRASE_KINDS, Phrasing


class PhraseSerializer(serializers.Serializer):
    kind = serializers.ChoiceField(PHRASE_KINDS)
    label = serializers.CharField(allow_blank=True)  # type: ignore[assignment]
    source = serializers.ListField(child=serializers.IntegerField())  # type: ignore[assignment]
    target = serializers.ListField(child=serializers.IntegerField())


class StageSerializer(serializers.Serializer):
    source = serializers.IntegerField()  # type: ignore[assignment]
    target = serializers.IntegerField()
    stage = serializers.IntegerField(help_text="From 1. Later stages go on weaker evidence.")


class PhrasingSerializer(serializers.Serializer):
    phrases = PhraseSerializer(many=True, required=False, help_text="If an aligner gave any.")
    stages = StageSerializer(many=True, required=False, help_text="Given along with `phrases`.")


def phrasing_data(phrasing: Phrasing) -> dict[str, Any]:
    if not phrasing:
        return {}
    return {
        "phrases": [phrase._asdict() for phrase in phrasing.phrases],
        "stages": [link._asdict() for link in phrasing.stages],
    }
