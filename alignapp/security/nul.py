"""PostgreSQL cannot hold or look for a NUL, so no address or form may carry one to a query."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from alignapp.security.content_policy import View

REFUSAL = "The request holds a NUL character (U+0000), which no name or text here can have."


def refuse_nul(get_response: View) -> View:
    """JSON bodies and uploads are left to their serializers, which name the field."""

    def check(request: HttpRequest) -> HttpResponse:
        has_nul = "\0" in request.path or "%00" in request.META.get("QUERY_STRING", "")
        if request.content_type == "application/x-www-form-urlencoded":
            has_nul |= any("\0" in value for _, values in request.POST.lists() for value in values)
        if not has_nul:
            return get_response(request)
        if request.path.startswith("/api/"):
            return JsonResponse({"detail": REFUSAL}, status=400)
        return render(request, "refused.html", {"reason": REFUSAL}, status=400)

    return check
