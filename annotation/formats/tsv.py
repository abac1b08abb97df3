"""Tab-separated values: source, target, and perhaps links or an identifier."""

import re
from collections.abc import Iterable, Iterator, Sequence

from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.base import Reading, ReadOptions, Size
from annotation.formats.decoding import TextFile
from annotation.formats.errors import FormatError
from annotation.formats.flattening import flatten
from annotation.formats.format import Format, Upload
from annotation.formats.link_notation import LinkLine, read_link_lines
from annotation.formats.matching import matched
from annotation.formats.rows import Rows, read_rows
from annotation.formats.table import read_table
from annotation.formats.table_header import read_header

_QUOTED_CELL = re.compile(r'"(?:[^"]|"")*+"')


def recognises(file: TextFile) -> bool:
    tabbed = sum("\t" in line for line in file.sample)
    return tabbed > 0 and (2 * tabbed >= len(file.sample) or ".tsv" in file.name.lower())


def read(upload: Upload) -> Reading:
    return read_rows(*_table(upload))


def read_links(upload: Upload, sizes: Sequence[Size]) -> Iterator[LinkSet | None]:
    name = upload.file.name
    _, rows = _table(upload)
    if not rows.have_links:
        raise FormatError(name, None, "it has no column of links")

    def lines() -> Iterator[LinkLine]:
        return matched(name, ((one.line, one.size, one) for one in rows.link_lines()), sizes)

    return read_link_lines(name, lines, upload.options, upload.notes)


def _table(upload: Upload) -> tuple[Upload, Rows]:
    is_quoted = _is_quoted(upload.file)
    if is_quoted:
        upload.notes.append(
            "Quotation marks around whole cells, as spreadsheets add, were removed."
        )

    def cells() -> Iterator[tuple[int, list[str]]]:
        for number, line in upload.file.lines():
            row = [cell.strip(" ") for cell in line.split("\t")]
            if is_quoted:
                row = [_unquoted(cell) for cell in row]
            if any(row):
                yield number, row

    return read_table(upload, cells)


def _unquoted(cell: str) -> str:
    return cell[1:-1].replace('""', '"').strip(" ") if cell.startswith('"') else cell


def _is_quoted(file: TextFile) -> bool:
    """A quotation mark is text, unless the whole file quotes its cells as a spreadsheet does."""
    lines = quoted_lines = needless = bare_commas = with_commas = 0
    has_doubled = False
    for _, line in file.filled_lines():
        lines += 1
        if '"' not in line:
            bare_commas += "," in line
            continue
        quoted_cells = 0
        for cell in (cell.strip(" ") for cell in line.split("\t")):
            if '"' not in cell:
                bare_commas += "," in cell
                continue
            if not _QUOTED_CELL.fullmatch(cell) or (cell[1] == cell[-2] == " "):
                return False
            quoted_cells += 1
            has_doubled |= '""' in cell[1:-1]
            with_commas += "," in cell
            needless += "," not in cell
        quoted_lines += quoted_cells >= 2
    # Excel quotes exactly the cells that hold a comma; other programs quote every cell of text.
    quotes_commas = with_commas > 2 and not needless and not bare_commas
    return has_doubled or quotes_commas or quoted_lines == lines > 1


def write(header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]) -> Iterator[str]:
    width = 3 if header.layers else 2
    languages = ReadOptions(None, header.source_language, header.target_language)
    for position, pair in enumerate(flatten(header, pairs, losses)):
        if position == 0 and read_header(pair, languages):  # Or this pair would pass for one.
            yield "\t".join(("source", "target", "links")[:width]) + "\n"
        yield "\t".join(pair[:width]) + "\n"


FORMAT = Format(
    name="tsv",
    title="Tab-separated values",
    extension=".tsv",
    media_type="text/tab-separated-values; charset=utf-8",
    recognises=recognises,
    read=read,
    read_links=read_links,
    write=write,
)
