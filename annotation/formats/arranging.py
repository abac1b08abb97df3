"""Which of an import's files, given apart or in a zip, is the text, its target and its links."""

from itertools import combinations

from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.detection import binary_format, links_format, recognise
from annotation.formats.files.archives import is_archive, members_of
from annotation.formats.files.decoding import TextFile
from annotation.formats.files.names import (
    any_twin_languages,
    source_first,
    twin_languages,
    with_languages,
)
from annotation.formats.format import Format, Parts
from annotation.formats.registry import FORMATS

_MAX_FILES = 10
"""More are not even looked at, as each costs a pass to find its encoding."""
_NAMES_SHOWN = 5


def arrange(
    file: InputFile,
    target_file: InputFile | None,
    links_file: InputFile | None,
    options: ReadOptions,
    notes: list[str],
) -> tuple[Parts, Format | None]:
    """The parts, and the format that claimed them if one did."""
    is_zip = is_archive(file) and not binary_format(TextFile(file, options, notes))
    inputs = source_first(members_of(file), options) if is_zip else [file]
    inputs += filter(None, (target_file, links_file))
    if len(inputs) > _MAX_FILES:
        raise _too_many(file, inputs)
    # Languages choose the code page, for which their order does not matter.
    for_decoding = with_languages(options, any_twin_languages(inputs), [])
    files = [TextFile(one, for_decoding, notes) for one in inputs]
    links = files[-1] if links_file else None

    parts, format = _claimed(files, options)
    if parts and parts[1:] == (None, None):  # The format finds the other files by itself.
        return parts, format
    if not parts:
        if is_zip and not links and len(files) > 1:
            links = next(filter(links_format, files), None)
        texts = [one for one in files if one is not links]
        if is_zip and len(texts) == 3:
            texts = _two_languages(texts) or texts
        if len(texts) > 2:
            raise _too_many(file, inputs)
        parts = texts[0], texts[1] if len(texts) == 2 else None, links
    if is_zip and len(files) > 1:
        notes.append(f"From {file.name}: {_roles(parts)}.")
    if unused := [one.name for one in files if one not in parts]:
        notes.append(f"Not read: {', '.join(unused)}.")
    return parts, format


def _claimed(files: list[TextFile], options: ReadOptions) -> tuple[Parts | None, Format | None]:
    if len(files) > 1:
        formats = [FORMATS[options.format]] if options.format else map(recognise, files)
        texts = [file for file in files if not binary_format(file)]
        for format in formats:
            if not (format and format.arrange and any(map(format.recognises, texts))):
                continue
            if parts := format.arrange(files):
                return parts, format
    return None, None


def _two_languages(files: list[TextFile]) -> list[TextFile] | None:
    """OPUS packs `news.fr` and `news.en` with a third file, of identifiers."""
    twins = [[a, b] for a, b in combinations(files, 2) if twin_languages(a.name, b.name)]
    return twins[0] if len(twins) == 1 and not any(map(links_format, files)) else None


def _roles(parts: Parts) -> str:
    roles = ("the source" if parts[1] else "the text", "the target", "the links")
    named = zip(parts, roles, strict=True)
    return ", ".join(f"{file.name} was read as {role}" for file, role in named if file)


def _too_many(file: InputFile, inputs: list[InputFile]) -> FormatError:
    names = ", ".join(one.name for one in inputs[:_NAMES_SHOWN])
    cause = (
        f"it is unclear which of {len(inputs):,} files to read "
        f"({names}{', …' if len(inputs) > _NAMES_SHOWN else ''}). "
        "Unpack it, and give the text, its translation and its links alone"
    )
    return FormatError(file.name, None, cause)
