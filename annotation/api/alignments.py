"""A person's own alignment of a pair, and its history."""

from collections.abc import Sequence
from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.actions.alignments import StaleSave, clear_flag, save_alignment
from annotation.actions.layers import personal_layer
from annotation.api.base import CorpusApiView, validated
from annotation.api.phrasing import PhrasingSerializer, phrasing_data
from annotation.bitext.links import ORIGINS, Link, LinkSet, NullLabel
from annotation.bitext.phrasing import Phrasing
from annotation.bitext.records import AlignmentRecord
from annotation.bitext.sentences import SIDES
from annotation.errors import UserError
from annotation.models import Alignment, Layer, Pair, PairEdit, Revision, Status
from annotation.models.alignments import AlignmentState
from annotation.queries.corpora import alignment_of
from annotation.queries.history import History
from annotation.queries.permissions import Permission

LARGEST_INTEGER = 2**31 - 2


def whole_number(**options: Any) -> serializers.IntegerField:
    return serializers.IntegerField(min_value=0, max_value=LARGEST_INTEGER, **options)


class LinkSerializer(serializers.Serializer):
    source = whole_number()  # type: ignore[assignment]
    target = whole_number()
    sure = serializers.BooleanField(default=True)
    label = serializers.CharField(default="", allow_blank=True, max_length=200)  # type: ignore[assignment]
    origin = serializers.ChoiceField(ORIGINS, default="drawn", allow_blank=True)


class NullLabelSerializer(serializers.Serializer):
    side = serializers.ChoiceField(SIDES)
    word = whole_number()
    label = serializers.CharField(max_length=200)  # type: ignore[assignment]


class LinkSetSerializer(serializers.Serializer):
    links = LinkSerializer(many=True)
    source_nulls = serializers.ListField(child=whole_number(), default=list)
    target_nulls = serializers.ListField(child=whole_number(), default=list)
    null_labels = NullLabelSerializer(
        many=True, required=False, help_text="A save that leaves this out keeps the labels."
    )


class StateSerializer(LinkSetSerializer):
    revision = whole_number(help_text="0 when nothing is saved. A save names the one it builds on.")
    status = serializers.ChoiceField(Status.choices, allow_null=True)
    flag = serializers.CharField(read_only=True, help_text="Why it needs another look, if it does.")
    rejected = serializers.ListField(
        child=serializers.ListField(child=whole_number(), min_length=2, max_length=2),
        default=list,
        help_text="Suggestions turned down, each as [source, target].",
    )


class AlignmentSerializer(StateSerializer, PhrasingSerializer):
    pass


class SaveSerializer(StateSerializer):
    status = serializers.ChoiceField(Status.choices)
    token_version = whole_number(default=1, help_text="The pair's, when it was read.")


class ConflictSerializer(serializers.Serializer):
    code = serializers.ChoiceField(["stale", "tokens_changed"])
    detail = serializers.CharField()
    current = AlignmentSerializer(required=False)


class PairEditSerializer(serializers.Serializer):
    side = serializers.CharField(source="token_edit.side")
    start = serializers.IntegerField(source="token_edit.start")
    before = serializers.ListField(child=serializers.CharField(), source="inverse.tokens")
    after = serializers.ListField(child=serializers.CharField(), source="token_edit.tokens")
    is_undo = serializers.SerializerMethodField(help_text="Whether it reverts an earlier edit.")
    edited_by = serializers.CharField(allow_null=True)
    edited_at = serializers.DateTimeField()

    def get_is_undo(self, edit: PairEdit) -> bool:
        return edit.reverts_id is not None


class AsSavedSerializer(LinkSetSerializer):
    source_tokens = serializers.ListField(child=serializers.CharField())
    target_tokens = serializers.ListField(child=serializers.CharField())


class RevisionSerializer(StateSerializer):
    """Its links are on the pair's current tokens, so that it can be saved again."""

    saved_at = serializers.DateTimeField()
    saved_by = serializers.CharField(allow_null=True)
    as_saved = AsSavedSerializer(
        allow_null=True, help_text="The version on its own tokens, if those were edited since."
    )
    token_edit = PairEditSerializer(allow_null=True, help_text="The edit that made this version.")
    repair = serializers.CharField(allow_null=True, help_text="Or the repair that did, in words.")

    def to_representation(self, instance: Revision) -> dict[str, Any]:
        history: History = self.context["history"]
        edit, later = history.edit_that_made(instance), history.edits_since(instance)
        carried = Revision()
        carried.record = history.on_current_tokens(instance)
        return alignment_data(carried) | {
            "saved_at": instance.updated_at,
            "saved_by": instance.saved_by.get_username() if instance.saved_by else None,
            "as_saved": _as_saved(instance, later[0]) if later else None,
            "token_edit": PairEditSerializer(edit).data if edit and not edit.repair_id else None,
            "repair": str(edit) if edit and edit.repair_id else None,
        }


