"""Pages and API answers stay out of the browser's cache, which Back would read without asking."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

View = Callable[[HttpRequest], HttpResponse]


def no_store(get_response: View) -> View:
    def add_header(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        # Back to the answer to a POST, such as a preview, needs the stored copy.
        if request.method == "GET":
            response.headers.setdefault("Cache-Control", "no-store")
        return response

    return add_header
