"""What an import would store, worked out without storing anything."""

import re
import tempfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from annotation.actions.importing import file_starts
from annotation.actions.importing.append_checks import options_for, read_for_appending
from annotation.actions.importing.documents import FORMAT, two_documents
from annotation.actions.importing.layer import read_layer, text_beside_links
from annotation.actions.importing.sources import Files, read_parts
from annotation.actions.importing.uploads import local_files
from annotation.bitext.documents import Passage
from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, LayerRecord, PairRecord
from annotation.bitext.sentences import BiSentence
from annotation.errors import UserError
from annotation.formats.common.base import Reading, ReadOptions, TableLayout
from annotation.formats.common.plausibility import Doubt
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Format
from annotation.formats.registry import FORMATS
from annotation.models import Corpus, Upload
from annotation.queries.pair_sizes import PairSizes

PAIRS_SHOWN = 5
PAIRS_CHECKED = 2000  # A person is waiting. The import itself checks the rest.

_LANGUAGE_ATTRIBUTE = re.compile(r"""<(?:tuv|language)\s[^<>]*?lang=["']([\w-]{2,35})["']""")


@dataclass(frozen=True)
class Preview:
    format: Format
    encoding: str
    header: CorpusHeader
    count: int | None
    """None if only the start of the file was read."""
    notes: list[str]
    samples: list[tuple[BiSentence, LinkSet]]
    fully_checked: bool
    index_base: int | None = None
    languages_found: tuple[str, ...] = ()
    table: TableLayout | None = None
    documents: tuple["DocumentStart", ...] = ()

    @property
    def warnings(self) -> list[str]:
        return [note for note in self.notes if isinstance(note, Doubt)]

    @property
    def findings(self) -> list[str]:
        return [note for note in self.notes if not isinstance(note, Doubt)]


class DocumentStart(NamedTuple):
    name: str
    language: str
    sentence_count: int
    sentences: list[Passage]


_DOCUMENTS = Format(FORMAT, "Two documents", "", "", lambda file: False)


Look = Callable[[Files, ReadOptions, bool], Preview]
"""The last argument says whether the files are only the starts of the real ones."""


def preview_of(upload: Upload, options: ReadOptions, look: Look) -> Preview:
    with local_files(upload) as files:
        if not options.split and file_starts.are_large(files):
            with suppress(UserError), tempfile.TemporaryDirectory() as folder:
                starts = file_starts.starts_of(files, options, Path(folder))
                seen = look(starts.files, starts.options, True)
                notes = starts.notes + seen.notes
                return replace(
                    seen, encoding=starts.encoding, notes=notes, count=None, fully_checked=False
                )
        return look(files, options, False)


def languages_on_offer(upload: Upload) -> tuple[str, ...]:
    """Those of a TMX or an Alpheios file that cannot be read until two are chosen."""
    with suppress(UserError), local_files(upload) as files:
        start = TextFile(files["file"], ReadOptions(), []).start
        return tuple(dict.fromkeys(_LANGUAGE_ATTRIBUTE.findall(start)))
    return ()


def look_at_corpus(files: Files, options: ReadOptions, is_start: bool) -> Preview:
    return (
        _look_at_documents(files, options)
        if options.split
        else _preview(read_parts(files, options))
    )


def look_at_more_pairs(
    corpus: Corpus, files: Files, options: ReadOptions, is_start: bool
) -> Preview:
    if options.split:
        return _look_at_documents(files, options_for(corpus, options))
    return _preview(read_for_appending(corpus, files, options)[0])


def _look_at_documents(files: Files, options: ReadOptions) -> Preview:
    """Aligning them takes too long for a page, so each is shown by itself."""
    both = two_documents(files, options)
    languages = both.header.source_language, both.header.target_language
    starts = tuple(
        DocumentStart(file.name, language, len(sentences), sentences[: 2 * PAIRS_SHOWN])
        for file, language, sentences in zip(both.files, languages, both.sentences, strict=True)
    )
    notes = both.notes + both.doubts()
    return Preview(_DOCUMENTS, "", both.header, None, notes, [], True, documents=starts)


def look_at_layer(corpus: Corpus, files: Files, options: ReadOptions, is_start: bool) -> Preview:
    file = files["file"]
    text = text_beside_links(corpus, file, options)
    covered = text.count if text else file_starts.LINES
    reading = read_layer(corpus, file, PairSizes(corpus, covered if is_start else None), options)
    found = list(islice(reading.links, PAIRS_CHECKED))
    linked = [(number, links) for number, links in enumerate(found, 1) if links is not None]
    shown = dict(linked[:PAIRS_SHOWN])
    pairs = corpus.pairs.filter(position__in=shown).order_by("position")
    languages = corpus.source_language, corpus.target_language
    return Preview(
        FORMATS[reading.format],
        text.encoding if text else "",
        CorpusHeader("", *languages, layers=(LayerRecord(options.layer),)),
        len(linked) if len(found) < PAIRS_CHECKED else None,
        reading.notes,
        [(pair.bisentence, shown[pair.position]) for pair in pairs],
        len(found) < PAIRS_CHECKED,
        text.index_base if text else getattr(reading.links, "index_base", None),
        table=text.table if text else None,
    )


def _preview(reading: Reading) -> Preview:
    samples, count = [], 0
    for count, record in enumerate(islice(reading.pairs, PAIRS_CHECKED), 1):
        if count <= PAIRS_SHOWN:
            samples.append((record.pair, _first_links(record)))
    return Preview(
        FORMATS[reading.format],
        reading.encoding,
        reading.header,
        count if count < PAIRS_CHECKED else reading.count,
        reading.notes,
        samples,
        count < PAIRS_CHECKED,
        reading.index_base,
        reading.languages_found,
        reading.table,
    )


def _first_links(record: PairRecord) -> LinkSet:
    return next((alignment.links for alignment in record.alignments.values()), LinkSet())
