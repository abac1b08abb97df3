"""What an import would store, worked out without storing anything."""

import itertools
from dataclasses import dataclass

from annotation.actions.import_sources import read_parts
from annotation.actions.uploads import local_files
from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.sentences import BiSentence
from annotation.formats.base import ReadOptions
from annotation.formats.registry import FORMATS
from annotation.models import Upload

PAIRS_SHOWN = 5
PAIRS_CHECKED = 2000  # A person is waiting. The import itself checks the rest.


@dataclass(frozen=True)
class Preview:
    format: str
    encoding: str
    header: CorpusHeader
    count: int
    notes: list[str]
    samples: list[tuple[BiSentence, LinkSet]]
    fully_checked: bool


def preview_of(upload: Upload, options: ReadOptions) -> Preview:
    with local_files(upload) as files:
        reading = read_parts(files, options)
        records = list(itertools.islice(reading.pairs, PAIRS_CHECKED))
    fully_checked = len(records) < PAIRS_CHECKED
    return Preview(
        FORMATS[reading.format].title,
        reading.encoding,
        reading.header,
        len(records) if fully_checked else reading.count,
        reading.notes,
        [(record.pair, _first_links(record)) for record in records[:PAIRS_SHOWN]],
        fully_checked,
    )


def _first_links(record: PairRecord) -> LinkSet:
    return next((alignment.links for alignment in record.alignments.values()), LinkSet())
