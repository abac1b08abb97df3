"""Values between commas, semicolons or bars, as spreadsheets save them."""

from collections.abc import Sequence

from annotation.formats.common.base import Reading, ReadOptions, Size
from annotation.formats.common.slots import FoundLinks
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Format, Upload
from annotation.formats.tables.delimited import claims_to_be_csv, text_table
from annotation.formats.tables.pairs import read_table, read_table_links
from annotation.formats.tables.separator import fits


def recognises(file: TextFile) -> bool:
    """Sentences in one language have commas too, so a comma on each line is not enough."""
    if claims_to_be_csv(file):
        return True
    return any(fit.is_evident for fit in fits(file, ReadOptions()).values())


def read(upload: Upload) -> Reading:
    return read_table(upload, text_table(upload.file, upload.options, upload.notes))


def read_links(upload: Upload, sizes: Sequence[Size]) -> FoundLinks:
    return read_table_links(upload, text_table(upload.file, upload.options, upload.notes), sizes)


FORMAT = Format(
    name="csv",
    title="Comma-separated values",
    extension=".csv",
    media_type="text/csv; charset=utf-8",
    recognises=recognises,
    read=read,
    read_links=read_links,
)
