"""Reads our XML as a corpus, or as one more layer for a stored corpus."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.base import Reading, Size
from annotation.formats.decoding import TextFile
from annotation.formats.errors import FormatError, Remedy
from annotation.formats.format import Upload
from annotation.formats.languages import language_code
from annotation.formats.matching import matched
from annotation.formats.rows import note_empty_sides
from annotation.formats.wording import LineTally, counted, quoted
from annotation.formats.xml import stream
from annotation.formats.xml.elements import Fault, line_of
from annotation.formats.xml.records import header_of, pair_of


def read(upload: Upload) -> Reading:
    file, options = upload.file, upload.options
    if upload.links_file:
        cause = f"{file.name} has its own layers. Import it alone, then add these links as a layer"
        raise FormatError(upload.links_file.name, None, cause)
    own = _header(file)
    header = replace(
        own,
        source_language=options.source_language or own.source_language,
        target_language=options.target_language or own.target_language,
    )
    for side, said, used in (
        ("source", own.source_language, header.source_language),
        ("target", own.target_language, header.target_language),
    ):
        if said and language_code(said) != language_code(used):
            upload.notes.append(
                f"The file's {side} language is {said}; {used} was used, as chosen."
            )
    if own.release:
        upload.notes.append(
            f"The file is the release {quoted(own.release.name)}. Its list of annotators and "
            "their agreement stay in the file, and its pairs are numbered afresh."
        )
    if options.swap_links or options.index_base:
        upload.notes.append("XML states how its links are numbered, so they were read as written.")

    def pairs() -> Iterator[PairRecord]:
        empty_sides = LineTally()
        for line, record in _pairs(file, header):
            if not (record.pair.source.tokens and record.pair.target.tokens):
                empty_sides.add(line)
            yield record
        note_empty_sides(empty_sides, upload.notes)

    count = stream.count_pairs(file)
    return Reading(upload.format, file.encoding, header, upload.notes, count, pairs())


def read_links(upload: Upload, sizes: Sequence[Size]) -> Iterator[LinkSet | None]:
    file = upload.file
    header = _header(file)
    names = [layer.name for layer in header.layers]
    if not names:
        raise FormatError(file.name, None, "it holds no layer")
    layer = names[0] if len(names) == 1 else upload.options.layer
    if layer not in names:
        cause = f"it holds the layers {', '.join(names)}"
        remedy = Remedy("layer", "name one with --layer", "give the new layer one of those names")
        raise FormatError(file.name, None, cause, remedy)

    def links() -> Iterator[LinkSet | None]:
        found = (
            (line, (len(one.pair.source), len(one.pair.target)), one.alignments.get(layer))
            for line, one in _pairs(file, header)
        )
        unfinished = 0
        for alignment in matched(file.name, found, sizes):
            unfinished += alignment is not None and alignment.status != "done"
            yield alignment.links if alignment and alignment.status == "done" else None
        if unfinished:
            upload.notes.append(f"Left out {counted(unfinished, 'unfinished alignment')}.")

    return links()


@contextmanager
def _faults_of(file: TextFile) -> Iterator[None]:
    try:
        yield
    except Fault as fault:
        raise FormatError(file.name, fault.line, fault.cause) from None


def _header(file: TextFile) -> CorpusHeader:
    with _faults_of(file):
        first = next(stream.records(file), None)
        if first is None or first.tag != "header":
            line = None if first is None else line_of(first)
            raise FormatError(file.name, line, "<header> must come first in <alignapp>")
        return header_of(first)


def _pairs(file: TextFile, header: CorpusHeader) -> Iterator[tuple[int, PairRecord]]:
    layers = {layer.name for layer in header.layers}
    with _faults_of(file):
        elements = stream.records(file)
        next(elements)
        for element in elements:
            yield line_of(element), pair_of(element, layers)
