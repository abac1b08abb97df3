import pytest

from annotation.bitext.sentences import Sentence
from tests.support.notation import links


def test_a_link_given_as_both_sure_and_possible_is_sure():
    assert links("0p0 0-0") == links("0-0 0p0") == links("0-0")


def test_swapping_sides_swaps_links_and_nulls():
    assert links("0-2 1p0", source_nulls=[2]).swapped() == links("0p1 2-0", target_nulls=[2])


@pytest.mark.parametrize(
    ("link_set", "reason"),
    [
        (links("1-2"), None),
        (links("2-0"), "link 2-0 points past the 2 source words"),
        (links("0p3"), "link 0p3 points past the 3 target words"),
        (links(target_nulls=[3]), "null 3 points past the 3 target words"),
        (links("1-0", [1]), "source word 1 is both linked and marked as not translated"),
    ],
)
def test_links_must_fit_their_pair(link_set, reason):
    assert link_set.misfit(2, 3) == reason


def test_tokenised_text_splits_at_the_ascii_space_alone():
    assert Sentence.from_tokenized("25\u00a0000  \u3000 x").tokens == ("25\u00a0000", "\u3000", "x")
