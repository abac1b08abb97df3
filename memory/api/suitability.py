from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import CorpusApiView
from annotation.api.jobs import JobSerializer
from annotation.queries.permissions import Permission
from memory.lexicon.suitability import start_scoring_pairs


class SuitabilityView(CorpusApiView):
    to_write = Permission.RUN_JOBS

    @extend_schema(request=None, responses={202: JobSerializer})
    def post(self, request: Request, **ids: int) -> Response:
        """Score every pair's suitability in the background. The list of pairs then has it."""
        job = start_scoring_pairs(self.access.corpus, self.user)
        return Response(JobSerializer(job).data, status=202)
