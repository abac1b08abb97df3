"""Headers and columns, which every kind of table shares."""

import json
from dataclasses import asdict

import pytest

from annotation.formats.common.base import ReadOptions, TableLayout
from annotation.formats.tables.opening import open_table
from tests.annotation.formats.files import linked, notes, texts
from tests.annotation.formats.workbooks import workbook

KINDS = {
    "tsv": lambda rows: "".join("\t".join(row) + "\n" for row in rows),
    "csv": lambda rows: "".join(";".join(row) + "\n" for row in rows),
    "xlsx": workbook,
}
WIDE = [
    ["Key", "Draft", "Wolof", "Final", "Mine"],
    ["s1", "old one", "a b", "x y", "0-1"],
    ["s2", "old two", "c", "z", "0-0"],
]
SENTENCES = [["Il pleut.", "It rains."], ["Il neige.", "It snows."]]


@pytest.fixture(params=KINDS)
def table(request):
    return KINDS[request.param]


@pytest.mark.parametrize("columns", [[3, 4, 5], ["3", "4", "5"], ["wolof", " FINAL", 5]])
def test_columns_are_picked_by_number_or_heading(files, table, columns):
    options = json.loads(json.dumps(asdict(ReadOptions(columns=columns, id_column="key"))))
    reading = files.read(table(WIDE), **options)
    assert (texts(reading), linked(reading)) == ([("a b", "x y"), ("c", "z")], ["0-1", "0-0"])
    assert [one.pair.ref for one in reading.pairs] == ["s1", "s2"]
    assert reading.table.roles == ("id", "", "source", "target", "links")
    assert reading.table.rows == tuple(map(tuple, WIDE))


def test_two_picked_columns_leave_the_links_out(files, table):
    assert files.read(table(WIDE), columns=[4, 3]).header.layers == ()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"columns": [1, 6]}, "no column 6"),
        ({"columns": [0, 1]}, "no column 0"),
        ({"columns": ["Wolof", "French"]}, "no column is headed “French”"),
        ({"columns": [2, 2]}, "column 2 has two roles"),
        ({"columns": [2, 3], "id_column": 3}, "column 3 has two roles"),
        ({"columns": [2]}, "1 column cannot"),
    ],
)
def test_a_wrong_pick_is_explained_beside_the_first_rows(files, table, options, cause):
    error = files.refusal(table(WIDE), **options)
    assert (error.option, cause in error.cause) == ("columns", True)
    assert error.table.rows == tuple(map(tuple, WIDE))


def test_an_error_in_the_links_carries_the_layout(files, table):
    error = files.refusal(table([["a b c", "x y z", "1-1"]]))
    assert (error.option, error.table.roles) == ("index_base", ("source", "target", "links"))


def test_a_layer_comes_from_the_picked_column(files, table):
    content = table([["a b", "x y", "0-0", "0-1"]])
    assert str(files.layer(content, [(2, 2)], columns=[1, 2, 4])[0]) == "0-1"


def test_an_unknown_header_is_noted_until_the_user_says_what_it_is(files, table):
    content = table([["Before", "After"], *SENTENCES])
    assert "If it names the columns" in notes(files.read(content))
    assert files.read(content, has_header=True).count == 2
    assert "names the columns" not in notes(files.read(content, has_header=False))
    assert "names the columns" not in notes(files.read(table(SENTENCES)))


def test_a_header_can_be_declared_a_pair(files, table):
    reading = files.read(table([["source", "target"], *SENTENCES]), has_header=False)
    assert (reading.count, reading.table.has_header) == (3, False)


@pytest.mark.parametrize(
    "header",
    [["Row", "Before", "After"], ["#", "Column1", "Column2"], ["ID", "Quelle", "Übersetzung"]],
)
def test_a_header_is_evident_above_identifiers(files, table, header):
    reading = files.read(table([header, ["1", *SENTENCES[0]], ["2", *SENTENCES[1]]]))
    assert texts(reading) == list(map(tuple, SENTENCES))


def test_identifiers_that_look_like_links_are_known_by_their_heading(files, table):
    reading = files.read(table([["id", "fr", "en"], ["1-1", *SENTENCES[0]]]))
    assert (reading.pairs[0].pair.ref, reading.header.layers) == ("1-1", ())


@pytest.mark.parametrize(
    "rows",
    [
        [["id", "target", "links"], ["1", "x", "0-0"]],
        [[number, "x y", "0-0"] for number in "123"],
    ],
)
def test_identifiers_do_not_stand_in_for_a_missing_side(files, table, rows):
    assert "identifiers and one language" in files.refusal(table(rows)).cause
    assert texts(files.read(table(rows), columns=[1, 2, 3]))[0][0] == "1"


def test_languages_on_every_row_are_neither_a_header_nor_sentences(files, table):
    reading = files.read(table([["fr", "en", *one] for one in SENTENCES]))
    assert texts(reading) == list(map(tuple, SENTENCES))


def test_the_languages_come_from_the_picked_columns(files, table):
    rows = [["Source (wol)", "DEUTSCH", "fr-CA"], ["muus", "Katze", "chat"]]
    reading = files.read(table(rows), columns=[3, 1])
    assert (reading.header.source_language, reading.header.target_language) == ("fr", "wo")
    assert reading.languages_found == ("wo", "de", "fr")
    assert "source is wo, not nl" in notes(files.read(table(rows), source_language="nl"))


def test_the_chosen_direction_is_taken_unless_the_header_names_the_source(files, table):
    languages = {"source_language": "en", "target_language": "fr"}
    either_way = files.read(table([["fr", "en"], *SENTENCES]), **languages)
    assert texts(either_way)[0] == ("It rains.", "Il pleut.")
    content = table([["source (fr)", "target (en)"], *SENTENCES])
    assert "--columns 2 1" in str(files.refusal(content, **languages))
    assert texts(files.read(content, columns=[2, 1], **languages))[0] == ("It rains.", "Il pleut.")


def test_the_layout_leaves_out_titles_and_cuts_long_cells(files):
    reading = files.read("Title\n\nfr\ten\n" + f"{'a' * 300}\tx\n" * 9)
    rows = (("fr", "en"), *[("a" * 200 + "…", "x")] * 5)
    assert reading.table == TableLayout("tab", True, ("source", "target"), rows)


def test_any_table_file_gives_its_rows(files, table):
    rows = open_table(files.save("any", table(WIDE)), ReadOptions(), []).rows()
    assert list(rows) == list(enumerate(WIDE, 1))
