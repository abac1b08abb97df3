"""One job: following an import, and cancelling."""

from dataclasses import asdict
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from annotation.actions.importing.sources import options_of
from annotation.jobs.control import cancel_job
from annotation.models import Job, JobStatus
from annotation.pages.base import SignedInRequest
from annotation.pages.column_picker import roles_for
from annotation.pages.destinations import Destination, destination_of
from annotation.queries.permissions import jobs_of, require_may_cancel


def job_page(request: SignedInRequest, job_id: int) -> HttpResponse:
    job = get_object_or_404(jobs_of(request.user), pk=job_id)
    destination = destination_of(job)
    if job.corpus and not destination:
        return redirect("jobs", job.corpus_id)
    if job.corpus and destination and job.status == JobStatus.DONE:
        summary, page = destination.outcome(job)
        messages.success(request, " ".join([summary, *job.notes]))
        if options_of(job).split:
            return redirect(job.corpus.documents.latest("pk"))
        return redirect(page, job.corpus_id)
    context: dict[str, object] = {"job": job, "destination": destination}
    if destination and "upload" in job.params and job.started_by == request.user:
        context["preview_url"] = _preview_url(job, destination)
    return render(request, "jobs/import.html", context)


def _preview_url(job: Job, destination: Destination) -> str:
    """The preview that started an import, with its choices as they were."""
    options = options_of(job)
    choices = {name: value for name, value in asdict(options).items() if value is not None}
    choices |= {"name": job.params.get("name", ""), "role": roles_for(options)}
    return f"{destination.url('preview', job.params['upload'])}?{urlencode(choices, doseq=True)}"


@require_POST
def cancel(request: SignedInRequest, job_id: int) -> HttpResponse:
    job = get_object_or_404(jobs_of(request.user), pk=job_id)
    require_may_cancel(request.user, job)
    cancel_job(job)
    return redirect(job)
