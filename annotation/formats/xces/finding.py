"""Finding the documents that an alignment names. A name never leads outside its folder."""

import re
from functools import cached_property
from pathlib import Path

from annotation.formats.archives import members_of
from annotation.formats.base import InputFile
from annotation.formats.decoding import TextFile
from annotation.formats.errors import FormatError
from annotation.formats.format import Parts, Upload
from annotation.formats.markup.prolog import root_name
from annotation.formats.markup.roots import XCES_DOCUMENTS, kind_of
from annotation.formats.unpacking import Member
from annotation.formats.wording import quoted

GIVE_ALL = "Give the alignment together with its two documents, as three files or in one zip"

Names = tuple[str, str]
"""What an alignment calls its source document and its target document."""


def is_alignment(file: TextFile) -> bool:
    """Uplug wraps some alignments in the root of a document."""
    is_document = root_name(file) in XCES_DOCUMENTS and "<cesAlign" not in file.start
    return kind_of(file) == "XCES" and not is_document


def arrange(files: list[TextFile]) -> Parts | None:
    alignments = [file for file in files if is_alignment(file)]
    if not alignments:
        return None
    if len(alignments) > 1:
        cause = f"{alignments[0].name} is an XCES alignment too. Import one at a time"
        raise FormatError(alignments[1].name, None, cause)
    (alignment,) = alignments
    others = [file for file in files if file is not alignment]
    if all(file.input.path == alignment.input.path for file in others):
        # OPUS packs an alignment beside plain text too. Documents are looked up in the archive.
        return (alignment, None, None) if any(map(root_name, others)) else None
    if len(others) != 2:
        raise FormatError(alignment.name, None, f"it needs two documents. {GIVE_ALL}")
    return alignment, others[0], others[1]


class Finder:
    def __init__(self, upload: Upload, is_one_pair: bool) -> None:
        self._upload = upload
        self._is_one_pair = is_one_pair

    def documents(self, names: Names, line: int) -> tuple[TextFile, TextFile]:
        upload = self._upload
        given = [file for file in (upload.target_file, upload.links_file) if file]
        if not given:
            source, target = (self._look_up(name) for name in names)
            if source and target and (source != target or names[0] == names[1]):
                return self._text(source), self._text(target)
            given = [self._text(one) for one in self._members] if len(self._members) == 2 else []
            if not (given and self._is_one_pair):
                cause = f"the document {quoted(names[bool(source)])} is missing. {GIVE_ALL}"
                raise FormatError(upload.file.name, line, cause)
        if len(given) != 2:
            raise FormatError(upload.file.name, None, f"it needs two documents. {GIVE_ALL}")
        if not self._is_one_pair:
            cause = "it aligns more than two documents. Put it in one zip with all of them"
            raise FormatError(upload.file.name, None, cause)
        return self._in_order(names, *given)

    def _in_order(
        self, names: Names, first: TextFile, second: TextFile
    ) -> tuple[TextFile, TextFile]:
        """Files get renamed, so the closest names decide, and failing that the order given."""
        for file in (first, second):
            if not root_name(file):
                raise FormatError(file.name, None, f"it is not an XML document. {GIVE_ALL}")
        paths = _path(first.input), _path(second.input)
        if _likeness(names, paths[::-1]) > _likeness(names, paths):
            first, second, paths = second, first, paths[::-1]
        bases = [_steps(name)[-1] for name in names]
        if bases[0] == bases[1] or bases != [_steps(path)[-1] for path in paths]:
            self._upload.notes.append(
                f"{paths[0]} was taken as the document {quoted(names[0])}, and {paths[1]} as "
                f"{quoted(names[1])}: check that they are the right way round."
            )
        return first, second

    def _text(self, file: InputFile) -> TextFile:
        return TextFile(file, self._upload.options, self._upload.notes)

    @cached_property
    def _members(self) -> list[Member]:
        """The other files of the alignment's zip archive, if it is in one."""
        own = self._upload.file.input
        if not isinstance(own, Member):
            return []
        members = members_of(InputFile(own.path, own.name))
        return [member for member in members if _path(member) != _path(own)]

    def _look_up(self, name: str) -> InputFile | None:
        own, steps = self._upload.file.input, _steps(name)
        if isinstance(own, Member):
            found = [one for one in self._members if _steps(_path(one))[-len(steps) :] == steps]
            return found[0] if len(found) == 1 else None
        # Only a command names a file by its path. The folder of an upload is not the user's.
        return _beside(own.path, name) if Path(own.name) == own.path else None


def _beside(alignment: Path, name: str) -> InputFile | None:
    """By its path from the alignment's folder, or else by its last name in that folder."""
    folder = alignment.parent.resolve()
    for stem in (name.removesuffix(".gz"), _steps(name)[-1]):
        for candidate in (stem, f"{stem}.gz"):
            try:
                path = (folder / candidate).resolve()
                if path.is_relative_to(folder) and path.is_file():
                    return InputFile(path, str(path.relative_to(folder)))
            except (OSError, RuntimeError):  # A name that is too long, or a loop of links.
                continue
    return None


def _path(file: InputFile) -> str:
    name = file.entry.filename if isinstance(file, Member) else file.name
    return "".join(filter(str.isprintable, name))


def _steps(path: str) -> list[str]:
    return re.split(r"[/\\]", path.removeprefix("./").removesuffix(".gz"))


def _likeness(names: Names, paths: Names) -> tuple[int, int]:
    """How many last names are the same, then how many words the paths have in common."""
    both = list(zip(names, paths, strict=True))
    words = re.compile(r"[^\W_]+").findall
    return (
        sum(_steps(name)[-1] == _steps(path)[-1] for name, path in both),
        sum(len(set(words(name.lower())) & set(words(path.lower()))) for name, path in both),
    )
