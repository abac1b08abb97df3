import json
import threading
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from importlib import metadata

import pytest

from annotation.bitext.sentences import ROOT, Sentence
from memory.methods.analysis.parsing import analyse, load_pipeline
from memory.methods.analysis.pipelines import find_pipeline
from tests.support.clients import Member
from tests.support.factories import make_corpus
from tests.support.notation import pair


def test_a_side_gets_one_tree_on_the_tokens_as_given():
    text = "Il pleut . Nous restons à la maison ; qu’ importe ! 25\u00a0000 gouttes tombent ."
    sentence = Sentence.from_tokenized(text)
    words, nothing = analyse(load_pipeline("fr_core_news_sm"), [sentence, Sentence("", ())])
    assert (len(words), nothing) == (len(sentence), ())
    assert [word.head for word in words].count(ROOT) == 1
    assert (words[7].lemma, words[7].pos) == ("maison", "NOUN")


@pytest.mark.parametrize(
    ("language", "choices", "expected"),
    [
        ("fr", "", "fr_core_news_sm"),
        ("fr-CA", "en=a, fr=/models/b", "/models/b"),
        ("fr", "fr=", None),
        ("grc", "", None),
    ],
)
def test_a_choice_overrides_what_is_installed(tmp_path, language, choices, expected):
    assert find_pipeline(language, choices, tmp_path) == expected


@pytest.fixture
def releases(tmp_path, monkeypatch, settings):
    """spaCy's downloader, pointed at a folder served on loopback."""
    folder = tmp_path / "releases"
    folder.mkdir()
    versions = {"spacy": {"3.8": {"nl_core_news_sm": ["3.8.0"]}}}
    (folder / "compatibility.json").write_text(json.dumps(versions))
    handler = partial(SimpleHTTPRequestHandler, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}"
        (tmp_path / "sitecustomize.py").write_text(
            "import sys\nif 'download' in sys.orig_argv:\n"
            "    from spacy import about\n"
            f"    about.__download_url__ = '{url}'\n"
            f"    about.__compatibility__ = '{url}/compatibility.json'\n"
        )
        monkeypatch.setenv("PYTHONPATH", str(tmp_path))
        settings.OFFLINE, settings.SHARED_DIR = False, tmp_path
        yield folder
        server.shutdown()


def publish_french_pipeline_as_dutch(releases):
    path = releases / "nl_core_news_sm-3.8.0" / "nl_core_news_sm-3.8.0-py3-none-any.whl"
    path.parent.mkdir()
    with zipfile.ZipFile(path, "w") as wheel:
        for file in metadata.files("fr_core_news_sm"):
            content = file.read_binary() if file.suffix != ".pyc" else b""
            if file.name == "METADATA":
                content = b"Metadata-Version: 2.1\nName: nl_core_news_sm\nVersion: 3.8.0\n"
            wheel.writestr(str(file).replace("fr_core", "nl_core"), content)


def test_a_pipeline_installed_later_analyses_the_same_tokens(transactional_db, releases):
    corpus = make_corpus([pair("l'eau froide", "cold water")], languages=("nl", "xx"))
    admin = Member(corpus, "admin", is_superuser=True)
    admin.finish(1, "0-1 1-0")
    before = admin.get("pairs/1/")
    assert "Install the tagger" in admin.page().text

    assert (
        "Could not download nl_core_news_sm"
        in admin.submit("install-pipeline/", side="source").text
    )
    publish_french_pipeline_as_dutch(releases)
    admin.submit("install-pipeline/", side="source")
    after = admin.get("pairs/1/")
    assert len(after["source"]["analysis"]) == 2
    assert after["source"]["tokens"] == ["l'eau", "froide"]
    assert after["alignment"] == before["alignment"]
    assert "Dutch:\n        all pairs analysed" in admin.page().text


def test_an_offline_server_downloads_nothing(transactional_db):
    admin = Member(make_corpus(languages=("nl", "en")), "admin", is_superuser=True)
    assert "started offline" in admin.submit("install-pipeline/", side="source").text
