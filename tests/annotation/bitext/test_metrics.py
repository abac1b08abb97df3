from itertools import product

import pytest

from annotation.bitext.metrics import Score, fixes, link_weights, score
from tests.support.notation import links


@pytest.mark.parametrize(
    ("proposed", "reference", "precision", "recall", "f1", "aer", "corrections"),
    [
        ("0-0 1-1", "0-0 1-1", 1, 1, 1, 0, 0),
        ("0-0", "0-0 1p1", 1, 1, 1, 0, 0),
        ("0p0 1-1", "0-0 1p1", 1, 1, 1, 0, 0),
        ("0-0 1-1 2-2 3-3", "0-0 1p1 2-3 3-2", 1 / 2, 1 / 3, 2 / 5, 4 / 7, 4),
        ("", "0-0", 0, 0, 0, 1, 1),
        ("0-0", "", 0, 0, 0, 1, 1),
        ("", "", 1, 1, 1, 0, 0),
    ],
)
def test_one_pair(proposed, reference, precision, recall, f1, aer, corrections):
    got = score(links(proposed), links(reference))
    assert (got.precision, got.recall, got.f1, got.aer) == pytest.approx(
        (precision, recall, f1, aer)
    )
    assert got.corrections == corrections


def test_a_corpus_adds_counts_and_does_not_average_scores():
    long = links("0-0 1-1 2-2")
    total = sum([score(long, long), score(links("0-1"), links("0-0"))], Score())
    assert (total.pairs, total.precision, total.corrections_a_pair) == (2, 3 / 4, 1)


def test_the_papers_worked_weights():
    assert link_weights([(0, 0)]) == {(0, 0): 1}
    last_weeks = link_weights(product(range(2), range(5)))
    assert list(last_weeks.values()) == pytest.approx([0.35] * 10)
    assert sum(last_weeks.values()) == pytest.approx(3.5)


def test_a_group_that_is_no_biclique_still_weighs_half_its_words():
    assert sum(link_weights(links("0-0 0-1 1-1").cells).values()) == pytest.approx(2)


def test_each_side_weighs_a_shared_link_by_its_own_groups():
    paraphrase = " ".join(f"{i}p{j}" for i, j in product((1, 2), range(1, 6)))
    got = score(links("0-0 1-1 3-6 3-7"), links(f"0-0 {paraphrase}"))
    assert got.weighted_precision == pytest.approx((1 + 1) / (1 + 1 + 1.5))
    assert got.weighted_recall == pytest.approx((1 + 0.35) / (1 + 3.5))


@pytest.mark.parametrize(
    ("proposed", "count"),
    [
        ("0-0 1p1 1p2", 0),
        ("", 2),
        ("0-0 1p1", 1),  # A word is missing from the group.
        ("0-0 1-1 1-2", 1),  # The kind is wrong.
        ("0-1 1-0", 2),  # Each is replaced on the way.
        ("0-0 1p1 1p2 5-5", 1),
    ],
)
def test_fixes_are_the_groups_to_make_and_the_needless_ones_to_remove(proposed, count):
    assert fixes(links(proposed), links("0-0 1p1 1p2")) == count
