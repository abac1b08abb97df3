"""Tab-separated values: source, target, and perhaps links or an identifier."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.common.base import Reading, ReadOptions, Size
from annotation.formats.common.flattening import FLAT_HOLDS, flatten
from annotation.formats.common.losses import cannot_hold
from annotation.formats.common.slots import FoundLinks
from annotation.formats.common.wording import counted
from annotation.formats.format import Format, Upload
from annotation.formats.tables.delimited import is_tabbed, text_table
from annotation.formats.tables.header import read_header
from annotation.formats.tables.pairs import read_table, read_table_links
from annotation.formats.tables.table import Table

# A dash that opens speech is too common to warn of, and alone it runs nothing.
_FORMULA = re.compile(r"[=+@]|-.*(?:\w\(|\|)")


def read(upload: Upload) -> Reading:
    return read_table(upload, _table(upload))


def read_links(upload: Upload, sizes: Sequence[Size]) -> FoundLinks:
    return read_table_links(upload, _table(upload), sizes)


def _table(upload: Upload) -> Table:
    options = replace(upload.options, separator=upload.options.separator or "tab")
    return text_table(upload.file, options, upload.notes)


def write(header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]) -> Iterator[str]:
    """Text is never changed to disarm a formula: aligners read this, and count its tokens."""
    width = 3 if header.layers else 2
    languages = ReadOptions(None, header.source_language, header.target_language)
    formulas = 0
    for position, pair in enumerate(flatten(header, pairs, losses)):
        if position == 0 and read_header(pair, languages):  # Or this pair would pass for one.
            yield "\t".join(("source", "target", "links")[:width]) + "\n"
        formulas += bool(_FORMULA.match(pair.source) or _FORMULA.match(pair.target))
        yield "\t".join(pair[:width]) + "\n"
    if formulas:
        losses.append(
            f"A spreadsheet would take some sentences for formulas ({counted(formulas, 'pair')}). "
            "To open the corpus in one, export it as XLSX."
        )


FORMAT = Format(
    name="tsv",
    title="Tab-separated values",
    extension=".tsv",
    media_type="text/tab-separated-values; charset=utf-8",
    recognises=is_tabbed,
    read=read,
    read_links=read_links,
    write=write,
    cannot_hold=cannot_hold(FLAT_HOLDS),
)
