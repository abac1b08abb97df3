"""The guided pair, which teaches the editor's gestures. It all happens in the browser."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme


def guided_pair(request: HttpRequest) -> HttpResponse:
    back = request.GET.get("next")
    if not url_has_allowed_host_and_scheme(back, allowed_hosts=None):
        back = reverse("corpora")
    return render(request, "editor/practice.html", {"back": back})
