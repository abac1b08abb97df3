"""How often one person may call the API, search, or try the forms that need no account.

Each web process counts by itself, in memory, so that no limit depends on the broker being up.
"""

import math
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin
from rest_framework.throttling import SimpleRateThrottle

from alignapp.security.addresses import client_address

# By route, the query parameter that makes a request costly, or None if it always is.
COSTLY_ROUTES = {
    "corpus": "q",
    "api-pairs": "q",
    "memory": "q",
    "api-fragments": "q",
    "concordance": "q",
    "corpus-concordance": "q",
    "concordance-mark": None,
    "api-concordance": None,
    "api-concordance-sheet": None,
    "api-concordance-mark": None,
    "links": None,
    "api-links": None,
    "api-links-sheet": None,
    "api-tokens": None,
    "tokens": "side",
    "api-model": None,
    "api-agreement": None,
    "api-disputed": None,
    "api-evaluate": None,
    "api-export": None,
    "lexicon": "q",
    "api-lexicon": "q",
    "api-lexicon-export": None,
    "api-translate": None,
    "api-examples-export": None,
}


class Limit(SimpleRateThrottle):
    """Pages use these too: all that they read of a request is what Django's own has."""

    scope: str

    def get_rate(self) -> str | None:
        a_minute = settings.REQUESTS_PER_MINUTE[self.scope]
        return f"{a_minute}/minute" if a_minute > 0 else None

    def applies_to(self, request: Any) -> bool:
        return True

    def get_cache_key(self, request: Any, view: Any) -> str | None:
        if not self.applies_to(request):
            return None
        return f"limit:{self.scope}:{request.user.pk or client_address(request)}"


class ApiLimit(Limit):
    scope = "api"


class SearchLimit(Limit):
    scope = "search"

    def applies_to(self, request: Any) -> bool:
        route = request.resolver_match.url_name
        if route not in COSTLY_ROUTES:
            return False
        parameter = COSTLY_ROUTES[route]
        return parameter is None or bool(request.GET.get(parameter))


class AnonymousFormLimit(Limit):
    """Signing in is slow by design, and a forgotten password sends mail."""

    scope = "anonymous"

    def applies_to(self, request: Any) -> bool:
        return request.method == "POST" and not request.user.is_authenticated


class PublicLimit(Limit):
    scope = "public"

    def applies_to(self, request: Any) -> bool:
        return bool(request.resolver_match.url_name in ("published", "published-xml"))


class PageLimits(MiddlewareMixin):
    def process_view(self, request: HttpRequest, view: Any, *args: Any) -> HttpResponse | None:
        if hasattr(view, "cls"):  # The API applies its own, once it knows whose token it has.
            return None
        for limit in (SearchLimit(), AnonymousFormLimit(), PublicLimit()):
            if not limit.allow_request(request, view):  # type: ignore[arg-type]
                seconds = math.ceil(limit.wait() or 1)
                response = render(request, "429.html", {"seconds": seconds}, status=429)
                response["Retry-After"] = seconds
                return response
        return None
