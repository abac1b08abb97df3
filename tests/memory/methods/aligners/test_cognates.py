import pytest

from tests.support.notation import links, pair
from tests.support.tagged import suggest


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("les juges", "the judges", "1-1"),
        ("Moucharraf", "Musharraf", "0-0"),
        ("son impopularité", "his unpopularity", "1-1"),
        ("Горбачёв", "Gorbachev", "0-0"),
        ("politique économique", "economic politics", "0-1 1-0"),
        ("1,5 !", "1.5 !", "0-0 1-1"),
        ("« oui »", '" yes "', "0-0 2-2"),
        ("19980", "19990", ""),
        ("on a but", "on a but", ""),
    ],
)
def test_words_spelled_alike_are_linked(source, target, expected):
    assert str(suggest(pair(source, target), aligner="cognates").links) == expected


def test_a_drawn_link_says_which_of_two_commas_is_meant():
    commas = pair("un , deux trois quatre", "well , then one , two")
    assert str(suggest(commas, aligner="cognates").links) == "1-1"
    assert str(suggest(commas, aligner="cognates", fixed=links("0-3 2-5")).links) == "1-4"
