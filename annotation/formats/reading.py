"""Reading a corpus, or one more layer for a stored corpus, in any format."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import islice, zip_longest
from pathlib import Path

from annotation.bitext.records import PairRecord
from annotation.formats.arranging import arrange
from annotation.formats.common.base import InputFile, LinksReading, Reading, ReadOptions, Size
from annotation.formats.common.errors import FormatError, Remedy, choose_format
from annotation.formats.common.plausibility import doubts_about
from annotation.formats.common.slots import FoundLinks, Slot, Slots
from annotation.formats.common.wording import quoted
from annotation.formats.detection import (
    CORPUS_FORMATS,
    LINKS_FORMATS,
    corpus_format,
    links_format,
    recognise,
)
from annotation.formats.documents.kinds import refuse_documents
from annotation.formats.files.decoding import TextFile
from annotation.formats.files.names import twin_languages, with_languages
from annotation.formats.format import Format, Upload
from annotation.formats.registry import FORMATS
from annotation.formats.tables.workbook.package import is_workbook

_PAIRS_JUDGED = 200


def read_corpus(
    file: InputFile,
    target_file: InputFile | None,
    links_file: InputFile | None,
    options: ReadOptions,
) -> Reading:
    _check_options(file, options, CORPUS_FORMATS)
    options = options.with_language_tags()
    notes: list[str] = []
    if not is_workbook(file):
        refuse_documents(file, target_file, options)
    (first, second, links), claimant = arrange(file, target_file, links_file, options, notes)
    chosen = FORMATS.get(options.format or "")
    if not chosen and options.separator and not second and not recognise(first):
        chosen = FORMATS["csv"]
    # A format of links, chosen for a text that is not in it, names the links file's format.
    is_for_links = chosen and chosen.links_alone and links and not chosen.recognises(first)
    format = claimant or (None if is_for_links else chosen) or corpus_format(first, second)
    if not format.read or (format.links_alone and format.links_alone.recognises(first)):
        cause = "it holds links but no text. Import the text, with this file as its links"
        raise FormatError(first.name, None, cause)
    if not claimant:
        _check_sides(format, first, second)
    if second:
        options = with_languages(options, twin_languages(first.name, second.name), notes)

    def read_links_file(slots: Slots) -> FoundLinks:
        assert links
        own = format if format.links_alone else FORMATS["pharaoh"]
        of_links = (chosen if is_for_links else None) or _links_format(links, own)
        upload = Upload(of_links.name, links, None, None, options, notes)
        return _links_for(slots, of_links, upload)

    reading = format.read(
        Upload(format.name, first, second, links, options, notes, read_links_file)
    )
    reading.pairs = _with_doubts(reading, reading.pairs)
    return reading


@contextmanager
def read_stored_xml(content: bytes | memoryview) -> Iterator[Reading]:
    """Our own XML from a database column. It may be gzipped."""
    with tempfile.NamedTemporaryFile() as file:
        file.write(content)
        file.flush()
        options = ReadOptions(format="xml", encoding="utf-8")
        text = TextFile(InputFile(Path(file.name), "The release"), options, [])
        read = FORMATS["xml"].read
        assert read
        yield read(Upload("xml", text, None, None, options))


def _with_doubts(reading: Reading, records: Iterator[PairRecord]) -> Iterator[PairRecord]:
    first = list(islice(records, _PAIRS_JUDGED))
    languages = reading.header.source_language, reading.header.target_language
    reading.notes.extend(doubts_about([record.pair for record in first], languages))
    yield from first
    yield from records


def read_links(
    file: InputFile, sizes: Sequence[Size], options: ReadOptions, refs: Sequence[str] = ()
) -> LinksReading:
    """Read links for the pairs of a corpus, given their token counts and their identifiers."""
    _check_options(file, options, LINKS_FORMATS)
    notes: list[str] = []
    (first, second, links), format = arrange(file, None, None, options, notes)
    if not format:
        first, second, links = links or first, None, None
        format = FORMATS.get(options.format or "") or recognise(first) or FORMATS["pharaoh"]
    if not format.can_read_links:
        cause = f"a layer cannot be added from the format “{format.title}”"
        raise FormatError(file.name, None, cause, choose_format(LINKS_FORMATS))

    def slots() -> Iterator[Slot]:
        both = enumerate(zip_longest(sizes, refs), 1)
        return (Slot(number, ref or "", size) for number, (size, ref) in both)

    upload = Upload(format.name, first, second, links, options, notes)
    return LinksReading(format.name, notes, _links_for(slots, format, upload, sizes))


def _links_format(file: TextFile, otherwise: Format) -> Format:
    """Links are also taken from a file that holds the text again, such as GIZA++'s."""
    found = links_format(file) or recognise(file)
    # Links with a typo, between commas or after a tab, pass for a table.
    is_table = found and found.name in ("tsv", "csv")
    return found if found and found.can_read_links and not is_table else otherwise


def _links_for(
    slots: Slots, format: Format, upload: Upload, sizes: Sequence[Size] = ()
) -> FoundLinks:
    if format.links_alone:
        file = upload.links_file or upload.file
        return format.links_alone.read(file, slots, upload.options, upload.notes)
    assert format.read_links
    found = format.read_links(upload, sizes or [slot.size for slot in slots()])
    return found if isinstance(found, FoundLinks) else FoundLinks(found)


def _check_options(file: InputFile, options: ReadOptions, formats: str) -> None:
    if options.format and options.format not in FORMATS:
        cause = f"{quoted(options.format)} is not a known format"
        raise FormatError(file.name, None, cause, choose_format(formats))
    if options.index_base not in (None, 0, 1):
        remedy = Remedy("index_base", "use --index-base 0 or --index-base 1", "choose 0 or 1")
        raise FormatError(file.name, None, f"words cannot count from {options.index_base}", remedy)


def _check_sides(format: Format, first: TextFile, second: TextFile | None) -> None:
    if format.two_files and not second:
        cause = f"the format “{format.title}” needs a second file, with the translations"
        raise FormatError(first.name, None, cause)
    if second and not (format.two_files or format.may_have_two_files):
        cause = f"{first.name} is read as “{format.title}”, which holds both sides"
        remedy = Remedy(
            "format",
            "leave this file out, give it with --links if it holds links, or add --format text",
            "leave this file out, give it as the links if it holds links, or choose another format",
        )
        raise FormatError(second.name, None, cause, remedy)
