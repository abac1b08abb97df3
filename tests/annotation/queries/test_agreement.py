import json

import pytest
from django.core.management import CommandError
from lxml import html

from annotation.pages import agreement as agreement_page
from annotation.queries import batched_reads
from tests.support.clients import Member, command
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import pair


@pytest.fixture
def viewer(corpus):
    make_layer(corpus, "a", {1: "0-0 1-2 2-1", 2: "0-0 1-2 2-1", 3: "0-0"})
    make_layer(corpus, "b & c", {1: "0p0 1-2 2-1", 2: "0-1 1-1 2-1", 3: "0-0"})
    make_layer(corpus, "machine", {1: "3-3"}, kind="aligner")
    return Member(corpus, "viewer")


def test_the_command_and_the_api_give_the_same_figures(viewer, capsys):
    printed = json.loads(command(capsys, "agreement", viewer.corpus.name, "a", "b & c", "--json"))
    (one,) = printed["pairs"]
    assert (one["a"], one["b"], one["common_pairs"]) == ("a", "b & c", 3)
    assert (one["f1"], one["sure_f1"]) == pytest.approx((10 / 14, 8 / 13))
    assert one["kappa"] == pytest.approx(1 - 48 * 4 / (2 * 7 * 41))
    assert printed.items() <= viewer.get("agreement/").items()
    assert "0.7143" in command(capsys, "agreement", viewer.corpus.name, "a", "b & c")


def test_the_size_of_a_read_changes_nothing(viewer, monkeypatch):
    whole = viewer.get("agreement/pairs/"), viewer.get("agreement/")["pairs"]
    monkeypatch.setattr(batched_reads, "PAIRS_PER_READ", 1)
    assert (viewer.get("agreement/pairs/"), viewer.get("agreement/")["pairs"]) == whole


def test_a_draft_is_not_compared_and_undefined_figures_are_null(viewer, annotator):
    annotator.save(1, "0-0")
    names = ["a", annotator.layer.name]
    figures = viewer.get("agreement/", layer=names)
    assert (figures["alpha"], figures["pairs"][0]["f1"], figures["compared_pairs"]) == (
        None,
        None,
        0,
    )
    assert "no finished pair in common" in viewer.page("agreement/", layer=names).text


@pytest.mark.parametrize(
    ("names", "cause"), [(["a", "a"], "two different layers"), (["a", "x"], "no layer named")]
)
def test_a_mistake_is_explained_everywhere(viewer, capsys, names, cause):
    with pytest.raises(CommandError, match=cause):
        command(capsys, "agreement", viewer.corpus.name, *names)
    assert cause in viewer.api("get", "agreement/", {"layer": names}).json()["detail"]
    assert cause in viewer.page("agreement/", layer=names).text


def test_pairs_are_listed_by_their_disputed_links_and_words_lead_to_theirs(viewer):
    def listed(**query):
        results = viewer.get("agreement/pairs/", **query)["results"]
        return [(one["number"], one["disputed_links"], one["links"]) for one in results]

    assert listed() == [(2, 4, 5), (1, 1, 3)]
    assert viewer.get("agreement/")["source_words"] == [
        {"word": "le", "disputed": 2, "occurrences": 2},
        {"word": "chien", "disputed": 1, "occurrences": 1},
    ]
    assert listed(side="target", word="Dog") == [(2, 4, 5)]
    assert listed(side="source", word="dog") == []


def test_the_page_prints_its_figures_and_opens_each_pair_in_comparison(viewer, monkeypatch):
    monkeypatch.setattr(agreement_page, "PAIRS_PER_PAGE", 1)
    page = html.fromstring(viewer.page("agreement/", page=2).text)
    assert "κ 0.67 F1 0.71 3 pairs" in " ".join(page.text_content().split())
    assert page.xpath("//input[@checked]/@value") == ["a", "b & c"]
    assert page.xpath("//table[contains(@class, 'pairs')]//a/@href") == [
        f"/corpora/{viewer.corpus.pk}/pairs/1/?compare=1&layer=a&layer=b+%26+c"
    ]
    assert page.xpath("//mark/text()") == ["le", "the"]


def test_names_and_words_stay_text(transactional_db):
    corpus = make_corpus([pair("<i>x", "y z")])
    make_layer(corpus, "<i>a", {1: "0-0"})
    make_layer(corpus, "b", {1: "0-1"})
    text = Member(corpus, "viewer").page("agreement/", word="<i>x").text
    assert "&lt;i&gt;x</mark>" in text
    assert "<i>" not in text


def test_a_blind_annotator_sees_no_agreement(transactional_db):
    annotator = Member(make_corpus(is_blind=True), "annotator")
    answers = [annotator.api("get", path) for path in ("agreement/", "agreement/pairs/")]
    assert {one.status_code for one in (*answers, annotator.page("agreement/"))} == {403}
    assert "/agreement/" not in annotator.page().text


def test_pairs_whose_words_change_during_a_read_are_read_again(corpus):
    def read(ids):
        version = corpus.pairs.get(number=2).token_version
        corpus.pairs.filter(number=2).update(token_version=2)
        return version

    assert list(batched_reads.steady_batches(corpus, read)) == [2]
