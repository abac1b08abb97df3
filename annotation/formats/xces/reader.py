"""Reads an XCES alignment with its documents: a pair for each sentence link."""

import re
from collections.abc import Iterator, Sequence
from contextlib import closing
from typing import NamedTuple

from annotation.bitext.links import LinkSet
from annotation.bitext.records import AlignmentRecord, CorpusHeader, LayerRecord, PairRecord
from annotation.bitext.sentences import BiSentence
from annotation.formats.base import Reading, Size
from annotation.formats.decoding import TextFile
from annotation.formats.errors import FormatError
from annotation.formats.format import Upload
from annotation.formats.markup import linked
from annotation.formats.markup.elements import Element, child, inherited, line_of
from annotation.formats.markup.roots import require_kind
from annotation.formats.markup.sides import fixed_sides
from annotation.formats.markup.stream import records
from annotation.formats.wording import counted
from annotation.formats.xces.documents import Shelf, language_of
from annotation.formats.xces.finding import GIVE_ALL, Finder, Names, is_alignment
from annotation.formats.xces.links import joined, targets_of, word_links

_LANGUAGE_FOLDER = re.compile(r"([a-z]{2}(?:_[A-Za-z]{2,4})?)/")  # As in OPUS.


class _Survey(NamedTuple):
    links: int
    has_word_links: bool
    is_one_pair: bool
    first_line: int
    first_names: Names


def read(upload: Upload) -> Reading:
    header, count, found, languages = _open(upload)
    return linked.as_corpus(upload, header, count, found, languages)


def read_links(upload: Upload, sizes: Sequence[Size]) -> Iterator[LinkSet | None]:
    header, _, found, _ = _open(upload)
    return linked.as_layer(upload, header, found, sizes)


def _open(upload: Upload) -> tuple[CorpusHeader, int, linked.Found, list[str]]:
    require_kind(upload.file, "XCES")
    if not is_alignment(upload.file):
        cause = f"it looks like one document of an XCES corpus. {GIVE_ALL}"
        raise FormatError(upload.file.name, None, cause)
    survey = _survey(upload.file)
    finder = Finder(upload, survey.is_one_pair)
    first = finder.documents(survey.first_names, survey.first_line)
    said = [_language(file, name) for file, name in zip(first, survey.first_names, strict=True)]
    source, target, is_swapped = fixed_sides(upload, *said)
    layers = (LayerRecord(upload.options.layer),) if survey.has_word_links else ()
    header = CorpusHeader("", source, target, layers=layers)
    languages = (target, source) if is_swapped else (source, target)
    found = _pairs(upload, finder, languages)
    return header, survey.links, linked.swapped(found) if is_swapped else found, said


def _language(document: TextFile, name: str) -> str:
    folder = _LANGUAGE_FOLDER.match(name)
    return language_of(document) or (folder[1] if folder else "")


def _links(file: TextFile) -> Iterator[tuple[int, Names, Element]]:
    for link in records(file, ("link", "sentLink")):
        yield line_of(link), (inherited(link, "fromDoc"), inherited(link, "toDoc")), link


def _survey(file: TextFile) -> _Survey:
    count, has_word_links, is_one_pair = 0, False, True
    first = None
    for line, names, link in _links(file):
        if inherited(link, "targType") == "w":
            cause = "its <link>s join words, not sentences. Only a <wordLink> can join words"
            raise FormatError(file.name, line, cause)
        first = first or (line, names)
        count += 1
        has_word_links = has_word_links or child(link, "wordLink") is not None
        is_one_pair = is_one_pair and names == first[1]
    if first is None:
        raise FormatError(file.name, None, "it holds no sentence links")
    return _Survey(count, has_word_links, is_one_pair, *first)


def _pairs(upload: Upload, finder: Finder, languages: tuple[str, str]) -> linked.Found:
    file, options = upload.file.name, upload.options
    with closing(Shelf()) as sources, closing(Shelf()) as targets:
        shelves = sources, targets
        current = None
        for line, names, link in _links(upload.file):
            if names != current:
                current = names
                documents = finder.documents(names, line)
                for shelf, name, document in zip(shelves, names, documents, strict=True):
                    shelf.open(name, document)
            source, target = (
                joined(file, line, shelf, ids, language, options.tokenized)
                for shelf, ids, language in zip(
                    shelves, targets_of(file, link), languages, strict=True
                )
            )
            pair = BiSentence(source.sentence, target.sentence, link.get("n") or link.get("id", ""))
            links = word_links(file, link, source, target)
            alignments = {options.layer: AlignmentRecord(links)} if links else {}
            yield linked.checked(file, line, PairRecord(pair, alignments))
        if unused := sum(shelf.count_unused() for shelf in shelves):
            upload.notes.append(f"Left out {counted(unused, 'sentence')} that no link names.")
        if any(shelf.has_other_tags for shelf in shelves):
            upload.notes.append("Tags were left out, as they are not Universal Dependencies tags.")
