from dataclasses import replace

import pytest

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.records import AlignmentRecord, PairRecord
from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from tests.annotation.formats.files import linked, notes, texts, unzipped, written
from tests.annotation.formats.fixtures import HEADER
from tests.annotation.formats.samples import SAMPLES, links_of
from tests.support.notation import links, pair

SOURCE = "<s snum=0026> a b </s>\n<s snum=0029>c</s>\n<s snum=0030> d e </s>\n"
TARGET = "<s snum=26> x y z </s>\r\n<s snum=29> v </s>\r\n<s snum=30> w </s>\r\n"


def test_links_find_their_sentences_by_padded_numbers_with_gaps(files):
    reading = files.read(SOURCE, TARGET, "026 1 3\n26 2 1 P\n30 2 1 s\n", tokenized=False)
    assert linked(reading) == ["0-2 1p0", None, "1-0"]
    assert (reading.format, reading.index_base) == ("naacl", 1)


def test_word_zero_is_null_unless_the_word_is_linked_too(files):
    reading = files.read(SOURCE, TARGET, "26 1 0 S\n26 0 2 P\n26 2 1\n26 2 0\n")
    assert links_of(reading.pairs[0]) == links("1-0", source_nulls=[0], target_nulls=[1])
    assert "were kept linked: line 4" in notes(reading)


@pytest.mark.parametrize("rest", ["S 0.75", "0.75", "\tS\t.75", "S 0,75", "7.5e-1"])
def test_a_confidence_is_kept(files, rest):
    assert files.layer(f"1 1 1 {rest}", [(1, 1)]) == [LinkSet.of([Link(0, 0, confidence=0.75)])]


@pytest.mark.parametrize("line", ["26 1", "26 1 1 X", "26 1 1 S 1.5", "26 -1 1", "26 1 1 S P"])
def test_what_is_no_link_is_quoted(files, line):
    assert f"line 2: “{line}” is not a link" in str(
        files.refusal(SOURCE, TARGET, f"26 1 1\n{line}")
    )


def test_a_file_that_counts_from_zero_is_not_taken_for_nulls(files):
    assert files.refusal(SOURCE, TARGET, "26 0 0\n26 1 1\n").option == "index_base"
    assert linked(files.read(SOURCE, TARGET, "26 0 0\n26 1 1\n", index_base=0))[0] == "0-0 1-1"


def test_links_for_a_sentence_that_the_text_lacks_are_refused(files):
    error = files.refusal(SOURCE, TARGET, "26 1 1\n27 1 1\n28 1 1\n")
    assert "line 2: the links are for sentence “27”, which is none of the text's 3" in str(error)


def test_reversed_sides_are_refused_until_swapped(files):
    error = files.refusal(SOURCE, TARGET, "26 1 1\n26 3 2\n26 2 0\n")
    assert (error.line, error.option) == (2, "swap_links")
    reading = files.read(SOURCE, TARGET, "26 3 2\n26 2 0\n", swap_links=True)
    assert links_of(reading.pairs[0]) == links("1-2", target_nulls=[1])


def test_links_made_for_other_tokens_are_refused(files):
    assert "1 other pair either" in str(files.refusal(SOURCE, TARGET, "26 9 1\n29 0 2\n"))


def test_lines_may_be_out_of_order_up_to_a_limit(files, monkeypatch):
    shuffled = "30 1 1\n26 1 1\n30 2 1 P\n"
    monkeypatch.setattr(limits, "UNSORTED_LINKS", 3)
    assert linked(files.read(SOURCE, TARGET, shuffled)) == ["0-0", None, "0-0 1p0"]
    monkeypatch.setattr(limits, "UNSORTED_LINKS", 2)
    assert "Sort them" in str(files.refusal(SOURCE, TARGET, shuffled))


def test_beside_a_text_with_no_numbers_the_sentences_count_from_one(files):
    assert linked(files.read("a\nb\n", "x\ny\n", "2 1 1\n")) == [None, "0-0"]
    assert linked(files.read("a ||| x\nb ||| y\n", links="2 1 1", format="naacl")) == [None, "0-0"]


def test_other_numbers_are_matched_in_order_only_if_there_is_one_for_each_pair(files):
    reading = files.read("a\nb c\n", "x\ny\n", "101 1 1\n102 2 1\n")
    assert linked(reading) == ["0-0", "1-0"]
    assert "matched in order" in notes(reading)
    assert "“101”" in str(files.refusal("a\nb\n", "x\ny\n", "101 1 1\n"))


def test_a_layer_goes_by_the_identifiers_of_the_corpus(files):
    sizes = [(1, 1)] * 3
    assert files.layer("2 1 1", sizes, ["2", "3", "5"]) == [links("0-0"), None, None]
    assert files.layer("s3 1 1", sizes, ["s2", "s3", "s5"]) == [None, links("0-0"), None]
    assert files.layer("3 1 1", sizes, ["s2", "s3", "s5"]) == [None, None, links("0-0")]


def test_the_three_files_may_come_in_any_order(files):
    source, target, gold = SAMPLES["naacl"].contents
    assert texts(files.read(gold, source, target))[0] == ("le thé glacé", "iced tea")


def test_an_export_keeps_rising_numbers_and_can_be_added_back_as_a_layer(files):
    refs = ["007", "x", "", "3", "20"]
    gold = AlignmentRecord(links("0p0", source_nulls=[1]))
    records = [PairRecord(replace(pair("a b", "x"), ref=ref), {"imported": gold}) for ref in refs]
    content, losses = written("naacl", HEADER, records)
    exported = unzipped(content)
    assert exported["source.txt"].startswith("<s snum=007> a b </s>\n<s snum=8> a b </s>\n")
    assert exported["links.wa"].endswith("10 2 0 S\n20 1 1 P\n20 2 0 S\n")
    assert losses == "Identifiers that are not rising numbers were replaced by numbers (2 pairs)."
    assert files.layer(exported["links.wa"], [(2, 1)] * 5, refs) == [gold.links] * 5


def test_one_sentence_cannot_pile_up_links_without_end(files, monkeypatch):
    monkeypatch.setattr(limits, "PAIR_LINKS", 2)
    monkeypatch.setattr(limits, "SENTENCE_TOKENS", 1)
    with pytest.raises(FormatError, match="line 5: the pair is over the limit"):
        files.layer("1 1 1\n" * 100, [(1, 1)])


def test_an_empty_file_of_links_is_refused(files):
    assert "links: it holds no links" in str(files.refusal(SOURCE, TARGET, "\n"))


def test_text_outside_the_tags_is_refused(files):
    error = files.refusal(SOURCE.replace("c</s>", "c</s> more"), TARGET)
    assert "line 2: the line is not wholly inside" in str(error)
