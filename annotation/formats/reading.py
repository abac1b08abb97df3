"""Reading a corpus, or one more layer for a stored corpus, in any format."""

from collections.abc import Sequence

from annotation.formats.base import InputFile, LinksReading, Reading, ReadOptions, Size
from annotation.formats.decoding import TextFile
from annotation.formats.errors import FormatError, Remedy, choose_format
from annotation.formats.format import Format, Upload
from annotation.formats.registry import FORMATS
from annotation.formats.wording import quoted

_CORPUS_FORMATS = ", ".join(name for name, one in FORMATS.items() if one.can_read)
_LINKS_FORMATS = ", ".join(name for name, one in FORMATS.items() if one.can_read_links)


def read_corpus(
    file: InputFile,
    target_file: InputFile | None,
    links_file: InputFile | None,
    options: ReadOptions,
) -> Reading:
    _check_options(file, options, _CORPUS_FORMATS)
    notes: list[str] = []
    first = TextFile(file, options, notes)
    second = TextFile(target_file, options, notes) if target_file else None
    links = TextFile(links_file, options, notes) if links_file else None

    # With a links file, "pharaoh" names that file's format and leaves the text's to be found.
    if options.format and (FORMATS[options.format].can_read or not links):
        format = FORMATS[options.format]
    else:
        format = _detect_corpus(first, second)
    if not format.read:
        cause = "it holds links but no text. Import the text, with this file as its links"
        raise FormatError(file.name, None, cause)
    if format.two_files and not second:
        cause = f"the format “{format.title}” needs a second file, with the translations"
        raise FormatError(file.name, None, cause)
    if second and not format.two_files:
        cause = f"{file.name} is read as “{format.title}”, which holds both sides"
        remedy = Remedy(
            "format",
            "leave this file out, give it with --links if it holds links, or add --format text",
            "leave this file out, give it as the links if it holds links, or choose another format",
        )
        raise FormatError(second.name, None, cause, remedy)
    return format.read(Upload(format.name, first, second, links, options, notes))


def read_links(file: InputFile, sizes: Sequence[Size], options: ReadOptions) -> LinksReading:
    """Read links for the pairs of a corpus, whose token counts are `sizes`."""
    _check_options(file, options, _LINKS_FORMATS)
    notes: list[str] = []
    text = TextFile(file, options, notes)
    format = FORMATS[options.format] if options.format else _recognise(text) or FORMATS["pharaoh"]
    if not format.read_links:
        cause = f"a layer cannot be added from the format “{format.title}”"
        raise FormatError(file.name, None, cause, choose_format(_LINKS_FORMATS))
    upload = Upload(format.name, text, None, None, options, notes)
    return LinksReading(format.name, notes, format.read_links(upload, sizes))


def _check_options(file: InputFile, options: ReadOptions, formats: str) -> None:
    if options.format and options.format not in FORMATS:
        cause = f"{quoted(options.format)} is not a known format"
        raise FormatError(file.name, None, cause, choose_format(formats))
    if options.index_base not in (None, 0, 1):
        remedy = Remedy("index_base", "use --index-base 0 or --index-base 1", "choose 0 or 1")
        raise FormatError(file.name, None, f"words cannot count from {options.index_base}", remedy)


def _recognise(file: TextFile) -> Format | None:
    """Plain text is never recognised: it is what a file is when it is nothing else."""
    return next(
        (one for one in FORMATS.values() if one.name != "text" and one.recognises(file)), None
    )


def _detect_corpus(file: TextFile, target_file: TextFile | None) -> Format:
    found = _recognise(file)
    if target_file:
        # `id TAB text` passes for TSV, so with a second file only the links of TSV tell them apart.
        if found and (found.name != "tsv" or FORMATS["pharaoh"].recognises(target_file)):
            return found
        found = _recognise(target_file)
        if found and found.name != "tsv":
            cause = f"it looks like “{found.title}”, but {file.name} is plain text"
            raise FormatError(target_file.name, None, cause, choose_format(_CORPUS_FORMATS))
        return FORMATS["text"]
    if found:
        return found
    if not file.sample:
        raise FormatError(file.name, None, "the file is empty")
    line, text = next(one for one in file.filled_lines() if "\t" not in one[1])
    cause = f"{quoted(text)} has no tab or ||| between a source and a target. "
    if any(all(mark in line for line in file.sample[-3:]) for mark in ";,"):
        cause += "If commas or semicolons part the columns, save the table as tab-separated text. "
    cause += "If the file holds one language, give its translation as a second file"
    raise FormatError(file.name, line, cause)
