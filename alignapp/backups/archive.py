"""The backup's file: gzipped JSON lines, between a header and a checksum."""

import gzip
import hashlib
import os
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import orjson

from alignapp.backups.drafts import draft_in
from annotation.errors import UserError

FORMAT = "alignapp-backup"
VERSION = 1
"""Of this layout. The tables have their own versions: the migrations that the header lists."""

_START = b'{"format":"%s","version":' % FORMAT.encode()
_END = b'{"sha256":"'
_LONGEST_HEADER = 1 << 20
_DAMAGE = (gzip.BadGzipFile, EOFError, zlib.error)

Section = tuple[dict[str, Any], Iterable[Any]]
"""A heading, which is an object, and the lines under it, which are not."""


def write(path: Path, header: dict[str, Any], sections: Iterable[Section]) -> None:
    digest = hashlib.sha256()
    with _replacing(path) as file, gzip.GzipFile("", "wb", 2, file, mtime=0) as packed:

        def add(value: Any) -> None:
            line = orjson.dumps(value, option=orjson.OPT_APPEND_NEWLINE)
            digest.update(line)
            packed.write(line)

        add({"format": FORMAT, "version": VERSION, **header})
        for heading, lines in sections:
            add(heading)
            for line in lines:
                add(line)
        add({"sha256": digest.hexdigest()})


def is_backup(path: Path) -> bool:
    """By its first bytes alone."""
    try:
        with gzip.open(path) as file:
            return file.read(len(_START)) == _START
    except _DAMAGE:
        return False


class Archive:
    """A backup that has been read once to its end, and found whole."""

    def __init__(self, file: IO[bytes], name: str) -> None:
        self._file, self._name = file, name
        try:
            self.header = self._verified_header()
        except (*_DAMAGE, orjson.JSONDecodeError) as error:
            self._file.seek(0)
            if self._file.read(2) != b"\x1f\x8b":
                raise self._not_a_backup() from error
            raise self._damaged() from error

    def sections(self) -> Iterator[Section]:
        """Each must be read to its end before the next is asked for."""
        with self._unpacked() as file:
            file.readline()
            values = map(orjson.loads, file)
            heading = next(values)

            def lines() -> Iterator[Any]:
                nonlocal heading
                for value in values:
                    if isinstance(value, dict):
                        heading = value
                        return
                    yield value

            while "sha256" not in heading:
                yield heading, lines()

    def _verified_header(self) -> dict[str, Any]:
        with self._unpacked() as file:
            last = file.readline(_LONGEST_HEADER)
            if not last.startswith(_START):
                raise self._not_a_backup()
            header = orjson.loads(last)
            if header["version"] != VERSION:
                raise made_by_newer_version(self._name)
            digest = hashlib.sha256()
            for line in file:
                digest.update(last)
                last = line
        if last != b'%s%s"}\n' % (_END, digest.hexdigest().encode()):
            raise self._damaged()
        return header

    def _unpacked(self) -> gzip.GzipFile:
        self._file.seek(0)
        return gzip.GzipFile(fileobj=self._file, mode="rb")

    def _not_a_backup(self) -> UserError:
        return UserError(f"{self._name} is not a file that `alignapp backup` wrote.")

    def _damaged(self) -> UserError:
        return UserError(f"{self._name} is damaged or cut short. Use another copy.")


def made_by_newer_version(name: str) -> UserError:
    return UserError(f"{name} was made by a newer Alignapp. Upgrade this one first.")


@contextmanager
def _replacing(path: Path) -> Iterator[IO[bytes]]:
    """A private file that takes the path only once it is whole, and on the disk."""
    with draft_in(path.parent) as draft:
        with draft.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    folder = os.open(path.parent, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)
