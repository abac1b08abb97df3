import gc

import pytest
from hypothesis import settings as hypothesis_settings

from tests.support.passes import ON_SERVICES, is_worth_repeating

gc.set_threshold(50_000)  # With every model loaded, each full collection is slow.
hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def fresh_limits():
    """Ids repeat from test to test, and would share their counts."""
    from django.core.cache import cache

    cache.clear()


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup):
    """Empty the tables quickly after each test."""
    from django.db import connection
    from django.db.models.signals import post_migrate

    def delete_rows(operations, style, tables, **options):
        """PostgreSQL's TRUNCATE would make each table's files anew."""
        changing = set(tables) - {"auth_permission", "django_content_type"}
        return [f"DELETE FROM {operations.quote_name(table)}" for table in changing]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(type(connection.ops), "sql_flush", delete_rows)
        patch.setattr(post_migrate, "receivers", [])  # They would check those two tables' rows.
        yield


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The real `alignapp up`, with its workers, shared by the tests of a run."""
    from tests.support.processes import Site

    with Site(tmp_path_factory.mktemp("site"), migrated=True) as site:
        if not ON_SERVICES:
            site.make_account("first")  # With an account, it loads no demo for workers to analyse.
        site.start()
        yield site


@pytest.fixture
def corpus(transactional_db):
    """Three short pairs. Commits are real, so that what follows a commit runs too."""
    from tests.support.factories import make_corpus

    return make_corpus()


@pytest.fixture
def annotator(corpus):
    from tests.support.clients import Member

    return Member(corpus, "annotator")


@pytest.fixture
def admin(corpus):
    from tests.support.clients import Member

    return Member(corpus, "admin")


@pytest.fixture
def broker_down(monkeypatch):
    """Every message is lost."""
    from celery.canvas import Signature

    def refuse(*args, **options):
        raise ConnectionRefusedError

    with monkeypatch.context() as patch:
        patch.setattr(Signature, "apply_async", refuse)
        yield patch


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    if ON_SERVICES:
        config.hook.pytest_deselected(items=[one for one in items if not is_worth_repeating(one)])
        items[:] = [item for item in items if is_worth_repeating(item)]
    for item in items:
        # Browser tests keep to two processes, as each must start a site and a Chromium of its own.
        if item.path.parent.name == "browser":
            in_editor = item.path.name.startswith(("test_editor", "test_discussion", "test_review"))
            group = "editor" if in_editor or ON_SERVICES else "pages"
            item.add_marker(pytest.mark.xdist_group(group))
