import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from memory.methods.neural.fetching import fetch
from memory.methods.neural.loading import load_encoder
from memory.methods.neural.sources import EncoderError, Source
from tests.memory.methods.neural.hub import MODEL
from tests.support.tiny_bert import write_model


def size_of(folder):
    return sum(path.stat().st_size for path in folder.iterdir())


def test_a_model_is_fetched_once_however_many_ask_at_once(hub, model, encoder, tmp_path):
    with ThreadPoolExecutor(3) as pool:
        names = set(pool.map(lambda _: load_encoder(MODEL, tmp_path).name, range(3)))
    assert names == {load_encoder(MODEL, tmp_path).name} == {encoder.name}
    assert hub.bytes_sent == size_of(model)
    assert not Source(MODEL, tmp_path).downloads.exists()


def test_a_download_resumes_where_the_line_dropped(hub, model, encoder, tmp_path):
    hub.drops_after = 100_000
    assert load_encoder(MODEL, tmp_path).name == encoder.name
    assert hub.bytes_sent == size_of(model)


def test_a_spell_ends_on_time_unless_the_server_cannot_resume(hub, tmp_path):
    assert not fetch(Source(MODEL, tmp_path), seconds=0)
    hub.resumes = False
    assert fetch(Source(MODEL, tmp_path), seconds=0)


def test_a_damaged_download_is_thrown_away(hub, encoder, tmp_path):
    hub.damages = True
    with pytest.raises(EncoderError, match="arrived damaged"):
        load_encoder(MODEL, tmp_path)
    hub.damages = False
    assert load_encoder(MODEL, tmp_path).name == encoder.name


def test_a_model_in_the_hubs_own_cache_is_not_fetched(hub, model, encoder, tmp_path):
    cached = tmp_path / "hub-cache" / "models--someone--tiny"
    shutil.copytree(model, cached / "snapshots" / "abc")
    (cached / "refs").mkdir()
    (cached / "refs" / "main").write_text("abc")
    assert (load_encoder(MODEL, tmp_path).name, hub.bytes_sent) == (encoder.name, 0)


def test_a_folder_is_built_again_when_its_model_changes(encoder, tmp_path):
    folder = write_model(tmp_path / "model", old_names=True)
    assert load_encoder(str(folder), tmp_path).name == encoder.name
    write_model(folder, seed=1)
    assert load_encoder(str(folder), tmp_path).name != encoder.name
    assert len(list(tmp_path.glob("*/built-*"))) == 1


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("config.json", '{"model_type": "gpt2"}', "is not a BERT"),
        ("config.json", "[", "Cannot read the model"),
        ("model.safetensors", "version 1", "Cannot read the model"),
        ("tokenizer.json", "{}", "is not a BERT tokenizer"),
    ],
)
def test_an_unusable_model_is_refused_with_the_reason(tmp_path, name, content, message):
    (write_model(tmp_path / "model") / name).write_text(content)
    with pytest.raises(EncoderError, match=message):
        load_encoder(str(tmp_path / "model"), tmp_path)


def test_a_damaged_build_says_what_to_delete(model, tmp_path):
    load_encoder(str(model), tmp_path)
    (Source(str(model), tmp_path).built / "encoder.onnx").write_text("nonsense")
    with pytest.raises(EncoderError, match="delete that folder"):
        load_encoder(str(model), tmp_path)


def test_the_web_server_imports_none_of_the_encoders_libraries():
    heavy = {"onnx", "onnxruntime", "tokenizers", "safetensors", "huggingface_hub"}
    code = f"import sys, alignapp.wsgi, alignapp.urls; print({heavy} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
