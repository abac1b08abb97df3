"""“Check my work”, whose progress even a blind member may follow."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import CorpusApiView
from annotation.models import JobStatus
from annotation.queries.permissions import Permission
from memory.quality.checking import checks_by, start_check


class CheckSerializer(serializers.Serializer):
    status = serializers.CharField(help_text=f"{', '.join(JobStatus.values)}, or `none`.")
    done = serializers.IntegerField()
    total = serializers.IntegerField()
    error = serializers.CharField(allow_blank=True)


NO_CHECK: dict[str, Any] = {"status": "none", "done": 0, "total": 0, "error": ""}


class CheckView(CorpusApiView):
    to_read = to_write = Permission.ANNOTATE
    serializer_class = CheckSerializer

    def get(self, request: Request, **ids: int) -> Response:
        """The progress of the latest check of your finished pairs."""
        return Response(CheckSerializer(checks_by(self.access).first() or NO_CHECK).data)

    @extend_schema(request=None, responses={202: CheckSerializer})
    def post(self, request: Request, **ids: int) -> Response:
        """Start a check, unless one is running."""
        return Response(CheckSerializer(start_check(self.access)).data, status=202)
