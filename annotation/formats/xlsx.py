"""Excel workbooks: one sheet with a source, a target, and perhaps links and identifiers."""

from collections.abc import Iterable, Iterator, Sequence

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.common.base import Reading, Size
from annotation.formats.common.flattening import FLAT_HOLDS, spaced
from annotation.formats.common.losses import LossTally, cannot_hold
from annotation.formats.common.slots import FoundLinks
from annotation.formats.format import Format, Upload
from annotation.formats.tables import spreadsheet
from annotation.formats.tables.pairs import read_table, read_table_links
from annotation.formats.tables.table import Table
from annotation.formats.tables.workbook.choice import workbook_table
from annotation.formats.tables.workbook.package import is_workbook

_HOLDS = FLAT_HOLDS | {"ref", "metadata"}
_TOO_LONG = "Links were left out where they, or a sentence, are too long for a cell ({})."
_BLANK = "Pairs with no words on either side are empty rows, which readers skip ({})."


def read(upload: Upload) -> Reading:
    return read_table(upload, _table(upload))


def read_links(upload: Upload, sizes: Sequence[Size]) -> FoundLinks:
    return read_table_links(upload, _table(upload), sizes)


def _table(upload: Upload) -> Table:
    upload.file.encoding = ""  # A workbook has none to detect or to choose.
    return workbook_table(upload.file.input, upload.options, upload.notes)


def write(header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]) -> Iterator[bytes]:
    sides = (("source", header.source_language), ("target", header.target_language))
    columns = [
        *(spreadsheet.Column(f"{side} ({tag})" if tag else side, 60) for side, tag in sides),
        *([spreadsheet.Column("links", 40)] if header.layers else []),
        spreadsheet.Column("id", 12),
    ]
    own = len(columns) - 1
    columns += [spreadsheet.Column(name, 20) for name in header.metadata_names]

    def rows() -> Iterator[list[str]]:
        tally = LossTally(_HOLDS, losses)
        for pair, links in tally.each(header, pairs):
            cells = [spaced(pair.source), spaced(pair.target), str(links or "")]
            tally.add(_BLANK, not any(cells) and not pair.ref)
            # Links that were cut, or whose words were, would pass for a whole alignment.
            if cells[2] and not all(map(spreadsheet.fits_a_cell, cells)):
                tally.add(_TOO_LONG)
                cells[2] = ""
            metadata = dict(pair.metadata)
            yield [*cells[:own], pair.ref, *(metadata.get(x, "") for x in header.metadata_names)]

    return spreadsheet.write_xlsx("Pairs", columns, rows(), losses)


FORMAT = Format(
    name="xlsx",
    title="Excel workbook",
    extension=".xlsx",
    media_type=spreadsheet.MEDIA_TYPE,
    recognises=lambda file: is_workbook(file.input),
    read=read,
    read_links=read_links,
    write=write,
    cannot_hold=cannot_hold(_HOLDS),
    is_binary=True,
)
