from dataclasses import replace

import pytest

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.records import AlignmentRecord, LayerRecord, PairRecord
from annotation.bitext.sentences import BiSentence, Sentence, Word
from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from tests.annotation.formats.files import linked, notes, texts, written
from tests.annotation.formats.fixtures import HEADER, RECORDS
from tests.support.notation import links, pair

BODY = "le chat\tthe cat\nun chien\ta dog\n"
PAIRS = [("le chat", "the cat"), ("un chien", "a dog")]


@pytest.mark.parametrize(
    "top",
    [
        "source\ttarget\n",
        "SOURCE \t Target\n",
        "fr\ten\n",
        "fr-CA\ten_US\n",
        "Français\tEnglish\n",
        "source_text\tTargetText\n",
        "My corpus\n\nsrc\ttgt\n",
        "My corpus\t\n\t\nsource\ttarget\n",
        "My corpus\n\n",
        "# exported on Monday\n",
    ],
)
def test_headers_and_titles_are_left_out_and_it_is_said(files, top):
    reading = files.read(top + BODY)
    assert texts(reading) == PAIRS
    assert "was taken as a" in notes(reading)


@pytest.mark.parametrize("first", ["source\tsource", "French\tfrançais", "la source\tthe spring"])
def test_a_pair_about_sources_or_languages_is_no_header(files, first):
    assert files.read(f"{first}\n{BODY}").count == 3


def test_any_header_is_evident_above_links(files):
    assert linked(files.read("A\tB\tmy links\na\tx\t0-0\n")) == ["0-0"]


def test_a_header_places_the_columns(files):
    reading = files.read("links\ttarget\tnote\tid\tsource\n0-1\tx y\tfine\ts1\ta\n")
    assert (texts(reading), linked(reading)) == ([("a", "x y")], ["0-1"])
    assert reading.pairs[0].pair.ref == "s1"
    assert "3 metadata" in notes(reading)


def test_a_header_gives_the_languages_and_must_not_contradict_them(files):
    header = files.read("French\tEnglish\n" + BODY).header
    assert (header.source_language, header.target_language) == ("fr", "en")
    error = files.refusal("source (fr)\ten\n" + BODY, source_language="en", target_language="fr")
    assert error.option == "source_language"


def test_the_chosen_languages_are_picked_from_many(files):
    reading = files.read(
        "en\tde\tfr\ncat\tKatze\tchat\n", source_language="fr", target_language="en"
    )
    assert texts(reading) == [("chat", "cat")]


@pytest.mark.parametrize("row", ["{id}\t{0}\t{1}\n", "{0}\t{1}\t{id}\n", "{id}\t{0}\t99\t{1}\n"])
def test_a_column_of_identifiers_is_found_without_a_header(files, row):
    reading = files.read("".join(row.format(*one, id=n) for n, one in enumerate(PAIRS)))
    assert texts(reading) == PAIRS
    assert [one.pair.ref for one in reading.pairs] == ["0", "1"]


def test_an_extra_column_is_kept_as_metadata_and_it_is_said(files):
    reading = files.read(BODY.replace("\n", "\tCC BY 2.0\n"))
    assert (texts(reading), reading.header.layers) == (PAIRS, ())
    assert "3 metadata" in notes(reading)


def test_columns_may_be_parted_by_several_tabs(files):
    assert texts(files.read(BODY.replace("\t", "\t\t"))) == PAIRS


def test_links_may_start_late_in_the_file(files):
    assert linked(files.read("a\tx\n" * 3000 + "b\ty\t0-0\n"))[-2:] == [None, "0-0"]


def test_empty_rows_are_skipped_and_an_empty_side_is_kept(files):
    reading = files.read("a\tx\n\t\n\n\ty\nb\tz\n")
    assert texts(reading) == [("a", "x"), ("", "y"), ("b", "z")]
    assert "line 4" in notes(reading)


@pytest.mark.parametrize("row", ["no tab", "a tab\tinside\tthe text"])
def test_a_ragged_row_is_refused(files, row):
    assert files.refusal(f"{BODY}{row}\n").line == 3


@pytest.mark.parametrize("content", ["1\ta\n2\tb\n3\tc\n", "a\t0-0\nb\t0-0\n"])
def test_a_table_with_one_language_is_refused(files, content):
    assert "target" in str(files.refusal(content)).replace("translation", "target")


def test_quotation_marks_are_text(files):
    reading = files.read('"Oui\t"Yes\n"Non."\t"No."\n')
    assert texts(reading) == [('"Oui', '"Yes'), ('"Non."', '"No."')]
    assert texts(files.read('"Non."\t"No."\na\tx\n'))[0] == ('"Non."', '"No."')


def test_the_quoting_of_a_spreadsheet_is_undone(files):
    assert texts(files.read('"il dit ""oui"""\tyes\n')) == [('il dit "oui"', "yes")]
    assert texts(files.read('"a"\t"x"\n"b"\t"y"\n')) == [("a", "x"), ("b", "y")]


def test_the_number_of_columns_is_limited(files):
    row = "\t".join(["a"] * limits.TABLE_COLUMNS)
    assert files.read(row).count == 1
    assert "limit" in str(files.refusal(row + "\ta"))


def test_a_layer_is_added_only_to_the_same_tokens(files):
    with pytest.raises(FormatError, match="line 1: the pair has 2 and 1 tokens"):
        files.layer("a b\tx\t0-0\n", [(3, 1)])
    with pytest.raises(FormatError, match="1 pair, but the corpus has 2"):
        files.layer("a b\tx\t0-0\n", [(2, 1), (1, 1)])


def test_without_a_layer_there_are_two_columns(files):
    content, losses = written("tsv", replace(HEADER, layers=()), RECORDS[:1])
    assert (content.decode(), losses) == ("le thé glacé\ticed tea\n", "")


def test_a_first_pair_that_looks_like_a_header_survives(files):
    content, _ = written("tsv", HEADER, [PairRecord(pair("source", "target"))])
    assert texts(files.read(content)) == [("source", "target")]


def test_a_space_inside_a_token_shifts_no_link(files):
    source = Sentence("sinh viên giỏi", ("sinh viên", "giỏi"))
    both = BiSentence(source, Sentence.from_tokenized("good student"))
    record = PairRecord(both, {"imported": AlignmentRecord(links("0-1 1-0"))})
    content, losses = written("tsv", HEADER, [record])
    assert files.read(content).pairs[0].pair.source.tokens == ("sinh\u00a0viên", "giỏi")
    assert "no-break spaces" in losses


def test_everything_left_out_is_reported():
    both = BiSentence(
        Sentence("a!", ("a", "!"), (Word("a"), Word("!"))), Sentence("x", ("x",)), "7"
    )
    drawn = LinkSet.of([Link(0, 0, label="idiom", origin="drawn")], source_nulls=[1])
    record = PairRecord(both, {"imported": AlignmentRecord(drawn, "draft", ((1, 0),))})
    header = replace(HEADER, layers=(*HEADER.layers, LayerRecord("second")))
    _, losses = written("tsv", header, [record])
    expected = ["second", "as typed", "Lemmas", "Identifiers", "not translated", "labels"]
    assert [w for w in [*expected, "origins", "Rejected", "Drafts"] if w not in losses] == []
