import pytest
from hypothesis import settings as hypothesis_settings

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def fresh_limits():
    """Ids repeat from test to test, and would share their counts."""
    from django.core.cache import cache

    cache.clear()


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The real `alignapp up`, with its workers, shared by the tests of a run."""
    from tests.processes import Site

    with Site(tmp_path_factory.mktemp("site")) as site:
        site.start()
        yield site


@pytest.fixture
def corpus(transactional_db):
    """Three short pairs. Commits are real, so that what follows a commit runs too."""
    from tests.factories import make_corpus

    return make_corpus()


@pytest.fixture
def annotator(corpus):
    from tests.clients import Member

    return Member(corpus, "annotator")


@pytest.fixture
def admin(corpus):
    from tests.clients import Member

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
def pytest_collection_modifyitems(items):
    """Browser tests keep to two processes, as each must start a site and a Chromium of its own."""
    for item in items:
        if item.path.parent.name == "browser":
            in_editor = item.path.name.startswith(("test_editor", "test_discussion", "test_review"))
            item.add_marker(pytest.mark.xdist_group("editor" if in_editor else "pages"))
