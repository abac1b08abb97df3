"""Which format a file is in."""

from collections.abc import Iterable

from annotation.formats.common.errors import FormatError, choose_format
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Format
from annotation.formats.markup.roots import require_kind
from annotation.formats.registry import FORMATS
from annotation.formats.unread import refuse_structured, refuse_structured_lines

CORPUS_FORMATS = ", ".join(name for name, one in FORMATS.items() if one.can_read)
LINKS_FORMATS = ", ".join(name for name, one in FORMATS.items() if one.can_read_links)

_TABLES = ("tsv", "csv")


def binary_format(file: TextFile) -> Format | None:
    return _first_to_recognise(file, (one for one in FORMATS.values() if one.is_binary))


def recognise(file: TextFile) -> Format | None:
    """Plain text is never recognised: it is what a file is when it is nothing else."""
    textual = (one for one in FORMATS.values() if not one.is_binary and one.name != "text")
    return binary_format(file) or _first_to_recognise(file, textual)


def links_format(file: TextFile) -> Format | None:
    """The format of a file that holds links and no text."""
    found = recognise(file)
    return found if found and found.links_alone and found.links_alone.recognises(file) else None


def corpus_format(file: TextFile, target_file: TextFile | None) -> Format:
    found = recognise(file)
    for one in filter(None, (file, target_file)):
        if not binary_format(one):
            refuse_structured(one)
    if found and found.name == "xml":  # It also takes XML of no known kind, to refuse it.
        require_kind(file, found.title)
    if target_file:
        return _two_file_format(found, file, target_file)
    if found:
        return found
    if not file.sample:
        raise FormatError(file.name, None, "the file is empty")
    line, text = next(one for one in file.filled_lines() if "\t" not in one[1])
    cause = (
        f"{quoted(text)} has no tab or ||| between a source and a target. "
        "If the file holds one language, give its translation as a second file"
    )
    raise FormatError(file.name, line, cause)


def _first_to_recognise(file: TextFile, formats: Iterable[Format]) -> Format | None:
    return next((one for one in formats if one.recognises(file)), None)


def _two_file_format(found: Format | None, file: TextFile, target_file: TextFile) -> Format:
    # `id TAB text` and sentences with commas pass for tables, so only links tell those apart.
    if found and (found.name not in _TABLES or links_format(target_file)):
        return found
    found = recognise(target_file)
    if found and found.name not in _TABLES and (found.name != "naacl" or links_format(target_file)):
        cause = f"it looks like “{found.title}”, but {file.name} is plain text"
        raise FormatError(target_file.name, None, cause, choose_format(CORPUS_FORMATS))
    for one in (file, target_file):
        refuse_structured_lines(one)
    return FORMATS["text"]
