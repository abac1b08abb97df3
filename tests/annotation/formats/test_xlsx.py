import gzip
import random
import zipfile
from datetime import date, time

import pytest

from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from annotation.formats.tables.workbook import strings
from tests.annotation.formats.files import linked, notes, texts
from tests.annotation.formats.workbooks import (
    SHEET,
    STRINGS,
    Calculated,
    Styled,
    edited,
    packed,
    parts_of,
    workbook,
)

PAIRS = [("le chat", "the cat"), ("un chien", "a dog")]
BOOK = workbook(PAIRS)
SECOND_OF_JANUARY = date(2025, 1, 2)


@pytest.mark.parametrize(
    "content",
    [
        gzip.compress(BOOK),
        packed({"pairs.xlsx": BOOK}),
        workbook([["Pets"], [], [None, "FR ", " En"], *([None, *one] for one in PAIRS)]),
        workbook([["Pets"], [], PAIRS[0], [" "], [" un chien", "a\r\ndog "]]),
        workbook(PAIRS, options={"in_memory": False, "constant_memory": True}),
        edited(BOOK, SHEET, 'ref="A1:B2"', 'ref="A1"'),
        edited(edited(BOOK, SHEET, ' r="B1"', ""), SHEET, ' r="2"', ""),
        edited(BOOK, STRINGS, "<t>le chat</t>", "<r><t>le </t></r><r><t>chat</t></r>"),
        edited(BOOK, STRINGS, "chat</t>", 'chat</t><rPh sb="0" eb="1"><t>ネコ</t></rPh>'),
        edited(BOOK, STRINGS, "<t>le chat</t>", '<x:t xmlns:x="x">le_x0020_chat</x:t>'),
    ],
    ids=lambda _: "",
)
def test_a_workbook_reads_alike_however_it_is_saved(files, content):
    reading = files.read(content)
    assert (reading.format, texts(reading)) == ("xlsx", PAIRS)


def test_an_empty_cell_is_an_empty_side_on_its_own_row(files):
    reading = files.read(workbook([PAIRS[0], [], ["seul"], PAIRS[1]]))
    assert (texts(reading)[1], "line 3" in notes(reading)) == (("seul", ""), True)


@pytest.mark.parametrize(
    ("cell", "text", "kind"),
    [
        (25, "25", "number"),
        (0.1 + 0.2, "0.3", "number"),
        (Styled(7, "000"), "007", "number"),
        (Styled(1.5, "0.00"), "1.50", "number"),
        (Styled(0.07, "0%"), "7%", "number"),
        (Styled(3, '[Red]0" days"'), "3", "number"),
        (Styled(SECOND_OF_JANUARY, "dd/mm/yyyy"), "2025-01-02", "date"),
        (Styled(time(9, 30), "h:mm"), "09:30", "date"),
        (Calculated('=UPPER("a")', "A"), "A", "formula"),
        (Calculated("=oui", "#NAME?"), "=oui", "formula"),
        (Calculated("=SUM(A1)", ""), "=SUM(A1)", "formula"),
    ],
)
def test_a_cell_that_is_not_text_is_read_as_shown_and_noted(files, cell, text, kind):
    reading = files.read(workbook([*PAIRS, ["a", cell]]))
    assert texts(reading)[2] == ("a", text)
    assert f"Column 2 holds 1 {kind}, on line 3" in notes(reading)


def test_dates_may_count_from_1904(files):
    content = workbook([*PAIRS, ["a", Styled(SECOND_OF_JANUARY, 14)]], options={"date_1904": True})
    assert texts(files.read(content))[2] == ("a", "2025-01-02")


def test_numbers_serve_as_identifiers(files):
    reading = files.read(workbook([[number, *one] for number, one in enumerate(PAIRS, 1)]))
    assert [one.pair.ref for one in reading.pairs] == ["1", "2"]
    assert "holds" not in notes(reading)


@pytest.mark.parametrize("number_format", [16, 56])  # The last is Japanese Excel's.
def test_a_link_that_became_a_date_is_never_lost_silently(files, number_format):
    spoiled = ["a b", "x y z", Styled(SECOND_OF_JANUARY, 14)]

    def saved(rows):
        return edited(
            workbook(rows), "xl/styles.xml", 'numFmtId="14"', f'numFmtId="{number_format}"'
        )

    for first in (["a", "x", "0-0"], ["source", "target", "links"]):
        error = files.refusal(saved([first, spoiled, spoiled]))
        assert (error.line, "turns a link such as 1-2 into one" in error.cause) == (2, True)
    reading = files.read(saved([spoiled, spoiled]))
    assert (linked(reading), "Column 3 holds dates" in notes(reading)) == ([None, None], True)


