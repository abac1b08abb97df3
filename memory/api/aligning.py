from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import CorpusApiView, validated
from annotation.api.jobs import JobSerializer
from annotation.queries.permissions import Permission
from memory.methods.aligners.registry import ALIGNERS
from memory.suggestions.bulk import start_alignment


class AlignSerializer(serializers.Serializer):
    aligner = serializers.ChoiceField(list(ALIGNERS))
    learn_from = serializers.CharField(required=False, help_text="Or the layers that teach.")
    layer = serializers.CharField(required=False, help_text="Or the aligner's name.")
    preset = serializers.CharField(default="", allow_blank=True, help_text="Or its default.")


class AlignView(CorpusApiView):
    to_write = Permission.RUN_JOBS

    @extend_schema(request=AlignSerializer, responses={202: JobSerializer})
    def post(self, request: Request, **ids: int) -> Response:
        """Run an aligner over the corpus in the background, into a layer of its own."""
        data, corpus = validated(AlignSerializer, request.data), self.access.corpus
        job = start_alignment(
            corpus,
            data["aligner"],
            learn_from=self.access.layer_named(data["learn_from"])
            if "learn_from" in data
            else None,
            layer_name=data.get("layer"),
            preset=data["preset"],
            user=self.user,
        )
        return Response(JobSerializer(job).data, status=202)
