"""What we assume of libraries, and what happens where it does not hold."""

import os
import subprocess
import sys

import pytest

from annotation.errors import UserError
from annotation.models import Corpus, Fault
from memory.methods.adaptive.learner import why_no_trees
from memory.methods.analysis import pipelines
from memory.training.adaptive import classifier_for
from tests.support.tiny_bert import write_model


def test_running_the_encoder_writes_nothing_under_the_home_folder(tmp_path):
    home, model = tmp_path / "home", tmp_path / "model"
    for folder in (home, model):
        folder.mkdir()
    script = (
        "import pathlib, sys; from memory.methods.neural.loading import load_encoder;"
        "from memory.methods.aligners.neural import NeuralAligner;"
        "from memory.methods.aligners.base import Resources;"
        "from memory.methods.interface import Query;"
        "from tests.support.notation import pair;"
        "encoder = load_encoder(sys.argv[1], pathlib.Path(sys.argv[2]));"
        "NeuralAligner(Resources(encoder=encoder)).align([Query(pair('le chat', 'the cat'))])"
    )
    environment = {"HOME": str(home), "PATH": os.environ["PATH"]}
    command = [sys.executable, "-c", script, write_model(model), tmp_path / "built"]
    subprocess.run(command, env=environment, check=True)
    assert not list(home.iterdir())


def test_without_lightgbm_suggestions_still_learn_and_the_admin_is_told(annotator, monkeypatch):
    monkeypatch.setitem(sys.modules, "lightgbm", None)
    why_no_trees.cache_clear()
    Corpus.objects.update(aligner="adaptive")
    try:
        for number in (1, 2):
            annotator.finish(number, "0-0 1-2 2-1 3-3")
        annotator.suggestions(3)
        assert classifier_for(annotator.corpus, [annotator.layer.pk]).passes
    finally:
        why_no_trees.cache_clear()
    assert "Install OpenMP" in Fault.objects.get().message


def test_a_missing_pip_is_not_blamed_on_the_network(tmp_path, monkeypatch):
    monkeypatch.setattr(pipelines, "find_spec", lambda name: None)
    monkeypatch.setenv("PATH", "")
    with pytest.raises(UserError, match="has no pip"):
        pipelines.download_pipeline("fr_core_news_sm", tmp_path)


def test_a_ukrainian_pipeline_comes_with_its_lemmatizer(tmp_path, monkeypatch):
    def install(name, command, target):
        folder = name if "spacy" in command else command[-1]
        (tmp_path / target / folder).mkdir(parents=True)

    monkeypatch.setattr(pipelines, "_install", install)
    monkeypatch.setattr(sys, "path", list(sys.path))
    pipelines.download_pipeline("uk_core_news_sm", tmp_path)
    pipelines.use_dependencies_of(str(tmp_path / "uk_core_news_sm/uk_core_news_sm-3.8.0"))
    assert (tmp_path / sys.path[-1] / "pymorphy3-dicts-uk").is_dir()
