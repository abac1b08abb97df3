"""The suite runs twice: on SQLite, and with DATABASE_URL and REDIS_URL set."""

import os

import pytest

ON_SERVICES = bool(os.environ.get("DATABASE_URL"))
needs_services = pytest.mark.skipif(not ON_SERVICES, reason="needs PostgreSQL and Redis")
on_sqlite_only = pytest.mark.skipif(ON_SERVICES, reason="the pass on SQLite runs it")

# Elsewhere, a test may start a site of its own without a fixture that tells.
FOLDERS_WITH_PURE_TESTS = ("tests/annotation/", "tests/memory/")
DATABASE_FIXTURES = {"db", "transactional_db", "django_db_setup", "site"}
# These cross every part. The routes behind other browser tests have their own, which run twice.
JOURNEYS = {
    "test_main_job.py",
    "test_team.py",
    "test_editor_saving.py",
    "test_editor_suggestions.py",
}


def is_worth_repeating(item):
    """Whether PostgreSQL or Redis could change its result."""
    if item.path.parent.name == "browser":
        return item.path.name in JOURNEYS
    if not item.nodeid.startswith(FOLDERS_WITH_PURE_TESTS):
        return True
    # pytest-django refuses a query to any test that does not ask in one of these ways.
    return bool(DATABASE_FIXTURES & set(item.fixturenames) or item.get_closest_marker("django_db"))
