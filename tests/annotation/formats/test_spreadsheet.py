"""What we write, as another program reads it."""

import io

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.utils.escape import unescape

from annotation.bitext.records import AlignmentRecord, PairRecord
from annotation.bitext.sentences import BiSentence, Sentence
from annotation.formats.common.base import ReadOptions
from annotation.formats.tables import spreadsheet
from annotation.formats.tables.opening import open_table
from annotation.formats.tables.spreadsheet import CELL_UNITS, Column, write_xlsx
from tests.annotation.formats.files import linked, texts, written
from tests.annotation.formats.fixtures import HEADER, RECORDS
from tests.support.notation import links, pair


def saved(rows, name="Words"):
    losses = []
    return b"".join(write_xlsx(name, [Column("word")], rows, losses)), " ".join(losses)


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


@pytest.mark.parametrize(
    "text", ["=SUM(A1)", "+1", "@a", "1-2", "007", "TRUE", "#N/A", "<b>x</b> &", "a\x1bb", " a\r\n"]
)
def test_text_stays_text(text):
    cell = opened(saved([[text]])[0]).active["A2"]
    assert (unescape(cell.value), cell.data_type, cell.number_format) == (text, "s", "@")


def test_numbers_stay_numbers_and_cells_keep_their_columns():
    sheet = opened(saved([[3, None, 0.5, float("nan"), *[""] * 22, "far"]], "a/b:[c]")[0]).active
    assert [sheet[f"{at}2"].value for at in ("A", "B", "C", "D", "AA")] == [
        3,
        None,
        0.5,
        "nan",
        "far",
    ]
    assert sheet.title == "a b  c"


_characters = st.characters(exclude_categories=["Cs"], exclude_characters="\0\r\n")
_pieces = _characters | st.sampled_from(["_x0041_", "_x005F_", "_x00e9", "\x1b", "\uffff", "😀"])


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(_pieces, max_size=5).map("".join))
def test_any_text_reads_back(files, text):
    table = open_table(files.save("any", saved([[f"<{text}>"]])[0]), ReadOptions(), [])
    assert list(table.rows())[1][1][0] == f"<{text}>"


def test_rows_past_the_limit_of_a_sheet_run_on_to_the_next(monkeypatch):
    monkeypatch.setattr(spreadsheet, "SHEET_ROWS", 3)
    assert saved(["a", "b"])[1] == ""
    content, losses = saved(["a", "b", "c"])
    found = {sheet.title: [word for (word,) in sheet.values] for sheet in opened(content)}
    assert found == {"Words": ["word", "a", "b"], "Words 2": ["word", "c"]}
    assert "run on over 2" in losses


def test_text_past_the_limit_of_a_cell_is_cut_and_it_is_said():
    content, losses = saved([["a" * CELL_UNITS], ["a" + "😀" * (CELL_UNITS // 2 + 1)]])
    _, (whole,), (cut,) = opened(content).active.values
    assert (whole, cut) == ("a" * CELL_UNITS, "a" + "😀" * (CELL_UNITS // 2 - 1) + "…")
    assert "was cut (1 cell)" in losses


def test_a_corpus_has_a_header_and_keeps_its_languages_and_identifiers(files):
    both = BiSentence(*map(Sentence.from_tokenized, ("=SUM(A1) b", "x y 007")), "007")
    record = PairRecord(both, {"imported": AlignmentRecord(links("1-2"))})
    content, losses = written("xlsx", HEADER, [record])
    assert list(opened(content).active.values) == [
        ("source (fr)", "target (en)", "links", "id"),
        ("=SUM(A1) b", "x y 007", "1-2", "007"),
    ]
    reading = files.read(content, index_base=0)
    assert (reading.pairs, reading.header.source_language, losses) == ([record], "fr", "")


def test_a_cut_sentence_gets_no_links(files):
    alignments = {"imported": AlignmentRecord(links("0-0 1-0"))}
    content, losses = written(
        "xlsx", HEADER, [PairRecord(pair("a" * CELL_UNITS + " b", "x"), alignments), RECORDS[0]]
    )
    assert linked(files.read(content)) == [None, "1-1 2-0"]
    assert "Links were left out" in losses


def test_tsv_leaves_a_formula_as_it_is_and_warns(files):
    pairs = [("=SUM(A1)", "x"), ("a", "-1+cmd|x"), ("- Oui ( non )", "- Yes")]
    content, losses = written("tsv", HEADER, [PairRecord(pair(*one)) for one in pairs])
    assert texts(files.read(content)) == pairs
    assert "for formulas (2 pairs)" in losses
