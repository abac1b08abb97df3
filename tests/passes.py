"""The suite runs twice: on SQLite, and with DATABASE_URL and REDIS_URL set."""

import os

import pytest

ON_SERVICES = bool(os.environ.get("DATABASE_URL"))
needs_services = pytest.mark.skipif(not ON_SERVICES, reason="needs PostgreSQL and Redis")
on_sqlite_only = pytest.mark.skipif(ON_SERVICES, reason="the pass on SQLite runs it")

# Elsewhere, a test may start a site of its own without a fixture that tells.
FOLDERS_WITH_PURE_TESTS = ("tests/annotation/", "tests/memory/")
DATABASE_FIXTURES = {"db", "transactional_db", "django_db_setup", "site"}


def is_pure(item):
    """Whether it runs the same code in both passes: pytest-django refuses it any query."""
    return (
        item.nodeid.startswith(FOLDERS_WITH_PURE_TESTS)
        and DATABASE_FIXTURES.isdisjoint(item.fixturenames)
        and not item.get_closest_marker("django_db")
    )