def test_the_only_sheet_with_a_table_is_read(files):
    content = workbook(
        About=[["By the lab"]], Old=[("a", "x")], Pets=PAIRS, Empty=[], hidden=["Old"]
    )
    reading = files.read(content)
    assert (texts(reading), reading.table.sheet) == (PAIRS, "Pets")
    assert "Left out: “About”, “Old”, “Empty”" in notes(reading)
    headed = workbook(About=[("Made by", "the lab")], Pets=[("fr", "en"), *PAIRS])
    assert texts(files.read(headed)) == PAIRS


def test_one_of_several_tables_must_be_chosen(files):
    content = workbook(Train=[("a", "x")], Test=PAIRS)
    for error in (files.refusal(content), files.refusal(content, sheet="Dev")):
        assert (error.option, error.table.sheets) == ("sheet", ("Train", "Test"))
    assert (
        texts(files.read(content, sheet="test")) == texts(files.read(content, sheet="2")) == PAIRS
    )


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (workbook([]), "no sentence pairs"),
        (workbook([["un"], ["deux"]]), "one column"),
        (BOOK[:-200], "damaged or cut short"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "XLS workbook, or has a password"),
        (packed({"notes.txt": "a"}), "not an XLSX workbook"),
        (packed(parts_of(BOOK), zipfile.ZIP_BZIP2), "damaged"),
        (edited(BOOK, STRINGS, "<sst", '<!DOCTYPE sst [<!ENTITY a "b">]><sst'), "DOCTYPE"),
        (edited(BOOK, STRINGS, "chat", "_x0000_"), "NUL"),
        (edited(BOOK, SHEET, "<v>0</v>", "<v>-1</v>"), "damaged"),
        (edited(BOOK, SHEET, 'r="B1"', 'r="XFD1"'), "limit of 1,000 columns"),
        (edited(BOOK, SHEET, "<sheetData>", "<a>" * 99), "nested over the limit"),
        (edited(BOOK, SHEET, "<sheetData>", f"<!--{' ' * 2_000_000}--><sheetData>"), "unlike"),
        (edited(BOOK, STRINGS, "chat", "a" * 1_000_000), "limit of 1,000,000 characters"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_workbook_is_refused(files, content, cause):
    assert cause in str(files.refusal(files.save("pairs.xlsx", content).path))


def test_a_bomb_is_refused_by_its_parts_or_by_the_text_that_its_cells_share(files, monkeypatch):
    monkeypatch.setattr(limits, "FREELY_PACKED_BYTES", 100_000)
    padded = edited(BOOK, SHEET, "<sheetData>", " " * 3_000_000 + "<sheetData>")
    for content in (padded, workbook([["a" * 30_000, "b"]] * 100)):
        assert "times its size" in str(files.refusal(content, format="xlsx"))


def test_shared_strings_are_limited(files, monkeypatch):
    monkeypatch.setattr(strings, "SHARED_STRINGS", 4)
    assert texts(files.read(BOOK)) == PAIRS
    monkeypatch.setattr(strings, "SHARED_STRINGS", 3)
    assert "limit of 3 different texts" in str(files.refusal(BOOK))


def test_damage_inside_the_archive_gives_pairs_or_an_explanation(files):
    """Damage to the archive's bytes is caught by its checksums, and never reaches the XML."""
    rows = [[1, "a", "x", "0-0"], [2, Styled(1.5, "0%"), Calculated("=A1", 1), Styled(4, 16)]]
    parts = parts_of(workbook(rows))
    read = [name for name in parts if not name.startswith(("docProps", "xl/theme", "["))]
    chance, outcomes = random.Random(0), set()
    for _ in range(300):
        victim = chance.choice([*read, SHEET, SHEET])
        pieces = parts[victim].split(chance.choice([b'"', b">"]) if victim == SHEET else b'"')
        old = chance.choice([piece for piece in pieces if piece])
        new = chance.choice(
            [b"", b"-1", b"1e999", b"nan", b"9" * 30, b"s", b"e", b"../..", b"\xe9"]
        )
        damaged = parts[victim].replace(old, new + b"</v" * old.endswith(b"</v"), 1)
        try:
            outcomes.add(bool(files.read(packed(parts | {victim: damaged}), columns=[2, 3]).pairs))
        except FormatError as error:
            outcomes.add(len(str(error).splitlines()) == 1 and "refused")
    assert outcomes == {True, "refused"}
