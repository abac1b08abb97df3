"""Finding the documents that an alignment names. A name never leads outside its folder."""

import re
from functools import cached_property
from pathlib import Path

from annotation.formats.common.base import InputFile
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import quoted
from annotation.formats.files.archives import members_of
from annotation.formats.files.decoding import TextFile
from annotation.formats.files.unpacking import Member
from annotation.formats.format import Upload
from annotation.formats.xces.alignment import GIVE_ALL, Names


class Finder:
    def __init__(self, upload: Upload, alignment: TextFile) -> None:
        self._upload = upload
        self._alignment = alignment.input

    def documents(self, names: Names, line: int) -> tuple[TextFile, TextFile]:
        source, target = map(self._look_up, names)
        if not source or not target or (source == target and names[0] != names[1]):
            cause = f"the document {quoted(names[bool(source)])} is missing. {GIVE_ALL}"
            raise FormatError(self._alignment.name, line, cause)
        options, notes = self._upload.options, self._upload.notes
        return TextFile(source, options, notes), TextFile(target, options, notes)

    @cached_property
    def _members(self) -> list[Member]:
        return members_of(InputFile(self._alignment.path, self._alignment.name))

    def _look_up(self, name: str) -> InputFile | None:
        own, steps = self._alignment, steps_of(name)
        if isinstance(own, Member):
            found = [one for one in self._members if steps_of(path_of(one))[-len(steps) :] == steps]
            return found[0] if len(found) == 1 else None
        # Only a command names a file by its path. The folder of an upload is not the user's.
        return _beside(own.path, name) if Path(own.name) == own.path else None


def _beside(alignment: Path, name: str) -> InputFile | None:
    """By its path from the alignment's folder, or else by its last name in that folder."""
    folder = alignment.parent.resolve()
    for stem in (name.removesuffix(".gz"), steps_of(name)[-1]):
        for candidate in (stem, f"{stem}.gz"):
            try:
                path = (folder / candidate).resolve()
                if path.is_relative_to(folder) and path.is_file():
                    return InputFile(path, str(path.relative_to(folder)))
            except (OSError, RuntimeError):  # A name that is too long, or a loop of links.
                continue
    return None


def path_of(file: InputFile) -> str:
    name = file.entry.filename if isinstance(file, Member) else file.name
    return "".join(filter(str.isprintable, name))


def steps_of(path: str) -> list[str]:
    return re.split(r"[/\\]", path.removeprefix("./").removesuffix(".gz"))
