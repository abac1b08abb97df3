import pytest

from memory.methods.neural.loading import load_encoder
from tests.memory.methods.neural.hub import serving
from tests.support.tiny_bert import write_model


@pytest.fixture(scope="session")
def model(tmp_path_factory):
    return write_model(tmp_path_factory.mktemp("model"))


@pytest.fixture(scope="session")
def encoder(model, tmp_path_factory):
    return load_encoder(str(model), tmp_path_factory.mktemp("encoders"))


@pytest.fixture
def hub(model, tmp_path, monkeypatch):
    with serving(model, tmp_path / "hub-cache", monkeypatch) as hub:
        yield hub
