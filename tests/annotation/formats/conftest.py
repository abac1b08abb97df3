import pytest

from tests.annotation.formats.files import Files


@pytest.fixture(scope="session")
def files(tmp_path_factory):
    """Every test overwrites the same few files, so property tests can share the fixture."""
    return Files(tmp_path_factory.mktemp("formats"))
