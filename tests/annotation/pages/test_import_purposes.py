"""What an imported file's links are: the gold, the importer's own work, or a layer apart."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from annotation.models import Corpus
from tests.support.clients import as_text, command
from tests.support.factories import make_layer

CROSSED = "0-0 1-2 2-1 3-3"
TEXT = f"a b c d\tw x y z\t{CROSSED}\na b c d\tw x y z\t\n"
CHOICES = {"name": "new", "source_language": "xx", "target_language": "yy", "step": "import"}


@pytest.fixture(autouse=True)
def committing(transactional_db):
    pass


def send(member, path, text, **choices):
    file = SimpleUploadedFile("links.tsv", text.encode())
    preview = member.client.post(path, {"file": file}, follow=True)
    landed = member.client.post(preview.request["PATH_INFO"], CHOICES | choices, follow=True)
    return preview.text, landed.text


def links_by_layer(corpus):
    return {
        layer.kind: {x.pair.number: str(x.link_set) for x in layer.alignments.all()}
        for layer in corpus.layers.all()
    }


@pytest.mark.parametrize(
    ("answer", "kind", "suggested"),
    [("gold", "gold", CROSSED), ("mine", "person", CROSSED), ("comparison", "imported", "")],
)
def test_the_gold_and_ones_own_work_teach_at_once(admin, answer, kind, suggested):
    preview, _ = send(admin, "/corpora/new/", TEXT, links_are=answer)
    assert "What are these links?" in preview
    admin.corpus = Corpus.objects.get(name="new")
    assert links_by_layer(admin.corpus) == {kind: {1: CROSSED}}
    assert (as_text(admin.suggestions(2)) == CROSSED) == bool(suggested)
    assert as_text(admin.get("pairs/1/alignment/")) == (CROSSED if answer == "mine" else "")


def test_a_file_with_no_links_is_not_asked_about(admin):
    preview, _ = send(admin, "/corpora/new/", "le chat\tthe cat\n")
    assert "What are these links?" not in preview


def test_a_file_never_overwrites_work(admin):
    admin.save(1, "0-0")
    path = f"/corpora/{admin.corpus.pk}/layers/new/"
    _, landed = send(admin, path, "1-2\n2-1\n3-2\n", links_are="mine", layer="old", index_base=0)
    assert "already had work on 1 pair" in landed
    assert links_by_layer(admin.corpus) == {
        "person": {1: "0-0", 2: "2-1", 3: "3-2"},
        "imported": {1: "1-2"},
    }


def test_appended_links_join_the_gold(corpus, capsys, tmp_path):
    make_layer(corpus, "gold", {1: "0-0"}, kind="gold")
    (file := tmp_path / "more.tsv").write_text(TEXT)
    command(capsys, "import_corpus", corpus.name, file, "--append", "--links-are", "gold")
    assert links_by_layer(corpus) == {"gold": {1: "0-0", 4: CROSSED}}
