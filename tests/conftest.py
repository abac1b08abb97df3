import pytest
from hypothesis import settings as hypothesis_settings

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The real `alignapp up`, with its workers, shared by the tests of a run."""
    from tests.processes import Site

    with Site(tmp_path_factory.mktemp("site")) as site:
        site.start()
        yield site
