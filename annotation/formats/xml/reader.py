"""Reads our XML as a corpus, or as one more layer for a stored corpus."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from annotation.bitext.languages import primary_language
from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader
from annotation.formats.common.base import Reading, Size
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Upload
from annotation.formats.markup import linked
from annotation.formats.markup.elements import line_of
from annotation.formats.markup.stream import count_end_tags
from annotation.formats.xml import stream
from annotation.formats.xml.elements import Fault
from annotation.formats.xml.records import header_of, pair_of


def read(upload: Upload) -> Reading:
    file, options = upload.file, upload.options
    linked.refuse_links_file(upload)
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
        if said and primary_language(said) != primary_language(used):
            upload.notes.append(
                f"The file's {side} language is {said}; {used} was used, as chosen."
            )
    if own.release:
        upload.notes.append(
            f"The file is the release {quoted(own.release.name)}. Its list of annotators and "
            "their agreement stay in the file, and its pairs are numbered afresh."
        )
    languages = own.source_language, own.target_language
    count = count_end_tags(file, "pair")
    return linked.as_corpus(upload, header, count, _pairs(file, header), languages)


def read_links(upload: Upload, sizes: Sequence[Size]) -> Iterator[LinkSet | None]:
    header = _header(upload.file)
    return linked.as_layer(upload, header, _pairs(upload.file, header), sizes)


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


def _pairs(file: TextFile, header: CorpusHeader) -> linked.Found:
    layers = {layer.name for layer in header.layers}
    with _faults_of(file):
        elements = stream.records(file)
        next(elements)
        document = 0
        for element in elements:
            record = pair_of(element, layers)
            if not document <= record.placement.document < max(1, len(header.documents)):
                raise Fault(element, "the pairs must follow the order of the header's documents")
            document = record.placement.document
            yield line_of(element), record
