"""What answers when a request ends in an exception."""

import sys

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views.defaults import server_error

from annotation.outages import RETRY_SECONDS, outage_behind


def outage_or_server_error(request: HttpRequest) -> HttpResponse:
    """Django calls it while handling the exception, even one that a middleware raised."""
    outage = outage_behind(sys.exception())
    if outage is None:
        return server_error(request)
    # Without the request, since looking up its user takes the database.
    page = render_to_string("outage.html", {"cause": outage.cause})
    return HttpResponse(page, status=outage.status, headers={"Retry-After": RETRY_SECONDS})