def _as_saved(version: Revision, next_edit: PairEdit) -> dict[str, Any]:
    tokens = {f"{side}_tokens": next_edit.sentence_before(side).tokens for side in SIDES}
    return link_set_data(version.link_set) | tokens


def link_set_data(links: LinkSet) -> dict[str, Any]:
    """LinkSetSerializer's shape, without its cost for each link: this is on every save."""
    fields = ("source", "target", "sure", "label", "origin")
    return {
        "links": [dict(zip(fields, link, strict=False)) for link in links],
        "source_nulls": links.source_nulls,
        "target_nulls": links.target_nulls,
        "null_labels": [one._asdict() for one in links.null_labels],
    }


def alignment_data(state: AlignmentState | None) -> dict[str, Any]:
    phrasing = state.phrasing if isinstance(state, Alignment) else None
    return {
        "revision": state.revision if state else 0,
        "status": state.status if state else None,
        "flag": state.flag if isinstance(state, Alignment) else "",
        "rejected": state.rejected_cells if state else [],
        **link_set_data(state.link_set if state else LinkSet()),
        **phrasing_data(Phrasing.unpacked(phrasing)),
    }


def stored_alignment_data(layer: Layer | None, pair: Pair) -> dict[str, Any]:
    return alignment_data(alignment_of(layer, pair))


class OnLayer(CorpusApiView):
    """A route on the caller's own layer, unless a subclass names another."""

    to_write = Permission.ANNOTATE

    def layer(self) -> Layer | None:
        return self.access.own_layer


class AlignmentView(OnLayer):
    serializer_class = AlignmentSerializer

    def layer_to_write(self) -> Layer:
        return self.access.own_layer or personal_layer(self.access.corpus, self.user)

    def get(self, request: Request, **ids: int) -> Response:
        """The alignment of the pair: yours, or under `gold/` the gold's."""
        return Response(stored_alignment_data(self.layer(), self.pair))

    @extend_schema(
        request=SaveSerializer, responses={200: AlignmentSerializer, 409: ConflictSerializer}
    )
    def put(self, request: Request, **ids: int) -> Response:
        """Save it. A save built on any revision but the latest is refused."""
        data = validated(SaveSerializer, request.data)
        links = (Link(**link) for link in data["links"])
        record = AlignmentRecord(
            LinkSet.of(links, data["source_nulls"], data["target_nulls"], self._null_labels(data)),
            data["status"],
            tuple(sorted({(source, target) for source, target in data["rejected"]})),
            data["revision"],
        )
        pair = self.pair  # First, so that a pair which does not exist makes no layer.
        layer = self.layer_to_write()
        try:
            saved = save_alignment(layer, pair, record, data["token_version"], self.user)
        except StaleSave as stale:
            current = alignment_data(stale.current)
            return Response({"code": "stale", "detail": str(stale), "current": current}, 409)
        return Response(alignment_data(saved))

    def _null_labels(self, data: dict[str, Any]) -> Sequence[NullLabel]:
        if "null_labels" in data or not (data["source_nulls"] or data["target_nulls"]):
            labels = [NullLabel(**one) for one in data.get("null_labels", ())]
            for side, word, _ in labels:
                if word not in data[f"{side}_nulls"]:
                    raise UserError(f"The labelled {side} word {word} is not in {side}_nulls.")
            return labels
        stored = alignment_of(self.layer(), self.pair)  # An older script knows of no labels.
        return stored.link_set.null_labels if stored else ()


class FlagView(OnLayer):
    @extend_schema(responses={204: None})
    def delete(self, request: Request, **ids: int) -> Response:
        """Say that a flagged alignment, or a gold that a merge made, is right as it stands."""
        if layer := self.layer():
            clear_flag(layer, self.pair)
        return Response(status=204)


class HistoryView(ListModelMixin, OnLayer):
    serializer_class = RevisionSerializer
    queryset = Revision.objects.none()

    def get_queryset(self) -> QuerySet[Revision]:
        saves = Revision.objects.filter(alignment__pair=self.pair).select_related("saved_by")
        layer = self.layer()
        return saves.filter(alignment__layer=layer) if layer else saves.none()

    def get(self, request: Request, **ids: int) -> Response:
        """Each save of the alignment, newest first."""
        context = {"history": History(self.layer(), self.pair)}
        versions = self.paginate_queryset(self.get_queryset())
        data = RevisionSerializer(versions, many=True, context=context).data
        return self.get_paginated_response(data)
