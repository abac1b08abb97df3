"""The list of pairs, and one pair as the editor opens it."""

import math
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.alignments import AlignmentSerializer, stored_alignment_data, whole_number
from annotation.api.base import CorpusApiView, validated
from annotation.bitext.sentences import Sentence
from annotation.models import Pair, Status
from annotation.queries.corpora import statuses_in
from annotation.queries.pair_lists import BY_CONFIDENCE, BY_SUITABILITY, STATUS_FILTERS, PairList


class PairFilterSerializer(serializers.Serializer):
    status = serializers.ChoiceField(
        list(STATUS_FILTERS), default="", allow_blank=True, help_text="In the layer."
    )
    gold = serializers.BooleanField(default=False, help_text="The gold, in place of your layer.")
    q = serializers.CharField(
        default="",
        allow_blank=True,
        max_length=500,
        help_text="Text on either side, in any case, or an identifier.",
    )
    ignore_accents = serializers.BooleanField(default=False, help_text="In `q`.")
    metadata = serializers.CharField(
        default="", allow_blank=True, max_length=2000, help_text="`name=value`."
    )
    document = whole_number(default=None, allow_null=True, help_text="A document's id.")
    position = whole_number(default=None, allow_null=True, help_text="The one pair at this place.")
    order = serializers.ChoiceField(
        [BY_CONFIDENCE, BY_SUITABILITY],
        default="",
        allow_blank=True,
        help_text="Least confident first, by the newest aligner's layer that you may see, if any. "
        "Or least suitable first, once the pairs have been scored.",
    )
    suitability_below = serializers.FloatField(
        default=None, allow_null=True, min_value=0.001, max_value=1, help_text="Scored, and lower."
    )

    def validate_suitability_below(self, value: float | None) -> float | None:
        if value is not None and math.isnan(value):
            raise serializers.ValidationError("A valid number is required.")
        return value


class WordSerializer(serializers.Serializer):
    lemma = serializers.CharField(allow_blank=True)
    pos = serializers.CharField(allow_blank=True)
    tag = serializers.CharField(allow_blank=True)
    morph = serializers.CharField(allow_blank=True)
    head = serializers.IntegerField(allow_null=True, help_text="-1 for the root.")
    dep = serializers.CharField(allow_blank=True)


class SentenceSerializer(serializers.Serializer):
    text = serializers.CharField(allow_blank=True)
    tokens = serializers.ListField(child=serializers.CharField())
    analysis = WordSerializer(many=True, allow_null=True)


class PairNumberSerializer(serializers.Serializer):
    number = serializers.IntegerField(help_text="Its address, which never changes.")
    position = serializers.IntegerField(help_text="Its place, which pages show. Repairs change it.")


class PairTextSerializer(PairNumberSerializer):
    source = serializers.CharField(allow_blank=True)  # type: ignore[assignment]
    target = serializers.CharField(allow_blank=True)


class PairRowSerializer(PairTextSerializer):
    ref = serializers.CharField(allow_blank=True)
    metadata = serializers.DictField(child=serializers.CharField())
    status = serializers.ChoiceField(Status.choices, allow_null=True)
    confidence = serializers.FloatField(required=False, help_text="When it orders the list.")
    suitability = serializers.FloatField(required=False, help_text="From 0 to 1, once scored.")


class PairSerializer(PairNumberSerializer):
    ref = serializers.CharField(allow_blank=True)
    metadata = serializers.DictField(child=serializers.CharField())
    token_version = serializers.IntegerField()
    source = SentenceSerializer()  # type: ignore[assignment]
    target = SentenceSerializer()
    alignment = AlignmentSerializer()
    previous = PairTextSerializer(allow_null=True)
    next = PairTextSerializer(allow_null=True)


def pair_data(listed: PairList, pair: Pair) -> dict[str, Any]:
    before, after = listed.neighbours(pair)
    return {
        "number": pair.number,
        "position": pair.position,
        "ref": pair.ref,
        "metadata": dict(pair.metadata_items),
        "token_version": pair.token_version,
        "source": _sentence_data(pair.sentence("source")),
        "target": _sentence_data(pair.sentence("target")),
        "alignment": stored_alignment_data(listed.layer, pair),
        "previous": before and _text_data(before),
        "next": after and _text_data(after),
    }


def _sentence_data(sentence: Sentence) -> dict[str, Any]:
    analysis = sentence.analysis and [word._asdict() for word in sentence.analysis]
    return {"text": sentence.text, "tokens": sentence.tokens, "analysis": analysis}


def _text_data(pair: Pair) -> dict[str, Any]:
    return {
        "number": pair.number,
        "position": pair.position,
        "source": pair.source_text,
        "target": pair.target_text,
    }


class PairListView(CorpusApiView):
    @extend_schema(parameters=[PairFilterSerializer], responses=PairRowSerializer(many=True))
    def get(self, request: Request, **ids: int) -> Response:
        """The pairs in order, each with its status in your layer."""
        listed = PairList(self.access, **validated(PairFilterSerializer, request.query_params))
        pairs = self.paginate_queryset(listed.pairs()) or []
        statuses = statuses_in(listed.layer, pairs)
        rows = [_text_data(pair) | {"status": statuses.get(pair.pk)} for pair in pairs]
        for row, pair in zip(rows, pairs, strict=True):
            row |= {"ref": pair.ref, "metadata": dict(pair.metadata_items)}
            if listed.rated_by:
                row["confidence"] = pair.confidence  # type: ignore[attr-defined]
            if pair.suitability is not None:
                row["suitability"] = pair.suitability
        return self.get_paginated_response(rows)


class PairView(CorpusApiView):
    @extend_schema(parameters=[PairFilterSerializer], responses=PairSerializer)
    def get(self, request: Request, **ids: int) -> Response:
        """A pair with your alignment. The filters choose its previous and next pair."""
        listed = PairList(self.access, **validated(PairFilterSerializer, request.query_params))
        return Response(pair_data(listed, self.pair))
