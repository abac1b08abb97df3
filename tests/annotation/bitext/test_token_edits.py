import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.sentences import ROOT, Sentence, Word
from annotation.bitext.token_edits import TokenEdit
from tests.support.notation import links

SPLIT = TokenEdit("source", 1, 2, ("a", "b"))
MERGE = TokenEdit("source", 1, 3, ("ab",))


@pytest.mark.parametrize(
    ("edit", "before", "after", "losses"),
    [
        (SPLIT, links("0-0 1p1 2-2"), links("0-0 1p1 2p1 3-2"), 0),
        (SPLIT, links("2-2", [1], [0]), links("3-2", [1, 2], [0]), 0),
        (MERGE, links("0-0 1-1 2-2 3-3"), links("0-0 1-1 1-2 2-3"), 0),
        (MERGE, links("1-1 2-1"), links("1-1"), 0),
        (MERGE, links("", [1, 2, 3]), links("", [1, 2]), 0),
        (MERGE, links("1-1 2p1"), links("1-1"), 1),
        (MERGE, links("1-1", [2]), links("1-1"), 1),
        (TokenEdit("target", 0, 2, ("xy",)), links("0-0 1-2"), links("0-0 1-1"), 0),
        (TokenEdit("target", 0, 1, ("z",)), links("0-0 1p2", [2]), links("0-0 1p2", [2]), 0),
    ],
)
def test_links_follow_their_words_and_only_a_loss_is_reported(edit, before, after, losses):
    carried = edit.carry(before)
    assert (carried.links, len(carried.losses)) == (after, losses)


@pytest.mark.parametrize(
    ("start", "end", "tokens", "text"),
    [
        (1, 2, ("eau",), "L'eau, l'eua."),
        (4, 5, ("eau",), "L'eua, l'eau."),
        (0, 2, ("L'eua",), "L'eua, l'eua."),
        (1, 2, ("e", "ua"), "L'eua, l'eua."),
    ],
)
def test_the_text_changes_only_where_letters_do(start, end, tokens, text):
    sentence = Sentence("L'eua, l'eua.", ("L'", "eua", ",", "l'", "eua", "."))
    assert TokenEdit("source", start, end, tokens).apply(sentence).text == text


any_link = st.builds(Link, st.integers(0, 4), st.integers(0, 4), st.booleans())


@given(st.lists(any_link).map(LinkSet.of), st.sampled_from(["source", "target"]), st.integers(0, 4))
def test_merging_what_was_split_gives_the_links_back(before, side, index):
    split = TokenEdit(side, index, index + 1, ("a", "b", "c")).carry(before).links
    assert TokenEdit(side, index, index + 3, ("abc",)).carry(split) == (before, [])


@given(st.permutations(range(6)), st.integers(0, 5), st.integers(1, 3), st.booleans(), st.randoms())
def test_the_analysis_stays_one_tree(order, start, size, merging, random):
    heads = {word: random.choice(order[:n]) if n else ROOT for n, word in enumerate(order)}
    analysis = tuple(Word(pos="X", head=heads[word]) for word in range(6))
    end, tokens = (min(start + size, 6), ("w",)) if merging else (start + 1, ("w",) * size)
    after = TokenEdit("source", start, end, tokens).apply(Sentence("", ("w",) * 6, analysis))
    assert len(after.analysis) == len(after.tokens)
    assert [word.head for word in after.analysis].count(ROOT) == 1
    for index in range(len(after)):
        for _ in after.tokens:
            index = index if index == ROOT else after.analysis[index].head
        assert index == ROOT


@given(st.lists(any_link).map(LinkSet.of), st.sampled_from(["source", "target"]), st.integers(0, 2))
def test_reverting_a_merge_restores_its_links_and_keeps_a_later_one(before, side, start):
    merge = TokenEdit(side, start, start + 3, ("abc",))
    later = Link(7, 7)
    merged = merge.carry(LinkSet.of([*before, later])).links
    assert merge.inverse("abcdefgh").revert(merged, before, merge) == LinkSet.of([*before, later])
