"""What monitors ask. Neither route needs a login, so the reasons go to the log alone."""

import logging
import tempfile
from collections.abc import Callable
from functools import cache

from celery import current_app
from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache

from annotation.jobs.delivery import INTERACTIVE

logger = logging.getLogger(__name__)


@never_cache
@login_not_required
def health(request: HttpRequest) -> JsonResponse:
    """The web server answers."""
    return JsonResponse({"status": "ok"})


@never_cache
@login_not_required
def ready(request: HttpRequest) -> JsonResponse:
    """People can work. They can save without the broker, so its absence only degrades the site."""
    checks = {"database": _database, "files": _files, "broker": _broker}
    results = {name: _outcome(name, check) for name, check in checks.items()}
    failed = {name for name, result in results.items() if result != "ok"}
    if failed - {"broker"}:
        return JsonResponse({"status": "unavailable", **results}, status=503)
    return JsonResponse({"status": "degraded" if failed else "ok", **results})


def _outcome(name: str, check: Callable[[], None]) -> str:
    try:
        check()
    except Exception as error:
        logger.warning("Not ready, because of the %s: %s", name, " ".join(str(error).split()))
        return "failed"
    return "ok"


def _database() -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")
    _require_migrated()


@cache  # Only a success is kept.
def _require_migrated() -> None:
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise RuntimeError("it has not been migrated to this version")


def _files() -> None:
    with tempfile.TemporaryFile(dir=settings.SHARED_DIR, buffering=0) as file:
        file.write(b"ready")


def _broker() -> None:
    with current_app.connection_for_write() as broker:
        broker.default_channel.queue_declare(INTERACTIVE)  # type: ignore[attr-defined]
