"""Labels on words that are not translated, from the save to the export."""

import pytest

from annotation.bitext.merging import Rule, merge
from annotation.models import Corpus
from tests.support.clients import Member, command

OMITTED = {"side": "source", "word": 2, "label": "omission"}
NULLS = {"source_nulls": [2], "target_nulls": [1]}


@pytest.fixture(autouse=True)
def _labels(corpus):
    Corpus.objects.update(link_labels=["omission", "addition"])


def labels_of(member):
    return member.get("pairs/1/alignment/")["null_labels"]


def test_a_client_that_knows_no_labels_keeps_them(annotator):
    annotator.finish(1, "0-0", **NULLS, null_labels=[OMITTED])
    annotator.finish(1, "0-0 1-2", **NULLS)
    assert labels_of(annotator) == [OMITTED]
    annotator.finish(1, "0-0 1-2", **NULLS, null_labels=[])
    assert labels_of(annotator) == []
    assert annotator.get("pairs/1/history/")["results"][-1]["null_labels"] == [OMITTED]


@pytest.mark.parametrize("change", [{"word": 0}, {"word": 99}, {"label": ""}, {"side": "x"}])
def test_a_label_that_does_not_fit_is_refused(annotator, change):
    assert annotator.save(1, "0-0", **NULLS, null_labels=[OMITTED | change]).status_code == 400


def test_a_label_follows_its_word_through_a_token_edit(admin):
    admin.finish(1, "0-0", **NULLS, null_labels=[OMITTED])
    body = {"side": "source", "start": 0, "end": 1, "tokens": ["l", "e"], "token_version": 1}
    assert admin.api("post", "pairs/1/words/", body).status_code == 200
    assert labels_of(admin) == [OMITTED | {"word": 3}]


@pytest.mark.parametrize("view", ["rows", "matrix"])
def test_the_figure_shows_the_labels_of_links_and_nulls(annotator, view):
    link = {"source": 0, "target": 0, "sure": True, "label": "addition"}
    annotator.finish(1, "", links=[link], **NULLS, null_labels=[OMITTED])
    figure = annotator.api("get", "pairs/1/svg/", {"view": view}).text
    assert "omission<" in figure
    assert "addition<" in figure


def test_labels_come_back_from_the_xml(annotator, capsys, tmp_path):
    annotator.finish(1, "0-0", **NULLS, null_labels=[OMITTED])
    file = tmp_path / "out.xml"
    command(capsys, "export_corpus", annotator.corpus.name, "--format", "xml", "--output", file)
    command(capsys, "import_corpus", "again", file)
    stored = Corpus.objects.get(name="again").layers.get().alignments.get().link_set
    assert stored.null_labels == (("source", 2, "omission"),)


@pytest.mark.parametrize(("other", "kept"), [("", [OMITTED]), ("addition", [])])
def test_a_merge_keeps_a_label_unless_another_layer_gives_a_different_one(admin, other, kept):
    admin.finish(1, "0-0", **NULLS, null_labels=[OMITTED])
    labels = [OMITTED | {"label": other}] if other else []
    Member(admin.corpus, "annotator").finish(1, "0-0", **NULLS, null_labels=labels)
    layers = {one.name: one.alignments.get().link_set for one in admin.corpus.layers.all()}
    assert [one._asdict() for one in merge(layers, Rule.MAJORITY).links.null_labels] == kept
