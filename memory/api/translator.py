"""Translating by example, and adding a corrected translation to the corpus."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import CorpusApiView, validated
from annotation.errors import UserError
from annotation.queries.permissions import Permission
from memory.api import translator_answers as answers
from memory.methods.translation.vocabulary import LEVELS
from memory.translation.adding import add_translation
from memory.translation.origins import Origin
from memory.translation.showing import translated_line, written
from memory.translation.translating import Direction, side_in

MAX_CHARACTERS = 5000
MAX_LINES = 100


def language_field() -> serializers.CharField:
    help_text = "The language to translate from: its code, or `source` or `target`."
    return serializers.CharField(max_length=35, help_text=help_text)


class OriginSerializer(serializers.Serializer):
    layer = serializers.CharField(
        default="",
        allow_blank=True,
        max_length=200,
        help_text="The only layer to take examples from, by name. By default, each pair's best.",
    )


class DirectionSerializer(OriginSerializer):
    language = language_field()


class TranslateSerializer(DirectionSerializer):
    text = serializers.CharField(
        max_length=MAX_CHARACTERS,
        trim_whitespace=False,
        help_text=f"One sentence a line, and at most {MAX_LINES} lines.",
    )
    matching = serializers.ChoiceField(
        LEVELS, default="lemma", help_text="`form` takes only examples with the very same words."
    )


class WriteSerializer(DirectionSerializer):
    pieces = serializers.ListField(
        child=serializers.ListField(child=serializers.CharField(trim_whitespace=False)),
        max_length=MAX_CHARACTERS,
        help_text="Each one's words.",
    )


class AddTranslationSerializer(serializers.Serializer):
    language = language_field()
    text = serializers.CharField(max_length=MAX_CHARACTERS)
    translation = serializers.CharField(max_length=4 * MAX_CHARACTERS)


class DirectedView(CorpusApiView):
    to_write = Permission.READ  # These take a body, and change nothing.

    def direction(self, asked: dict[str, Any]) -> Direction:
        origin = Origin.open_to(self.access, asked["layer"])
        side = side_in(origin.corpus, asked["language"])
        return Direction(origin, side, asked.get("matching", "lemma"))


class TranslateView(DirectedView):
    @extend_schema(request=TranslateSerializer, responses=answers.TranslatedTextSerializer)
    def post(self, request: Request, corpus_id: int) -> Response:
        """Translate by the corpus's examples, which a POST to `examples/` must have gathered."""
        asked = validated(TranslateSerializer, request.data)
        lines = asked["text"].removesuffix("\n").split("\n")
        if len(lines) > MAX_LINES:
            raise UserError(f"That is {len(lines):,} lines. Translate {MAX_LINES} at a time.")
        direction = self.direction(asked)
        answer = {"lines": [translated_line(direction, line) for line in lines]}
        return Response(answers.TranslatedTextSerializer(answer).data)


class WriteView(DirectedView):
    pagination_class = None

    @extend_schema(request=WriteSerializer, responses=answers.WrittenPieceSerializer(many=True))
    def post(self, request: Request, corpus_id: int) -> Response:
        """Give pieces their spacing, capitals and elisions again, after one has been swapped."""
        asked = validated(WriteSerializer, request.data)
        if sum(len(word) for words in asked["pieces"] for word in words) > 4 * MAX_CHARACTERS:
            raise UserError(f"A translation has at most {4 * MAX_CHARACTERS:,} characters.")
        return Response(written(self.direction(asked), asked["pieces"]))


class AddPairView(CorpusApiView):
    to_write = Permission.CURATE

    @extend_schema(
        request=AddTranslationSerializer,
        responses=dict.fromkeys((200, 201), answers.AddedPairSerializer),
    )
    def post(self, request: Request, corpus_id: int) -> Response:
        """Add a sentence and its translation to the corpus, as its last pair."""
        asked, corpus = validated(AddTranslationSerializer, request.data), self.access.corpus
        side = side_in(corpus, asked["language"])
        pair, is_new = add_translation(corpus, side, asked["text"], asked["translation"])
        return Response(
            {"number": pair.number, "position": pair.position, "new": is_new},
            status=201 if is_new else 200,
        )
