"""The model file, the public Python API and the commands on them, with a tiny encoder."""

import io
import json
import re
import subprocess
import sys
import zipfile

import pytest

import alignapp
from annotation.models import Job
from memory.training import tuning
from tests.memory.methods.adaptive.invented import invented
from tests.support.clients import Member, command
from tests.support.factories import make_corpus, make_layer
from tests.support.processes import CHECKOUT
from tests.support.tiny_bert import write_model

LANGUAGES = ("oc", "gd")
TAUGHT, UNSEEN = invented(40)[:30], invented(40)[30:]


def share_right(found):
    right = sum(len(one.links.cells & cells) for one, cells in zip(UNSEEN, found, strict=True))
    return 2 * right / (sum(map(len, found)) + sum(len(one.links.cells) for one in UNSEEN))


@pytest.fixture
def encoder(tmp_path, settings, monkeypatch):
    settings.ENCODER = str(write_model(tmp_path / "bert"))
    monkeypatch.setenv("ALIGNAPP_ENCODER", settings.ENCODER)


@pytest.fixture
def taught(transactional_db):
    corpus = make_corpus([one.pair for one in TAUGHT], languages=LANGUAGES)
    make_layer(corpus, "gold", {n: str(one.links) for n, one in enumerate(TAUGHT, 1)}, teaches=True)
    return corpus


@pytest.fixture
def path(encoder, taught, capsys, tmp_path):
    options = ("--learn-from", "gold", "--output", tmp_path / "tales.model")
    command(capsys, "export_model", taught.name, *options)
    return tmp_path / "tales.model"


def test_a_model_aligns_text_that_its_corpus_never_held_in_python_and_in_another_corpus(
    path, capsys
):
    aligned = alignapp.load_model(path).align(
        (one.pair.source.tokens, one.pair.target.tokens) for one in UNSEEN
    )
    cells = [{link[:2] for link in links} for links in aligned]
    assert share_right(cells) > 0.85
    other = make_corpus([one.pair for one in UNSEEN], languages=LANGUAGES)
    command(capsys, "align", other.name, "--aligner", "adaptive", "--model", path)
    assert [
        x.link_set.cells for x in other.layers.get().alignments.order_by("pair__number")
    ] == cells


def test_the_command_keeps_in_step_past_bad_lines_with_no_database(path, tmp_path, monkeypatch):
    pair = UNSEEN[0].pair
    good = f"{pair.source.text} ||| {pair.target.text}\n".encode()
    monkeypatch.setenv("DATABASE_URL", f"sqlite:///{tmp_path}/missing/db")
    monkeypatch.delenv("DJANGO_SETTINGS_MODULE")
    lines = good + b"no separator\n\xff\tx\n\n" + good.replace(b" ||| ", b"\t")
    run = [sys.executable, "-m", "alignapp", "align_text", "--model", path, "--tokenized"]
    ended = subprocess.run(run, input=lines, capture_output=True, cwd=CHECKOUT, check=True)
    first, *empty, last = ended.stdout.decode().splitlines()
    assert (empty, last, bool(first)) == (["", "", ""], first, True)
    assert re.findall(r"Line (\d)", ended.stderr.decode()) == ["2", "3", "4"]


def test_the_manuals_recipes_run_and_load_no_django(path):
    recipes = re.findall(
        r"```python\n(.*?)```", (CHECKOUT / "docs/reference/python.md").read_text(), re.DOTALL
    )
    script = "\n".join([*recipes, "import sys; assert 'django' not in sys.modules"])
    assert len(recipes) >= 3
    subprocess.run([sys.executable, "-c", script], cwd=path.parent, check=True)


