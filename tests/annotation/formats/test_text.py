"""Two text files, and `source ||| target`."""

import pytest

from tests.annotation.formats.files import linked, notes, texts, tokens


def test_files_of_unequal_length_are_refused_with_both_counts(files):
    assert "has 3 lines, but target has 2" in str(files.refusal("a\nb\nc\n", "x\ny\n"))
    assert "has 3 lines, but text has 2" in str(files.refusal("a\nb\n", "x\ny\nz\n"))


def test_an_empty_side_is_reported_by_its_true_line_and_shifts_nothing(files):
    reading = files.read("a\n\n\nc d\n", "x\n\ny\nz\n", "0-0\n\n\n1-0\n")
    assert texts(reading) == [("a", "x"), ("", "y"), ("c d", "z")]
    assert linked(reading) == ["0-0", None, "1-0"]
    assert "empty side: line 3." in notes(reading)


@pytest.mark.parametrize("line", ["{}\t{}\n", "<s snum=00{}> {} </s>\n"])
def test_identifiers_are_kept_apart_from_the_text(files, line):
    reading = files.read(line.format(4, "a") + line.format(7, "b"), "4\tx\n7\ty\n")
    assert texts(reading) == [("a", "x"), ("b", "y")]
    assert [int(one.pair.ref) for one in reading.pairs] == [4, 7]


def test_identifiers_that_differ_show_that_files_are_out_of_step(files):
    error = files.refusal("1\ta\n2\tb\n", "1\tx\n3\ty\n")
    assert (error.file, error.line) == ("target", 2)


def test_the_bars_need_no_spaces_and_a_side_may_be_empty(files):
    reading = files.read("last week||| 先週\n||| y\nc |||\n")
    assert texts(reading) == [("last week", "先週"), ("", "y"), ("c", "")]
    assert "lines 2, 3" in notes(reading)


def test_a_third_field_holds_links(files):
    assert linked(files.read("a ||| x\nb ||| y ||| 0-0\n")) == [None, "0-0"]


@pytest.mark.parametrize("line", ["b y", "b ||| y ||| z"])
def test_a_line_without_two_clear_sides_is_refused(files, line):
    assert files.refusal(f"a ||| x\n\n{line}\n").line == 3


def test_tokenised_text_is_split_at_the_ascii_space_alone(files):
    reading = files.read("25\u00a0000  a ||| \u3000 x \u3000", links="1-2 0-1", tokenized=False)
    assert tokens(reading.pairs) == [(("25\u00a0000", "a"), ("\u3000", "x", "\u3000"))]


def test_other_text_is_tokenised_and_kept_as_typed(files):
    languages = {"source_language": "en", "target_language": "zh"}
    reading = files.read("great!\n", "好！\n", tokenized=False, **languages)
    assert tokens(reading.pairs) == [(("great", "!"), ("好", "！"))]
    assert texts(reading) == [("great!", "好！")]
    assert reading.notes == []


def test_text_that_looks_tokenised_gets_a_note(files):
    assert "looks tokenised" in notes(files.read("Oui , ça va . ||| Yes , fine .", tokenized=False))


def test_a_sentence_of_600_tokens_is_whole(files):
    reading = files.read("a " * 600, "x " * 600, "599-599 0-0")
    assert linked(reading) == ["0-0 599-599"]
