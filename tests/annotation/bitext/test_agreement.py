"""Our sums of counts, against scikit-learn and `krippendorff` on every cell written out."""

import math
import warnings
from itertools import combinations, product

import krippendorff
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sklearn.metrics import cohen_kappa_score, f1_score

from annotation.batches import batched
from annotation.bitext.agreement import AgreementTally
from annotation.bitext.links import Link, LinkSet
from annotation.bitext.stacks import LinkArrays, Stack
from tests.annotation.formats.files import SHARED, needs_shared
from tests.support.notation import links


def measured(rows, pairs_a_stack=2):
    """A row is a pair's size, then each layer's links, or None where it has not done the pair."""
    layer_count = len(rows[0]) - 1
    tally = AgreementTally([str(index) for index in range(layer_count)])
    for batch in batched(rows, pairs_a_stack):
        done = {
            (pair, layer): one
            for pair, (_, *layers) in enumerate(batch)
            for layer, one in enumerate(layers)
            if one is not None
        }
        arrays = LinkArrays.of(list(done.values()))
        tally.add(Stack.of([row[0] for row in batch], layer_count, list(done), arrays))
    return tally.result()


def answers(rows, kind):
    """By layer and cell: 1 for linked, 0 for not, and NaN for a pair that is not done."""
    table = [[] for _ in rows[0][1:]]
    for (sources, targets), *layers in rows:
        for line, one in zip(table, layers, strict=True):
            held = None if one is None else getattr(one, kind)
            cells = product(range(sources), range(targets))
            line += (math.nan if held is None else cell in held for cell in cells)
    return np.array(table, float)


def their_pairwise(a, b):
    common = ~np.isnan(a + b)
    if not common.any():
        return None, None
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # They warn of each undefined figure.
        f1 = f1_score(a[common], b[common], zero_division=np.nan)
        kappa = cohen_kappa_score(a[common], b[common], labels=[0, 1])
    return tuple(None if math.isnan(figure) else figure for figure in (f1, kappa))


def their_alpha(table):
    if not ((~np.isnan(table)).sum(axis=0) > 1).any():
        return None
    with np.errstate(invalid="ignore"):
        alpha = krippendorff.alpha(table, value_domain=[0, 1], level_of_measurement="nominal")
    return None if math.isnan(alpha) else alpha


def assert_same_as_the_packages(rows, ours):
    every, sure = answers(rows, "cells"), answers(rows, "sure_cells")
    assert (ours.alpha, ours.sure_alpha) == pytest.approx((their_alpha(every), their_alpha(sure)))
    for one, (a, b) in zip(ours.between, combinations(range(len(every)), 2), strict=True):
        assert (one.f1, one.kappa) == pytest.approx(their_pairwise(every[a], every[b]))
        assert (one.sure_f1, one.sure_kappa) == pytest.approx(their_pairwise(sure[a], sure[b]))


@st.composite
def rows_of(draw, layer_count):
    size = draw(st.integers(0, 4)), draw(st.integers(1, 4))
    link = st.builds(Link, *(st.integers(0, max(n - 1, 0)) for n in size), st.booleans())
    link_sets = st.lists(link, max_size=6 if size[0] else 0).map(LinkSet.of)
    return size, *(draw(link_sets) if draw(st.integers(0, 3)) else None for _ in range(layer_count))


@settings(max_examples=80)
@given(st.integers(2, 4).flatmap(lambda count: st.lists(rows_of(count), min_size=1, max_size=5)))
def test_every_figure_is_that_of_scikit_learn_or_krippendorff(rows):
    assert_same_as_the_packages(rows, measured(rows))


def test_a_worked_example():
    result = measured([((3, 3), links("0-0 1-1 2p2"), links("0-0 1-2 2-2"))])
    assert result.between[0][2:] == pytest.approx((1, 2 / 3, 1 / 2, 2 / 5, 4 / 22))
    assert result.alpha == pytest.approx(1 - 17 * 2 / (6 * 12))


def test_a_pair_that_one_layer_alone_has_done_changes_nothing():
    shared = ((3, 3), links("0-0 1-1"), links("0-0 1-2"))
    assert measured([shared, ((2, 2), links("0-0"), None)]) == measured([shared])


@pytest.mark.parametrize(
    ("row", "f1"),
    [
        (((2, 2), links("0-0"), None), None),
        (((2, 2), links(""), links("")), None),
        (((1, 1), links("0-0"), links("0-0")), 1),
    ],
)
def test_with_no_answers_or_only_one_kind_there_is_no_kappa_or_alpha(row, f1):
    result = measured([row])
    assert (result.between[0].f1, result.between[0].kappa, result.alpha) == (f1, None, None)


def rated_links(path):
    """By pair. Links rated wrong or unaligned are none, and the middle ratings are possible."""
    rated = {}
    for number, *ratings in filter(None, map(str.split, path.read_text().splitlines())):
        rated[number] = LinkSet.of(
            Link(int(i), int(j), label == "sure")
            for i, j, label in (rating.split(":") for rating in ratings)
            if label not in ("wrong", "unaligned")
        )
    return rated


@needs_shared
def test_three_peoples_ratings_from_transread():
    folder = SHARED / "data" / "ratings"
    people = [rated_links(folder / f"task_1_fr-en_annotation_{n}.txt") for n in (1, 2, 3)]
    lines = (folder / "task_1_fr-en.txt").read_text("utf-8").splitlines()
    rows = [
        ((len(source.split()), len(target.split())), *(one.get(number.strip()) for one in people))
        for number, source, target in batched(lines, 3)
    ]
    ours = measured(rows, 100)
    assert ours.compared_pairs == 479
    assert_same_as_the_packages(rows, ours)
