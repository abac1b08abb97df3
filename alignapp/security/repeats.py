"""A POST that comes twice acts once: the repeat gets the first one's answer.

A form is known again by its CSRF token, which Django masks afresh on every page that it renders.
A call to the API is known by its `Idempotency-Key` header.

A browser drops the first answer to a double click, cookies included. So the middleware sits outside
those that set cookies, and the repeat also gets the session and the messages of the first answer.
"""

import time
from collections.abc import Callable
from datetime import timedelta

from django.conf import settings
from django.db import IntegrityError, transaction
from django.http import (
    HttpRequest,
    HttpResponse,
    HttpResponseBase,
    HttpResponseRedirect,
    JsonResponse,
)
from django.shortcuts import render
from django.utils import timezone
from django.utils.crypto import salted_hmac

from annotation.models import Submission

Respond = Callable[[HttpRequest], HttpResponseBase]

KEPT_FOR = timedelta(days=1)
GIVEN_UP_AFTER = timedelta(minutes=10)
"""A submission that is under way for so long has died with its process."""
SECONDS_TO_WAIT = 10
KEPT_HEADERS = ("Location", "Content-Type")
STILL_UNDER_WAY = "This was sent already, and is still being carried out."


def act_once(respond: Respond) -> Respond:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        digest = _digest(request)
        if digest is None:
            return respond(request)
        deadline = time.monotonic() + SECONDS_TO_WAIT
        while not _claim(digest, "" if _is_api(request) else _hashed(_credentials(request))):
            if first := Submission.objects.filter(digest=digest, status__isnull=False).first():
                return _answer_of(first)
            if time.monotonic() > deadline:
                return _still_under_way(request)
            time.sleep(0.1)
        response = respond(request)
        _record(digest, request, response)
        return response

    return middleware


def _is_api(request: HttpRequest) -> bool:
    return request.path.startswith("/api/")


def _credentials(request: HttpRequest) -> str:
    cookies = request.COOKIES
    visitor = cookies.get(settings.SESSION_COOKIE_NAME) or cookies.get(settings.CSRF_COOKIE_NAME)
    return request.headers.get("Authorization", "") + (visitor or "")


def _hashed(text: str) -> str:
    return salted_hmac("alignapp.repeats", text, algorithm="sha256").hexdigest()


def _digest(request: HttpRequest) -> str | None:
    """It covers the credentials, so an answer is only ever repeated to the one who got it."""
    credentials = _credentials(request)
    if request.method != "POST" or not credentials:
        return None
    if _is_api(request):
        key = request.headers.get("Idempotency-Key")
        # An upload may be too large to read here.
        content = request.body if key and request.content_type == "application/json" else b""
    elif request.content_type == "application/x-www-form-urlencoded":
        content, key = request.body, request.POST.get("csrfmiddlewaretoken")
    else:
        return None
    if not key:
        return None
    return _hashed(repr((credentials, request.get_full_path(), key, content)))


def _claim(digest: str, form_sender: str) -> bool:
    now = timezone.now()
    try:
        with transaction.atomic():
            Submission.objects.filter(created_at__lt=now - KEPT_FOR).delete()
            Submission.objects.filter(status=None, created_at__lt=now - GIVEN_UP_AFTER).delete()
            Submission.objects.create(digest=digest, form_sender=form_sender)
            if form_sender:  # After Delete and Bring back, the same Delete is meant anew.
                Submission.objects.filter(form_sender=form_sender).exclude(status=None).delete()
    except IntegrityError:
        return False
    return True


def _record(digest: str, request: HttpRequest, response: HttpResponseBase) -> None:
    """What did not act may be tried again. A form that acted always redirects."""
    submission = Submission.objects.filter(digest=digest)
    acted = response.status_code // 100 == (2 if _is_api(request) else 3)
    if acted and isinstance(response, HttpResponse):
        headers = {name: response[name] for name in KEPT_HEADERS if name in response}
        headers["Set-Cookie"] = response.cookies.output(header="", sep="\n")
        submission.update(status=response.status_code, headers=headers, body=response.text)
    else:
        submission.delete()


def _answer_of(first: Submission) -> HttpResponse:
    cookies = first.headers.pop("Set-Cookie", "")
    if first.status == HttpResponseRedirect.status_code:
        response: HttpResponse = HttpResponseRedirect(first.headers["Location"])
    else:
        response = HttpResponse(first.body, status=first.status, headers=first.headers)
    for cookie in cookies.splitlines():
        response.cookies.load(cookie)
    return response


def _still_under_way(request: HttpRequest) -> HttpResponse:
    if _is_api(request):
        return JsonResponse({"code": "under_way", "detail": STILL_UNDER_WAY}, status=409)
    return render(request, "under_way.html", {"reason": STILL_UNDER_WAY}, status=409)
