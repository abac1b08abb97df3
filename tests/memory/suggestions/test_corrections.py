"""Fixes per pair, from the suggestions shown to the plot."""

import pytest

from annotation.models import Corpus
from memory.models import FirstSuggestions
from memory.quality.plotting import Plot
from memory.quality.trends import Trend
from tests.support.clients import Member, as_text
from tests.support.factories import make_corpus
from tests.support.notation import pair

NAMES = pair("Marie visite Toronto", "Marie visits Toronto")


@pytest.fixture
def corpus(transactional_db):
    pairs = [NAMES, NAMES, pair("il pleut", "rain")]
    return make_corpus(pairs, aligner="cognates", languages=("xx", "yy"))


def counted():
    return list(FirstSuggestions.objects.order_by("pk").values_list("corrections", flat=True))


def test_corrections_count_from_the_suggestions_before_the_first_edit(annotator):
    assert as_text(annotator.suggestions(1)) == "0-0 1-1 2-2"
    annotator.save(1, "0-1")
    assert as_text(annotator.suggestions(1)) == "2-2"
    annotator.finish(1, "0-1 2-2")
    assert counted() == [1]
    assert "Your first pair took 1.0 fixes" in annotator.page().text


def test_only_the_first_finish_counts(annotator):
    annotator.suggestions(1)
    annotator.finish(1, "0-0 1p1 2-2")
    annotator.save(1, "0-2")
    annotator.suggestions(1)
    annotator.finish(1, "0-2")
    assert counted() == [1]


def test_nothing_is_recorded_without_suggestions(annotator):
    annotator.finish(1, "0-0")
    annotator.save(2, "0-0")
    assert as_text(annotator.suggestions(2)) == "1-1 2-2"
    annotator.finish(2, "0-0")
    assert as_text(annotator.suggestions(3)) == ""
    annotator.finish(3, "1-0")
    assert counted() == []
    assert "Nothing to plot yet" in annotator.page("suggestions/").text


def test_the_teams_line_is_for_those_who_may_compare(annotator):
    colleague = Member(annotator.corpus, "annotator")
    colleague.suggestions(1)
    colleague.finish(1, "0-0")
    assert "The team’s first pair took 2.0" in annotator.page("suggestions/").text
    Corpus.objects.update(is_blind=True)
    for path in ("", "suggestions/"):
        assert "<polyline" not in annotator.page(path).text
        assert "<polyline" in colleague.page(path).text


@pytest.mark.parametrize(
    ("corrections", "ending"),
    [
        ([6, 6, 6, 9, 1, 2, 3], "last 3 pairs took 2.0 fixes each, down from 6.0"),
        ([1] * 10 + [2] * 15, "last 10 pairs took 2.0 fixes each, up from 1.0"),
        ([0] * 6, "last 3 pairs took 0.0 fixes each, the same as 0.0"),
    ],
)
def test_the_sentence_compares_the_last_pairs_with_the_first(corrections, ending):
    assert ending in Trend("own", corrections).sentence


@pytest.mark.parametrize("corrections", [[0], [3, 1], [40] * 7, list(range(5000))])
def test_a_plot_of_any_length_is_small_and_stays_in_its_frame(corrections):
    plot = Plot([Trend("own", corrections)], 700, 200)
    points = [tuple(map(float, point.split(","))) for point in plot.lines[0]["points"].split()]
    assert 1 <= len(points) <= 121
    assert all(plot.left <= x <= plot.right and 0 <= y <= plot.bottom for x, y in points)
