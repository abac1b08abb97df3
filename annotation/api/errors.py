"""Every API error is an object with a `detail` that a person can read."""

import logging
from collections.abc import Iterator
from typing import Any

from rest_framework.exceptions import ValidationError
from rest_framework.response import Response
from rest_framework.serializers import Serializer
from rest_framework.views import exception_handler

from annotation.actions.alignments import TokensChanged
from annotation.actions.importing.uploads import UploadTooLarge
from annotation.errors import StaleForm, UserError
from annotation.outages import RETRY_SECONDS, first_line_of, outage_behind

logger = logging.getLogger(__name__)


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, TokensChanged):
        return Response({"code": "tokens_changed", "detail": str(error)}, status=409)
    if isinstance(error, StaleForm):
        return Response({"code": "stale", "detail": error.for_page()}, status=409)
    if isinstance(error, UploadTooLarge):
        return Response({"detail": str(error)}, status=413)
    if isinstance(error, UserError):
        return Response({"detail": error.for_page()}, status=400)
    if isinstance(error, ValidationError):
        return Response({"detail": _summary(error.detail), "fields": error.detail}, status=400)
    if outage := outage_behind(error):
        logger.error("%s %s.", outage.cause, first_line_of(error))
        body = {"code": outage.code, "detail": outage.cause}
        return Response(body, outage.status, headers={"Retry-After": str(RETRY_SECONDS)})
    return exception_handler(error, context)


def checked(serializer: Serializer) -> dict[str, Any]:
    """For a page that takes what an API route takes, and words its faults alike."""
    if not serializer.is_valid():
        raise UserError(_summary(serializer.errors))
    return dict(serializer.validated_data)


def _summary(detail: Any) -> str:
    return " ".join(list(_sentences(detail, ""))[:5])


def _sentences(detail: Any, path: str) -> Iterator[str]:
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _sentences(inner, f"{path}.{key}" if path else str(key))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _sentences(inner, path if isinstance(inner, str) else f"{path}.{index}")
    else:
        yield f"{path}: {detail}" if path else str(detail)