def test_a_damaged_file_and_a_missing_or_other_encoder_are_errors(path, tmp_path):
    for encoder, message in (
        ("none", "needs the encoder bert"),
        (tmp_path / "absent", "no folder"),
        (write_model(tmp_path / "other", seed=1), "is another"),
    ):
        with pytest.raises(alignapp.ModelError, match=message):
            alignapp.load_model(path, encoder=encoder)
    with pytest.raises(alignapp.ModelError, match="encoder is needed"):
        alignapp.load_model(languages=("fr", "en"), encoder="none")
    whole = path.read_bytes()
    for name, content in (
        ("classifier.json", b"{}"),
        ("statistics.npz", b"PK"),
        ("finished.json", b'[[["a", ["a"], null], ["b", ["b"], null], [[0, 0.5, true]]]]'),
    ):
        with zipfile.ZipFile(io.BytesIO(whole)) as old, zipfile.ZipFile(path, "w") as new:
            for entry in old.namelist():
                new.writestr(entry, content if entry == name else old.read(entry))
        with pytest.raises(alignapp.ModelError, match="damaged"):
            alignapp.load_model(path)
    for content in (b"", whole[:-40], whole[:400] + bytes(9) + whole[409:]):
        path.write_bytes(content)
        with pytest.raises(alignapp.ModelError, match="damaged"):
            alignapp.load_model(path)
    with zipfile.ZipFile(path, "w") as later:
        later.writestr("manifest.json", json.dumps({"format": "alignapp-model", "version": 2}))
    with pytest.raises(alignapp.ModelError, match="later Alignapp"):
        alignapp.load_model(path)


def test_the_python_api_explains_what_it_cannot_take(encoder):
    for languages, message in (
        (None, "two languages"),
        ("fr", "two"),
        (("fr", "?"), "no language"),
    ):
        with pytest.raises(alignapp.ModelError, match=message):
            alignapp.load_model(languages=languages)
    model = alignapp.load_model(languages=LANGUAGES)
    for pairs in (("le chat", "the cat"), [("a", None)], [([1], [2])], [{"fr": "a", "en": "b"}]):
        with pytest.raises(TypeError, match=r"Give a list of pairs|A side is"):
            next(model.align(pairs))
    assert list(model.align([("", "a"), ([], [])])) == [[], []]


@pytest.mark.parametrize("way", ["file", "corpus"])
def test_a_new_corpus_starts_from_a_file_or_from_a_corpus_that_its_admin_may_export(taught, way):
    admin = Member(make_corpus([one.pair for one in UNSEEN], languages=LANGUAGES), "admin")
    assert admin.submit("model/", corpus=taught.pk).status_code == 404
    taught.memberships.create(user=admin.user, role="admin")
    file = io.BytesIO(admin.client.get(f"/api/v1/corpora/{taught.pk}/model/").getvalue())
    page = admin.submit("model/", **{way: file if way == "file" else taught.pk}).text
    assert ("30 finished pairs" in page, "another aligner" in page) == (True, False)
    admin.suggestions(2)
    found = [
        {(x["source"], x["target"]) for x in admin.suggestions(n)["links"]} for n in range(1, 11)
    ]
    assert share_right(found) > 0.85


@pytest.mark.parametrize("wins", [True, False])
def test_tuning_goes_on_from_batch_to_batch_and_is_adopted_only_if_it_wins(
    encoder, taught, capsys, tmp_path, monkeypatch, wins
):
    monkeypatch.setattr(tuning, "MIN_PAIRS", 30)
    monkeypatch.setattr(tuning, "SECONDS_PER_BATCH", 0.2)
    real = tuning.try_out
    monkeypatch.setattr(
        tuning, "try_out", lambda *given: (*sorted(real(*given)[:2], reverse=wins), 0.3)
    )
    for _ in range(2):
        command(capsys, "export_model", taught.name, "--output", tmp_path / "model")
    job = Job.objects.get(kind=tuning.TuningJob.name)
    assert (job.status, "not used" in job.notes[0]) == ("done", not wins)
    assert bool(zipfile.ZipFile(tmp_path / "model").read("tuned.npz")) == wins
    assert not taught.trained_models.filter(key__startswith="tuning-")
    assert next(
        alignapp.load_model(tmp_path / "model").align(
            [(TAUGHT[0].pair.source.tokens, TAUGHT[0].pair.target.tokens)]
        )
    )
    assert tuning.stored_key(taught, [make_layer(taught, "blind").pk]) is None
