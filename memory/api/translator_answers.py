"""What the translator's routes answer. In all of them, `source` is the side translated from."""

from typing import Any

from rest_framework import serializers


def _words(help_text: str | None = None) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), help_text=help_text)


def _numbers(help_text: str) -> serializers.ListField:
    return serializers.ListField(child=serializers.IntegerField(), help_text=help_text)


class TextRunSerializer(serializers.Serializer):
    text = serializers.CharField()
    marked = serializers.BooleanField()


def _runs(help_text: str) -> Any:
    return TextRunSerializer(many=True, help_text=help_text)


class RenderingSerializer(serializers.Serializer):
    words = _words("Empty where the corpus leaves the source words untranslated.")
    frequency = serializers.IntegerField()
    trust = serializers.IntegerField(help_text="2 if it is a phrase on both sides, or else 1.")
    inflected = serializers.BooleanField(source="is_generated", help_text="Anew, for this input.")
    pairs = _numbers("Some that show it.")
    stored_source = _words("The example's words as those pairs have them.")
    stored_target = _words()


class WrittenPieceSerializer(serializers.Serializer):
    space = serializers.CharField(help_text="What comes before it.")
    text = serializers.CharField(help_text="Empty too if it merged into the piece before.")


class TranslatedPieceSerializer(WrittenPieceSerializer):
    positions = _numbers("The tokens that it translates.")
    words = _words()
    unknown = serializers.BooleanField()
    example = RenderingSerializer(allow_null=True, help_text="Null for a word that passes through.")
    alternatives = RenderingSerializer(many=True, help_text="The best first.")


class WholeMatchSerializer(serializers.Serializer):
    number = serializers.IntegerField(help_text="The pair's.")
    position = serializers.IntegerField()
    similarity = serializers.FloatField(help_text="From 0 to 1, by edit distance in words.")
    times = serializers.IntegerField(help_text="How often it was found with this translation.")
    source = _runs("The stored sentence, with the words that differ marked.")
    translation = serializers.CharField()
    differing = _numbers("The input's tokens that differ.")


class TranslatedLineSerializer(serializers.Serializer):
    text = serializers.CharField()
    tokens = _words()
    translation = serializers.CharField(help_text="An exact match's, or else the pieces' text.")
    matches = WholeMatchSerializer(many=True)
    pieces = TranslatedPieceSerializer(many=True, help_text="In the translation's order.")


class TranslatedTextSerializer(serializers.Serializer):
    lines = TranslatedLineSerializer(many=True, help_text="One for each, blank ones too.")


class ExamplePairSerializer(serializers.Serializer):
    number = serializers.IntegerField()
    position = serializers.IntegerField()
    guessed = serializers.BooleanField(help_text="No layer has finished it: statistics linked it.")
    source = _runs("With the example's words marked.")
    target = _runs("With the example's words marked.")


class BuildProgressSerializer(serializers.Serializer):
    done = serializers.IntegerField()
    total = serializers.IntegerField()


class BaseStatusSerializer(serializers.Serializer):
    built = serializers.BooleanField()
    current = serializers.BooleanField(help_text="False once pairs or links have changed.")
    examples = serializers.IntegerField()
    pairs = serializers.IntegerField(help_text="Those with links, which the examples come from.")
    job = BuildProgressSerializer(allow_null=True, help_text="The build that is under way.")
    may_cancel = serializers.BooleanField()
    error = serializers.CharField(help_text="Why the last build failed, if it did.")


class AddedPairSerializer(serializers.Serializer):
    number = serializers.IntegerField()
    position = serializers.IntegerField()
    new = serializers.BooleanField(help_text="False if the corpus had this pair already.")
