"""What the pages' views share."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.models import User
from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.utils.html import format_html

from annotation.errors import UserError
from annotation.queries.permissions import Access, Permission, access_to

View = Callable[..., HttpResponseBase]


class SignedInRequest(HttpRequest):
    """Middleware sends anyone who is not signed in to the login page."""

    user: User


def corpus_page(permission: Permission = Permission.READ) -> Callable[[View], View]:
    """Hand the view an Access in place of the corpus's id."""

    def decorate(view: View) -> View:
        @wraps(view)
        def authorised(request: SignedInRequest, corpus_id: int, **ids: Any) -> HttpResponseBase:
            return view(request, access_to(request.user, corpus_id, permission), **ids)

        return authorised

    return decorate


def render_in(request: HttpRequest, access: Access, template: str, **context: Any) -> HttpResponse:
    return render(request, template, {"access": access, "corpus": access.corpus, **context})


def posted(request: HttpRequest) -> Any:
    """The data to bind a form to: none unless it was sent."""
    return request.POST if request.method == "POST" else None


def absolute_url(request: HttpRequest, path: str) -> str:
    """For a link that someone will send to a colleague."""
    return settings.PUBLIC_URL + path if settings.PUBLIC_URL else request.build_absolute_uri(path)


def explained_choice(value: str, title: str, summary: str) -> tuple[str, str]:
    """A radio button's choice, with a line of explanation under its title."""
    return str(value), format_html("<span>{}<small>{}</small></span>", title, summary)


def page_of(request: HttpRequest, rows: QuerySet | list | range, size: int = 50) -> Page:
    return Paginator(rows, size).get_page(request.GET.get("page"))


@contextmanager
def errors_shown_on(form: BaseForm) -> Iterator[None]:
    try:
        yield
    except UserError as error:
        form.add_error(None, error.for_page())


@contextmanager
def errors_as_messages(request: HttpRequest) -> Iterator[None]:
    try:
        yield
    except UserError as error:
        messages.error(request, error.for_page())
