"""The translator's example base: building it, the pairs behind an example, and its export."""

from django.http import StreamingHttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.alignments import whole_number
from annotation.api.base import CorpusApiView, validated
from annotation.jobs.control import cancel_job
from annotation.queries.permissions import Permission, require_may_cancel
from memory.api.translator import DirectionSerializer, OriginSerializer
from memory.api.translator_answers import BaseStatusSerializer, ExamplePairSerializer
from memory.methods.translation.syntax.structures import WIDEST
from memory.translation.building import jobs_for, start_building
from memory.translation.exporting import FORMATS, download
from memory.translation.origins import Origin
from memory.translation.showing import example_pairs
from memory.translation.status import status_of
from memory.translation.translating import side_in

MAX_PAIRS = 20


def _words(help_text: str) -> serializers.ListField:
    word = serializers.CharField(trim_whitespace=False)
    return serializers.ListField(child=word, default=list, max_length=WIDEST, help_text=help_text)


class ExamplePairsSerializer(DirectionSerializer):
    pair = serializers.ListField(child=whole_number(), max_length=MAX_PAIRS, help_text="Numbers.")
    stored_source = _words("As the translation gave them.")
    stored_target = _words("As the translation gave them.")


class ExampleExportSerializer(OriginSerializer):
    format = serializers.ChoiceField(list(FORMATS.items()), default="xlsx")
    least = serializers.IntegerField(default=1, min_value=1, help_text="The lowest frequency.")


class ExamplesView(CorpusApiView):
    to_write = Permission.READ  # Building changes nobody's work.
    serializer_class = BaseStatusSerializer

    @extend_schema(parameters=[OriginSerializer])
    def get(self, request: Request, corpus_id: int) -> Response:
        """Whether the examples have been gathered, and are up to date."""
        return self._status(self._origin())

    @extend_schema(parameters=[OriginSerializer], request=None)
    def post(self, request: Request, corpus_id: int) -> Response:
        """Gather them in the background, unless they are up to date. The old serve meanwhile."""
        origin = self._origin()
        start_building(origin, self.user)
        return self._status(origin)

    @extend_schema(parameters=[OriginSerializer], responses={200: BaseStatusSerializer})
    def delete(self, request: Request, corpus_id: int) -> Response:
        """Cancel the gathering. The examples from before are kept."""
        origin = self._origin()
        for job in jobs_for(origin).active():
            require_may_cancel(self.user, job)
            cancel_job(job)
        return self._status(origin)

    def _origin(self) -> Origin:
        layer = validated(OriginSerializer, self.request.query_params)["layer"]
        return Origin.open_to(self.access, layer)

    def _status(self, origin: Origin) -> Response:
        return Response(BaseStatusSerializer(status_of(origin, self.access)).data)


class ExamplePairsView(CorpusApiView):
    pagination_class = None

    @extend_schema(parameters=[ExamplePairsSerializer], responses=ExamplePairSerializer(many=True))
    def get(self, request: Request, corpus_id: int) -> Response:
        """The pairs that a piece names, with its example marked in each."""
        asked = validated(ExamplePairsSerializer, request.query_params)
        origin = Origin.open_to(self.access, asked["layer"])
        side = side_in(origin.corpus, asked["language"])
        words = asked["stored_source"], asked["stored_target"]
        pairs = list(example_pairs(origin, side, asked["pair"], *words))
        return Response(ExamplePairSerializer(pairs, many=True).data)


class DownloadView(CorpusApiView):
    to_read = Permission.EXPORT

    @extend_schema(
        parameters=[ExampleExportSerializer], responses={(200, "*/*"): OpenApiTypes.BINARY}
    )
    def get(self, request: Request, corpus_id: int) -> StreamingHttpResponse:
        """Download the examples as a spreadsheet or as TMX, the most frequent first."""
        asked = validated(ExampleExportSerializer, request.query_params)
        origin = Origin.open_to(self.access, asked["layer"])
        return download(origin, asked["format"], asked["least"])
