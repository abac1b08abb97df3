"""What is in Django's storage: learned models, and uploads that wait for their import."""

import base64
import tempfile
from collections.abc import Iterable, Iterator
from typing import IO

from django.core.files import File
from django.core.files.storage import default_storage

from alignapp.backups.archive import Section

BYTES_PER_LINE = 3 << 18


def dump() -> Iterator[Section]:
    for name in _names(""):
        try:
            file = default_storage.open(name)
        except FileNotFoundError:
            continue  # A model that has just been replaced. Whatever needs it trains it again.
        with file:
            yield {"file": name}, _lines(file)


def load(name: str, lines: Iterable[str]) -> bool:
    """False if it was there already, as on moving to another database in the same data folder."""
    with tempfile.TemporaryFile() as file:
        for line in lines:
            file.write(base64.b64decode(line))
        # No name is used twice, so a file can differ only by having been cut short.
        if default_storage.exists(name) and default_storage.size(name) >= file.tell():
            return False
        default_storage.delete(name)
        default_storage.save(name, File(file))
    return True


def _names(folder: str) -> Iterator[str]:
    try:
        folders, files = default_storage.listdir(folder)
    except FileNotFoundError:
        return
    yield from (f"{folder}{name}" for name in sorted(files))
    for name in sorted(folders):
        yield from _names(f"{folder}{name}/")


def _lines(file: IO[bytes]) -> Iterator[str]:
    while block := file.read(BYTES_PER_LINE):
        yield base64.b64encode(block).decode()
