"""From a document of any kind to its sentences."""

import re
import zipfile
from collections.abc import Iterator

from lxml import etree

from annotation.bitext.documents import Passage
from annotation.bitext.segmenting import sentences_in
from annotation.formats.common import limits
from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.documents import office, pdf, plain, subtitles, web
from annotation.formats.documents.kinds import PLAIN_TEXT, kind_of
from annotation.formats.documents.wrapping import unbroken
from annotation.formats.files.archives import entries_of
from annotation.formats.files.decoding import TextFile
from annotation.formats.files.unpacking import opened
from annotation.formats.markup.prolog import root_name
from annotation.formats.unread import refuse_structured

_SPACES = re.compile(r"[ \x00-\x1f\x85\u2028\u2029]+")
_UNSEEN = str.maketrans("", "", "\xad\ufeff\ufffe\uffff")
_AS_PAIRS = Remedy("split", "use `alignapp import_corpus`", "read it as aligned sentences")


def sentences_of(
    file: InputFile, language: str, options: ReadOptions, notes: list[str]
) -> list[Passage]:
    kind, text = kind_of(file), TextFile(file, options, notes)
    _check(file, file.path.stat().st_size, limits.DOCUMENT_BYTES, "bytes")
    if kind == PLAIN_TEXT and options.split == "lines":  # Blank ones too, to keep their numbers.
        lines = _lines(text)[: text.line_counts[0]]
        sentences = [Passage(_SPACES.sub(" ", line).strip(" ")) for line in lines]
    else:
        paragraphs = _paragraphs(text, kind, _read(text, kind, language, options.split, notes))
        sentences = [x for one in paragraphs for x in _split(one, language, options.split)]
    if not any(sentence.text for sentence in sentences):
        raise FormatError(file.name, None, "it holds no text")
    _check(file, len(sentences), limits.DOCUMENT_SENTENCES, "sentences")
    return sentences


def _split(paragraph: Passage, language: str, split: str) -> list[Passage]:
    text = _SPACES.sub(" ", unbroken(paragraph.text).translate(_UNSEEN)).strip()
    is_whole = split == "lines" or paragraph.opens == "heading"
    texts = [text] if is_whole and text else sentences_in(text, language)
    return [Passage(one, "" if at else paragraph.opens) for at, one in enumerate(texts)]


def _paragraphs(text: TextFile, kind: str, reading: Iterator[Passage]) -> list[Passage]:
    from pysubs2.exceptions import Pysubs2Error

    paragraphs, size = [], 0
    try:
        for paragraph in reading:
            size += len(paragraph.text)
            _check(text.input, size, limits.DOCUMENT_CHARACTERS, "characters")
            paragraphs.append(paragraph)
    except (etree.LxmlError, Pysubs2Error, LookupError, ValueError, AttributeError, RuntimeError):
        cause = f"it cannot be read as {kind}. It may be damaged, or protected against copying"
        raise FormatError(text.name, None, cause) from None
    return paragraphs


def _read(
    text: TextFile, kind: str, language: str, split: str, notes: list[str]
) -> Iterator[Passage]:
    if kind == PLAIN_TEXT:
        yield from plain.paragraphs_in(_lines(text), language)
    elif kind == "HTML":
        yield from web.html_paragraphs(text.whole())
    elif kind == "subtitles":
        yield from subtitles.paragraphs_in(text.whole(), is_cue_by_cue=split == "lines")
    elif kind == "PDF":
        with opened(text.input) as stream:
            yield from pdf.paragraphs_in(stream, text.name, language, notes)
    else:
        yield from _read_package(text.input, kind, notes)


def _read_package(file: InputFile, kind: str, notes: list[str]) -> Iterator[Passage]:
    unpacked = sum(entry.file_size for entry in entries_of(file))
    _check(file, unpacked, limits.DOCUMENT_BYTES, "bytes, unpacked")
    with opened(file) as stream:
        if kind == "DOCX":
            yield from office.docx_paragraphs(stream, file.name, notes)
        elif kind == "ODT":
            yield from office.odt_paragraphs(zipfile.ZipFile(stream), file.name, notes)
        else:
            yield from web.epub_paragraphs(zipfile.ZipFile(stream))


def _lines(text: TextFile) -> list[str]:
    refuse_structured(text)
    if text.start.lstrip().startswith(("<?xml", "\\id ", '{"')) or root_name(text) == "tmx":
        raise FormatError(text.name, None, "it is structured text, not a document", _AS_PAIRS)
    lines, size = [], 0
    for chunk in text.chunks():
        _check(text.input, size := size + len(chunk), limits.DOCUMENT_CHARACTERS, "characters")
        lines.append(chunk)
    return "".join(lines).removesuffix("\x1a").split("\n")


def _check(file: InputFile, size: int, limit: int, unit: str) -> None:
    if size > limit:
        cause = f"it is over a document's limit of {limit:,} {unit}. Import it in parts"
        raise FormatError(file.name, None, cause)
