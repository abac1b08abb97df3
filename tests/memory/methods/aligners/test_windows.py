"""Long pairs are aligned a window at a time. benchmarks/long_pairs.py measures the memory."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.groups import are_bicliques
from annotation.bitext.links import Link, LinkSet
from memory.methods.aligners.base import Resources
from memory.methods.aligners.cognates import CognateAligner
from memory.methods.aligners.registry import ALIGNERS
from memory.methods.interface import Query
from memory.methods.windows import MAX_WHOLE_TOKENS, windows_of
from tests.support.notation import pair

NAMES = " ".join(f"Name{index}x" for index in range(700))


@given(st.integers(0, 1500), st.integers(0, 1500), st.randoms(use_true_random=False))
def test_windows_hold_each_word_once_and_are_small(height, width, random):
    cells = {
        (random.randrange(height), random.randrange(width)) for _ in range(min(height, width, 9))
    }
    windows = windows_of(["a"] * height, ["b"] * width, sorted(cells))
    assert [i for window in windows for i in window.source] == list(range(height))
    assert [j for window in windows for j in window.target] == list(range(width))
    assert all(len(run) <= MAX_WHOLE_TOKENS for window in windows for run in window)


@pytest.mark.parametrize("aligner", ALIGNERS.values())
def test_no_aligner_is_handed_a_long_pair_whole(aligner, monkeypatch):
    sizes, inner = [], aligner._align

    def spy(self, queries):
        sizes.extend(max(len(query.pair.source), len(query.pair.target)) for query in queries)
        return inner(self, queries)

    monkeypatch.setattr(aligner, "_align", spy)
    [proposal] = aligner(Resources("xx", "yy")).align([Query(pair(NAMES, NAMES))])
    assert 0 < max(sizes) <= MAX_WHOLE_TOKENS
    assert are_bicliques(proposal.links.cells)


def test_a_long_pair_is_linked_to_its_end_around_what_the_person_has_decided():
    query = Query(pair(NAMES, NAMES), LinkSet.of([Link(5, 600)]), frozenset({(650, 650)}))
    [proposal] = CognateAligner(Resources()).align([query])
    diagonal = {i for i, j in proposal.links.cells if i == j}
    assert diagonal == set(range(700)) - {5, 600, 650}
