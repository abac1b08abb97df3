"""One job: following an import, and cancelling."""

from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from annotation.actions.importing import ImportJob
from annotation.jobs.control import cancel_job
from annotation.models import Job, JobStatus
from annotation.pages.base import SignedInRequest
from annotation.permissions import jobs_of, require_may_cancel


def job_page(request: SignedInRequest, job_id: int) -> HttpResponse:
    job = get_object_or_404(jobs_of(request.user), pk=job_id)
    if job.corpus and job.kind != ImportJob.name:
        return redirect("jobs", job.corpus_id)
    if job.corpus and job.status == JobStatus.DONE:
        count = job.corpus.pair_count
        summary = f"Imported {count:,} pair{'' if count == 1 else 's'}."
        messages.success(request, " ".join([summary, *job.notes]))
        return redirect(job.corpus)
    return render(request, "jobs/import.html", {"job": job, "preview_url": _preview_url(job)})


def _preview_url(job: Job) -> str | None:
    """The preview that started an import, with its choices as they were."""
    if "upload" not in job.params:
        return None
    options = job.params["options"].items()
    choices = {name: value for name, value in options if value is not None and value is not False}
    query = urlencode({"name": job.params["name"], **choices})
    return f"{reverse('preview', args=[job.params['upload']])}?{query}"


@require_POST
def cancel(request: SignedInRequest, job_id: int) -> HttpResponse:
    job = get_object_or_404(jobs_of(request.user), pk=job_id)
    require_may_cancel(request.user, job)
    cancel_job(job)
    return redirect(job)
