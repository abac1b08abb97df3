"""Getting the site's encoder, from the page of any corpus."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from annotation.jobs.control import cancel_job
from annotation.pages.base import corpus_page
from annotation.queries.permissions import Access, Permission, require_site_admin
from memory.training.neural import EncoderState, encoder_status, start_fetching_encoder


@require_POST
@corpus_page(Permission.RUN_JOBS)
def fetch_encoder(request: HttpRequest, access: Access) -> HttpResponse:
    require_site_admin(access.user, "install software on the server")
    status = encoder_status()
    if "cancel" in request.POST:
        if status.job:
            cancel_job(status.job)
    elif status.state != EncoderState.READY and not start_fetching_encoder():
        messages.error(request, status.reason)
    return redirect(access.corpus)
