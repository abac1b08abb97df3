"""The memory's fragments, and their switches."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import CorpusApiView, validated
from annotation.queries.permissions import Permission
from memory.fragments.browsing import VisibleMemory
from memory.fragments.searching import KINDS, PAIRS_SEARCHED, FragmentSearch
from memory.fragments.switching import switch_fragment
from memory.models.fragments import DIGEST_LENGTH


class ExcerptSerializer(serializers.Serializer):
    before = serializers.CharField()
    words = serializers.CharField(help_text="Those that the fragment covers.")
    after = serializers.CharField()


class ExampleSerializer(serializers.Serializer):
    number = serializers.IntegerField(source="pair.number")
    position = serializers.IntegerField(source="pair.position")
    layer = serializers.CharField()
    source = ExcerptSerializer()  # type: ignore[assignment]
    target = ExcerptSerializer()


class FragmentSerializer(serializers.Serializer):
    digest = serializers.CharField(source="fragment.digest")
    detailed = serializers.BooleanField(source="fragment.detailed")
    source = serializers.ListField(  # type: ignore[assignment]
        child=serializers.CharField(), help_text="What each word must be, in plain words."
    )
    target = serializers.ListField(child=serializers.CharField())
    links = serializers.CharField(help_text="As `0-1 1-0`, from the start of each side.")
    seen = serializers.IntegerField()
    on = serializers.BooleanField()
    examples = ExampleSerializer(many=True, help_text="The latest few.")


class FragmentFilterSerializer(serializers.Serializer):
    tags = serializers.CharField(
        default="", allow_blank=True, max_length=200, help_text="A run of tags, as `NOUN ADJ`."
    )
    q = serializers.CharField(
        default="",
        allow_blank=True,
        max_length=200,
        help_text=f"Words of an example, in the latest {PAIRS_SEARCHED} pairs that hold them.",
    )
    kind = serializers.ChoiceField(list(KINDS.items()), default="", allow_blank=True)
    digest = serializers.CharField(default="", allow_blank=True, max_length=DIGEST_LENGTH)


class SwitchSerializer(serializers.Serializer):
    digest = serializers.CharField(max_length=DIGEST_LENGTH)
    on = serializers.BooleanField()


class FragmentListView(CorpusApiView):
    @extend_schema(parameters=[FragmentFilterSerializer], responses=FragmentSerializer(many=True))
    def get(self, request: Request, **ids: int) -> Response:
        """The fragments that your suggestions draw on, commonest first."""
        query = validated(FragmentFilterSerializer, request.query_params)
        search = FragmentSearch(VisibleMemory(self.access), **query)
        shown = search.show(self.paginate_queryset(search.rows) or [])
        return self.get_paginated_response(FragmentSerializer(shown, many=True).data)


class FragmentSwitchView(CorpusApiView):
    to_write = Permission.CURATE
    serializer_class = SwitchSerializer

    def post(self, request: Request, **ids: int) -> Response:
        """Switch a fragment off for everyone in the corpus, or on again."""
        data = validated(SwitchSerializer, request.data)
        switch_fragment(self.access, data["digest"], on=data["on"])
        return Response(data)
