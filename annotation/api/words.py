"""Splitting, merging and correcting a pair's words."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.token_edits import edit_tokens
from annotation.api.alignments import ConflictSerializer, whole_number
from annotation.api.base import CorpusApiView, validated
from annotation.bitext.sentences import SIDES
from annotation.bitext.token_edits import TokenEdit
from annotation.permissions import Permission


class RewordingSerializer(serializers.Serializer):
    token_version = whole_number(help_text="The pair's, when it was read.")
    side = serializers.ChoiceField(SIDES)
    start = whole_number()
    end = whole_number(help_text="One past the last token to replace.")
    tokens = serializers.ListField(
        child=serializers.CharField(max_length=1000),
        help_text="Several split one token. One merges or corrects.",
    )


class RewordedSerializer(serializers.Serializer):
    token_version = serializers.IntegerField()
    tokens = serializers.ListField(child=serializers.CharField())
    flagged = serializers.ListField(
        child=serializers.CharField(), help_text="Layers in which something could not be carried."
    )


class WordsView(CorpusApiView):
    to_write = Permission.CURATE

    @extend_schema(
        request=RewordingSerializer, responses={200: RewordedSerializer, 409: ConflictSerializer}
    )
    def post(self, request: Request, **ids: int) -> Response:
        """Replace some tokens. Every layer's links follow their words."""
        data, pair = validated(RewordingSerializer, request.data), self.pair
        edit = TokenEdit(data["side"], data["start"], data["end"], tuple(data["tokens"]))
        flagged = edit_tokens(pair, edit, data["token_version"], self.user)
        pair.refresh_from_db()
        return Response(
            {
                "token_version": pair.token_version,
                "tokens": pair.sentence(edit.side).tokens,
                "flagged": [alignment.layer.name for alignment in flagged],
            }
        )
