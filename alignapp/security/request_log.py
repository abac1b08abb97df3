"""A line in the log for each request. One that failed, was limited or was slow is a warning."""

import logging
import time

from django.http import HttpRequest, HttpResponse
from django.utils.encoding import escape_uri_path
from django.utils.functional import empty

from alignapp.security.addresses import client_address
from alignapp.security.content_policy import View

logger = logging.getLogger("alignapp.requests")

SLOW_SECONDS = 2
SECRET_PARTS = ("secret", "token")


def request_log(get_response: View) -> View:
    def log(request: HttpRequest) -> HttpResponse:
        start = time.perf_counter()
        response = get_response(request)
        seconds, status = time.perf_counter() - start, response.status_code
        is_notable = status >= 500 or status == 429 or seconds > SLOW_SECONDS
        level = logging.WARNING if is_notable else logging.INFO
        if logger.isEnabledFor(level):
            facts = (request.method, _path(request), status, 1000 * seconds)
            who = (_user(request), client_address(request))
            logger.log(level, "%s %s %s %.0f ms user=%s from=%s", *facts, *who)
        return response

    return log


def _path(request: HttpRequest) -> str:
    """Without the query, which holds people's searches, or a secret that opens an account."""
    path = request.path
    parts = request.resolver_match.kwargs if request.resolver_match else {}
    for name in parts.keys() & SECRET_PARTS:
        path = path.replace(parts[name], "hidden")
    return escape_uri_path(path)


def _user(request: HttpRequest) -> str:
    """Only if a view has looked them up: the database may be what failed."""
    user = getattr(request, "user", None)
    if user is None or getattr(user, "_wrapped", None) is empty:
        return "-"
    return user.get_username() or "-"
