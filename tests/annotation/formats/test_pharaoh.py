import pytest

from annotation.formats.common.errors import FormatError
from tests.annotation.formats.files import linked, notes
from tests.support.notation import links


@pytest.mark.parametrize("spelling", ["1p2", "1?2", "1-2P", "1-2-P", "1-2p", "1P2"])
def test_every_spelling_of_a_possible_link(files, spelling):
    assert files.layer(f"0-0 {spelling}", [(3, 3)]) == [links("0-0 1p2")]


@pytest.mark.parametrize("spelling", ["1-2", "1-2S", "1-2-S", "1p2 1-2", "1-2,"])
def test_every_spelling_of_a_sure_link(files, spelling):
    assert files.layer(f"0-0 {spelling}", [(3, 3)]) == [links("0-0 1-2")]


def test_links_that_fit_only_from_one_are_read_so_and_it_is_said(files):
    reading = files.read("a b ||| x y", links="1-1 2-2")
    assert linked(reading) == ["0-0 1-1"]
    assert "1-based" in notes(reading)


def test_links_that_fit_both_ways_need_the_index_base(files):
    text = "a b c ||| x y z"
    error = files.refusal(text, links="1-1 2-2")
    assert error.option == "index_base"
    assert "--index-base" in str(error)
    assert "--" not in error.for_page()
    assert linked(files.read(text, links="1-1 2-2", index_base=0)) == ["1-1 2-2"]
    assert linked(files.read(text, links="1-1 2-2", index_base=1)) == ["0-0 1-1"]


def test_one_line_settles_the_base_for_the_whole_file(files):
    assert files.layer("1-1\n0-0\n", [(3, 3), (1, 1)]) == [links("1-1"), links("0-0")]


def test_a_wrong_choice_of_base_points_to_the_other(files):
    assert "use --index-base 0" in str(files.refusal("a ||| x", links="0-0", index_base=1))


def test_reversed_sides_are_refused_until_swapped(files):
    error = files.refusal("a ||| x y z", links="2-0")
    assert str(error).startswith("links, line 1: link 2-0 points past the 1 source word. The sides")
    assert error.option == "swap_links"
    assert linked(files.read("a ||| x y z", links="2-0", swap_links=True)) == ["0-2"]
    assert "leave out" in str(files.refusal("a ||| x y z", links="0-2", swap_links=True))


def test_a_missing_line_gives_both_counts_and_the_first_misfit(files):
    error = files.refusal("a ||| x\nb ||| y\nc d ||| z w\n", links="0-0\n0-0 1-1\n")
    assert "2 lines of links for 3 pairs" in str(error)
    assert error.line == 2


def test_a_line_too_many_is_refused(files):
    assert "2 lines of links for 1 pair" in str(files.refusal("a ||| x\n", links="0-0\n0-0\n"))


def test_an_empty_line_leaves_its_pair_unannotated(files):
    assert files.layer("\n0-0\n\n", [(1, 1)] * 3) == [None, links("0-0"), None]


@pytest.mark.parametrize("gold", ["0-0\n\n0-1\n", "0-0\n0-1\n", "0-0\n0-1\n\n"])
def test_a_blank_line_in_the_text_may_have_a_twin_in_the_links_or_not(files, gold):
    assert linked(files.read("a ||| x\n\nb ||| y z\n", links=gold)) == ["0-0", "0-1"]


@pytest.mark.parametrize("gold", ["7\t0-0\n8\t\n9\t0-0\n", "7 0-0\n8\n9 0-0\n"])
def test_lines_may_begin_with_an_identifier(files, gold):
    assert files.layer(gold, [(1, 1)] * 3) == [links("0-0"), None, links("0-0")]


def test_identifiers_must_be_in_order_and_match_those_of_the_text(files):
    with pytest.raises(FormatError, match="line 2: the identifier 1 is out of order"):
        files.layer("2\t0-0\n1\t0-0\n", [(1, 1)] * 2)
    assert files.refusal("1\ta\n2\tb\n", "1\tx\n2\ty\n", "1\t0-0\n3\t0-0\n").line == 2


def test_a_typo_is_quoted(files):
    assert "line 1: “1_1” is not a link" in str(files.refusal("a b ||| x y", links="0-0 1_1"))


def test_the_layer_takes_the_chosen_name(files):
    reading = files.read("a ||| x", links="0-0", layer="gold", format="pharaoh")
    assert [layer.name for layer in reading.header.layers] == ["gold"]
    assert list(reading.pairs[0].alignments) == ["gold"]
