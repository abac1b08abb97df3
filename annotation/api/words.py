"""Splitting, merging and correcting a pair's words, and undoing that."""

from collections.abc import Callable
from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_serializer
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.token_edits import LossyEdit, Outcome, edit_tokens, undo_token_edit
from annotation.api.alignments import ConflictSerializer, PairEditSerializer, whole_number
from annotation.api.base import CorpusApiView, validated
from annotation.bitext.sentences import SIDES
from annotation.bitext.token_edits import TokenEdit
from annotation.models import Pair
from annotation.models.pair_edits import token_edits_in_effect
from annotation.queries.permissions import Permission


class UndoTokenEditSerializer(serializers.Serializer):
    token_version = whole_number(help_text="The pair's, when it was read.")
    refuse_losses = serializers.BooleanField(
        default=False, help_text="Answer 422, and change nothing, if a layer would lose something."
    )


@extend_schema_serializer(component_name="Rewording")
class TokenEditSerializer(UndoTokenEditSerializer):
    side = serializers.ChoiceField(SIDES)
    start = whole_number()
    end = whole_number(help_text="One past the last token to replace.")
    tokens = serializers.ListField(
        child=serializers.CharField(max_length=1000),
        help_text="Several split one token. One merges or corrects.",
    )


class WordsSerializer(serializers.Serializer):
    token_version = serializers.IntegerField()
    source_tokens = serializers.ListField(child=serializers.CharField())
    target_tokens = serializers.ListField(child=serializers.CharField())
    edits = PairEditSerializer(many=True, help_text="Those that can be undone, the latest first.")


@extend_schema_serializer(component_name="Reworded")
class EditedSerializer(WordsSerializer):
    tokens = serializers.ListField(child=serializers.CharField(), help_text="Of the edited side.")
    flagged = serializers.ListField(
        child=serializers.CharField(), help_text="Layers in which something could not be carried."
    )
    relinked = serializers.ListField(
        child=serializers.CharField(),
        help_text="After an undo: layers that keep links drawn on these words since the edit.",
    )


class LossesSerializer(serializers.Serializer):
    detail = serializers.CharField()
    losses = serializers.DictField(
        child=serializers.ListField(child=serializers.CharField()), help_text="By layer."
    )


_RESPONSES = {200: EditedSerializer, 409: ConflictSerializer, 422: LossesSerializer}


def words_data(pair: Pair) -> dict[str, Any]:
    edits = token_edits_in_effect(pair.edits.select_related("edited_by"))
    return {
        "token_version": pair.token_version,
        "source_tokens": pair.source_tokens,
        "target_tokens": pair.target_tokens,
        "edits": PairEditSerializer(edits[::-1], many=True).data,
    }


def _answer(pair: Pair, act: Callable[[], Outcome]) -> Response:
    try:
        outcome = act()
    except LossyEdit as lossy:
        return Response({"detail": str(lossy), "losses": lossy.losses}, status=422)
    pair.refresh_from_db()
    layers = {"flagged": outcome.flagged, "relinked": outcome.relinked}
    return Response(words_data(pair) | layers | {"tokens": pair.sentence(outcome.side).tokens})


class WordsView(CorpusApiView):
    to_write = Permission.CURATE

    @extend_schema(responses=WordsSerializer)
    def get(self, request: Request, **ids: int) -> Response:
        """The pair's tokens, and the edits that made them."""
        return Response(words_data(self.pair))

    @extend_schema(request=TokenEditSerializer, responses=_RESPONSES)
    def post(self, request: Request, **ids: int) -> Response:
        """Replace some tokens. Every layer's links follow their words."""
        data, pair = validated(TokenEditSerializer, request.data), self.pair
        edit = TokenEdit(data["side"], data["start"], data["end"], tuple(data["tokens"]))
        version, refuse = data["token_version"], data["refuse_losses"]
        return _answer(pair, lambda: edit_tokens(pair, edit, version, self.user, refuse))


class UndoWordsView(CorpusApiView):
    to_write = Permission.CURATE

    @extend_schema(request=UndoTokenEditSerializer, responses=_RESPONSES)
    def post(self, request: Request, **ids: int) -> Response:
        """Undo the latest edit. Its words get their old links back, unless linked anew since."""
        data, pair = validated(UndoTokenEditSerializer, request.data), self.pair
        version, refuse = data["token_version"], data["refuse_losses"]
        return _answer(pair, lambda: undo_token_edit(pair, version, self.user, refuse))
