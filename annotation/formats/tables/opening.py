"""The rows of any table file, for readers of tables that hold something other than a corpus."""

from dataclasses import replace

from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.files.decoding import TextFile
from annotation.formats.tables.delimited import is_tabbed, text_table
from annotation.formats.tables.table import Table
from annotation.formats.tables.workbook.choice import workbook_table
from annotation.formats.tables.workbook.package import is_workbook


def open_table(file: InputFile, options: ReadOptions, notes: list[str]) -> Table:
    """TSV, CSV or XLSX, with any titles and header. `top.read_top` tells those apart."""
    if is_workbook(file):
        return workbook_table(file, options, notes)
    text = TextFile(file, options, notes)
    if is_tabbed(text):
        options = replace(options, separator=options.separator or "tab")
    return text_table(text, options, notes)
