"""The concordancer: searching, exporting, and marking translations as good or bad."""

from functools import partial
from typing import Any

from django.contrib.auth.models import User
from django.http import StreamingHttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.alignments import whole_number
from annotation.api.base import ApiView, validated
from annotation.api.pagination import Pagination
from annotation.pages.base import absolute_url
from annotation.queries.permissions import access_to, accesses_of
from memory.api.concordance_answers import ConcordanceSerializer
from memory.concordance.listing import UNTRANSLATED, Listing
from memory.concordance.marks import mark_translation
from memory.concordance.options import MAX_HITS, MERGINGS, SEARCHED_SIDES, SearchOptions
from memory.concordance.sheets import TABLES, download
from memory.methods.concordance.query.language import MAX_QUERY_LENGTH
from memory.methods.concordance.spotters.registry import SPOTTERS

PAGING = [
    OpenApiParameter("page", int, description="Of the hits, from 1."),
    OpenApiParameter("page_size", int, description=f"At most {Pagination.max_page_size}."),
]


def optional_text(help_text: str, **options: Any) -> serializers.CharField:
    return serializers.CharField(default="", allow_blank=True, help_text=help_text, **options)


class SearchSerializer(serializers.Serializer):
    q = serializers.CharField(max_length=MAX_QUERY_LENGTH, help_text="A phrase. `..` is a gap.")
    corpus = serializers.ListField(
        child=whole_number(), default=list, help_text="Ids. With none, all that you may read."
    )
    side = serializers.ChoiceField(list(SEARCHED_SIDES.items()), default=SearchOptions.side)
    language = optional_text("Search only sides in this language.", max_length=35)
    document = optional_text("The id or the title of a document of the one corpus.", max_length=200)
    other = optional_text("A phrase that the other side must hold.", max_length=MAX_QUERY_LENGTH)
    inflected = serializers.BooleanField(default=False, help_text="Match inflected forms too.")
    ignore_accents = serializers.BooleanField(default=False)
    layer = optional_text("The only layer to read translations from, by name.", max_length=200)
    spotter = serializers.ChoiceField(
        list(SPOTTERS.items()), default="", allow_blank=True, help_text="In place of any layer."
    )
    merging = serializers.ChoiceField(
        list(MERGINGS.items()),
        default=SearchOptions.merging,
        help_text="What the variants of one group may differ by.",
    )
    unfiltered = serializers.BooleanField(default=False, help_text="Switch the filter off.")
    limit = serializers.IntegerField(
        default=MAX_HITS, min_value=1, max_value=MAX_HITS, help_text="How many hits to read."
    )
    translation = optional_text(
        f"The key of the group whose hits to list, or `{UNTRANSLATED}` for those with none.",
        trim_whitespace=False,
    )
    exact = serializers.BooleanField(default=False, help_text="Only the variant with that key.")


class SheetSerializer(SearchSerializer):
    table = serializers.ChoiceField(list(TABLES.items()), default="hits")


class MarkSerializer(serializers.Serializer):
    translation = serializers.CharField(trim_whitespace=False, help_text="Its key.")
    good = serializers.BooleanField(allow_null=True, help_text="Null takes your mark back.")


def listing_for(user: User, query: dict[str, Any]) -> Listing:
    """`query` is what a SearchSerializer has validated."""
    plain = (
        "side",
        "language",
        "document",
        "other",
        "inflected",
        "ignore_accents",
        "layer",
        "spotter",
    )
    options = SearchOptions(
        query["q"],
        merging=query["merging"],
        limit=query["limit"],
        filtering=not query["unfiltered"],
        **{name: query[name] for name in plain},
    )
    accesses = [access_to(user, pk) for pk in dict.fromkeys(query["corpus"])] or accesses_of(user)
    return Listing(accesses, options, query["translation"], query["exact"])


class ConcordanceView(ApiView):
    @extend_schema(parameters=[SearchSerializer, *PAGING], responses=ConcordanceSerializer)
    def get(self, request: Request) -> Response:
        """A phrase's translations, grouped and counted, with a page of its hits."""
        listing = listing_for(self.user, validated(SearchSerializer, request.query_params))
        found, pages = listing.found, Pagination()
        hits = pages.paginate_queryset(listing.hits, request) or []
        answer = {
            "total": found.total,
            "capped": found.is_capped,
            "notes": found.notes,
            "translations": found.translations,
            "filtered": found.filtered,
            "untranslated": len(found.untranslated),
            "count": len(listing.hits),
            "next": pages.get_next_link(),
            "previous": pages.get_previous_link(),
            "hits": listing.show(hits),
        }
        return Response(ConcordanceSerializer(answer).data)


class SheetView(ApiView):
    @extend_schema(parameters=[SheetSerializer], responses={(200, "*/*"): OpenApiTypes.BINARY})
    def get(self, request: Request) -> StreamingHttpResponse:
        """Download a search's hits, or its translations, as a spreadsheet."""
        query = validated(SheetSerializer, request.query_params)
        listing = listing_for(self.user, query)
        return download(listing, query["table"], partial(absolute_url, request))


class MarkView(ApiView):
    @extend_schema(parameters=[SearchSerializer], request=MarkSerializer, responses={204: None})
    def post(self, request: Request) -> Response:
        """Mark a translation that the search gives as good or bad. The filter learns from it."""
        mark = validated(MarkSerializer, request.data)
        listing = listing_for(self.user, validated(SearchSerializer, request.query_params))
        mark_translation(listing.accesses, listing.options, mark["translation"], mark["good"])
        return Response(status=204)
