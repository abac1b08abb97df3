import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotation.formats.common import limits
from annotation.formats.common.base import ReadOptions
from annotation.formats.tables.opening import open_table
from tests.annotation.formats.files import linked, notes, texts

PROSE = [("Oui, merci.", "Yes, thanks."), ("Non, pas ça, Paul.", "No, not that, Paul.")]
PAIRS = [("le chat", "the cat"), ("un chien", "a dog")]


def saved(rows, separator=",", **dialect):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, **dialect).writerows(rows)
    return text.getvalue()


def named(files, content):
    return files.save("pairs.csv", content).path


@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
@pytest.mark.parametrize(("name", "separator"), [("comma", ","), ("semicolon", ";"), ("bar", "|")])
@pytest.mark.parametrize(
    "pairs",
    [
        PROSE,
        PROSE[:1],
        [("Oui, anglais, russe, latin", "Yes, all three"), *PAIRS],
        [("a , b", "x , y"), ("c , d", "z , w")],
        [("un; deux", "one; two"), ("trois; quatre", "three; four")],
        [("1,5 litre", "1.5 litres"), ("2,5 kilos", "2.5 kilos")],
    ],
)
def test_the_separator_is_found_among_punctuation(files, pairs, name, separator, quoting):
    reading = files.read(saved(pairs, separator, quoting=quoting))
    assert (reading.format, reading.table.separator, texts(reading)) == ("csv", name, pairs)


def test_two_separators_that_fit_alike_are_asked_about(files):
    content = "a,b;x\nc,d;y\n"
    error = files.refusal(content)
    assert (error.option, error.line) == ("separator", 1)
    assert "at each comma or at each semicolon" in str(error)
    assert texts(files.read(content, separator="semicolon"))[0] == ("a,b", "x")
    assert texts(files.read(content, separator=","))[0] == ("a", "b;x")
    assert files.refusal(content, separator="colon").option == "separator"


@pytest.mark.parametrize("top", ["sep=;\n", '"sep=;"\n', "source;target\n"])
def test_a_declaration_or_a_header_settles_the_separator(files, top):
    assert texts(files.read(f"{top}a,b;x\nc,d;y\n")) == [("a,b", "x"), ("c,d", "y")]


def test_a_chosen_separator_makes_any_text_a_table(files):
    assert texts(files.read("oui, merci;yes\n", separator=";")) == [("oui, merci", "yes")]


def test_one_language_with_commas_is_not_a_table(files):
    assert "second file" in str(files.refusal("Oui, merci.\nNon, merci.\n"))
    assert files.read("a,b\nc,d\n", "x,y\nz,w\n").format == "text"
    assert "no comma" in str(files.refusal(named(files, "un\ndeux\n")))


@pytest.mark.parametrize(
    "content",
    [
        "le chat , the cat\nun chien , a dog\n",
        ' "le chat" , "the cat" \n"un chien", "a dog"\n',
        "le chat;the cat;;\n;;;\n\nun chien;a dog;;\n",
        ";le chat;the cat\n;un chien;a dog\n",
        "My corpus;\n;\nle chat;the cat\nun chien;a dog\n",
        "Pets, second draft\n\nFR,EN\nle chat,the cat\nun chien,a dog\n",
        "Date:,Monday\nSource,Target\nle chat,the cat\nun chien,a dog\n",
        ",fr,en\n0,le chat,the cat\n1,un chien,a dog\n",
        'le chat,"the\tcat"\nun chien,a dog\n',
        "le chat\tthe cat\nun chien\ta dog\n",
    ],
)
def test_an_untidy_file_reads_like_a_clean_one(files, content):
    assert texts(files.read(named(files, content))) == PAIRS


@pytest.mark.parametrize("separator", [",", "\t"])
def test_a_line_break_in_a_cell_parts_words_and_lines_keep_their_numbers(files, separator):
    rows = [("le \nchat", "the\r\ncat", "1-1"), ("", "y", ""), ("a", "x", "0-0")]
    reading = files.read(saved(rows, separator), format="csv")
    assert (texts(reading)[0], linked(reading)) == (PAIRS[0], ["1-1", None, "0-0"])
    assert "empty side: line 4" in notes(reading)


def test_marks_that_do_not_enclose_a_cell_are_text(files):
    reading = files.read('"Oui" dit-il,he said "yes"\n5" de long,x\n')
    assert texts(reading) == [('"Oui" dit-il', 'he said "yes"'), ('5" de long', "x")]


@pytest.mark.parametrize(
    "rows", ['"b,y\nc,z\n', '"b,y\n"c",z\n', '"b, "c" d",y\n', '"b \\"c\\"",y\n']
)
def test_an_unclosed_quotation_mark_swallows_nothing(files, rows):
    error = files.refusal(named(files, f"a,x\n{rows}"))
    assert (error.line, "quotation mark" in error.cause) == (2, True)


def test_a_cell_of_many_lines_is_limited(files, monkeypatch):
    monkeypatch.setattr(limits, "LINE_CHARACTERS", 20)
    assert files.refusal(named(files, 'a,x\n"' + "b\n" * 11 + '",y\n')).line == 2


@pytest.mark.parametrize(
    "content", ["a,x\nb,y\nOui, merci,Thanks\n", "source,target\n\nOui, merci,Thanks\n"]
)
def test_a_bare_comma_in_a_sentence_is_refused(files, content):
    error = files.refusal(content)
    assert (error.line, "must stand in quotation marks" in error.cause) == (3, True)


def test_a_link_that_a_spreadsheet_saved_as_a_date_is_refused(files):
    error = files.refusal("a,x,0-0\nb c,y z w,02-Jan\nb c,y z,01-Jan\n")
    assert (error.line, "the date “02-Jan”" in error.cause) == (2, True)


_cells = st.text('ab ,;"|é', max_size=5)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.lists(_cells, min_size=1, max_size=3), max_size=4), st.sampled_from(",;|"))
def test_cells_are_those_that_pythons_csv_module_wrote(files, rows, separator):
    file = files.save("any", saved(rows, separator))
    table = open_table(file, ReadOptions(separator=separator), [])
    trimmed = [[cell.strip() for cell in row] for row in rows]
    assert [row for _, row in table.rows()] == [row for row in trimmed if any(row)]
