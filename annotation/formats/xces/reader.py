"""Reads an XCES alignment with its documents: a pair for each sentence link."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing

from annotation.bitext.links import LinkSet
from annotation.bitext.records import AlignmentRecord, CorpusHeader, LayerRecord, PairRecord
from annotation.bitext.sentences import BiSentence
from annotation.formats.common.base import Reading, Size
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import counted
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Upload
from annotation.formats.markup import linked
from annotation.formats.markup.roots import require_kind
from annotation.formats.markup.sides import fixed_sides
from annotation.formats.xces.alignment import (
    GIVE_ALL,
    Names,
    Survey,
    is_alignment,
    sentence_links,
    survey_of,
)
from annotation.formats.xces.arranging import note_renamed
from annotation.formats.xces.documents import Shelf, language_of
from annotation.formats.xces.finding import Finder
from annotation.formats.xces.links import joined, targets_of, word_links

_LANGUAGE_FOLDER = re.compile(r"([a-z]{2}(?:_[A-Za-z]{2,4})?)/")  # As in OPUS.
_Find = Callable[[Names, int], tuple[TextFile, TextFile]]


def read(upload: Upload) -> Reading:
    header, count, found, languages = _open(upload)
    return linked.as_corpus(upload, header, count, found, languages)


def read_links(upload: Upload, sizes: Sequence[Size]) -> Iterator[LinkSet | None]:
    header, _, found, _ = _open(upload)
    return linked.as_layer(upload, header, found, sizes)


def _open(upload: Upload) -> tuple[CorpusHeader, int, linked.Found, list[str]]:
    alignment = upload.links_file if upload.target_file and upload.links_file else upload.file
    require_kind(alignment, "XCES")
    if not is_alignment(alignment):
        cause = f"it looks like one document of an XCES corpus. {GIVE_ALL}"
        raise FormatError(alignment.name, None, cause)
    survey = survey_of(alignment)
    find = _finder(upload, alignment, survey)
    first = find(survey.first_names, survey.first_line)
    said = [_language(file, name) for file, name in zip(first, survey.first_names, strict=True)]
    source, target, is_swapped = fixed_sides(upload, *said)
    layers = (LayerRecord(upload.options.layer),) if survey.has_word_links else ()
    header = CorpusHeader("", source, target, layers=layers)
    languages = (target, source) if is_swapped else (source, target)
    found = _pairs(upload, alignment, find, languages)
    return header, survey.links, linked.swapped(found) if is_swapped else found, said


def _finder(upload: Upload, alignment: TextFile, survey: Survey) -> _Find:
    if alignment is upload.file:
        return Finder(upload, alignment).documents
    if not survey.is_one_pair:
        cause = "it aligns more than two documents. Put it in one zip with all of them"
        raise FormatError(alignment.name, None, cause)
    note_renamed(survey.first_names, upload.both_sides(), upload.notes)
    return lambda names, line: upload.both_sides()


def _language(document: TextFile, name: str) -> str:
    folder = _LANGUAGE_FOLDER.match(name)
    return language_of(document) or (folder[1] if folder else "")


def _pairs(
    upload: Upload, alignment: TextFile, find: _Find, languages: tuple[str, str]
) -> linked.Found:
    file, options = alignment.name, upload.options
    with closing(Shelf()) as sources, closing(Shelf()) as targets:
        shelves = sources, targets
        current = None
        for line, names, link in sentence_links(alignment):
            if names != current:
                current = names
                documents = find(names, line)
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
