"""Following and cancelling jobs."""

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from annotation.api.base import ApiView
from annotation.jobs.control import cancel_job
from annotation.models import Job
from annotation.queries.permissions import jobs_of, require_may_cancel


class JobSerializer(serializers.ModelSerializer):
    notes = serializers.ListField(child=serializers.CharField())

    class Meta:
        model = Job
        fields = [
            *("id", "kind", "title", "corpus", "status"),
            *("done", "total", "error", "notes", "created_at"),
        ]


class JobApiView(ApiView):
    serializer_class = JobSerializer
    queryset = Job.objects.none()
    lookup_url_kwarg = "job_id"

    def get_queryset(self) -> QuerySet[Job]:
        return jobs_of(self.user)


class JobListView(ListModelMixin, JobApiView):
    def get(self, request: Request) -> Response:
        """The jobs of your corpora, newest first."""
        return self.list(request)


class JobView(JobApiView):
    def get(self, request: Request, job_id: int) -> Response:
        """A job's progress, and the reason if it failed."""
        return Response(JobSerializer(self.get_object()).data)


class CancelJobView(JobApiView):
    @extend_schema(request=None)
    def post(self, request: Request, job_id: int) -> Response:
        """Cancel a job. One that has ended stays as it is."""
        job = self.get_object()
        require_may_cancel(self.user, job)
        cancel_job(job)
        return Response(JobSerializer(self.get_object()).data)
