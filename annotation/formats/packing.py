"""Several files as one zip archive, streamed."""

import io
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from itertools import chain
from typing import IO, Any

_BLOCK_BYTES = 1 << 16


class Outlet(io.RawIOBase):
    """Holds what the archive has written until it is sent. It cannot seek."""

    def __init__(self) -> None:
        self.held = bytearray()

    def write(self, data: Any) -> int:
        self.held += data
        return len(data)

    def take(self) -> bytes:
        taken = bytes(self.held)
        self.held.clear()
        return taken


def zipped(pieces: Iterable[tuple[str, str]]) -> Iterator[bytes]:
    """A zip holds its files one after another, so all but the first wait on disk."""
    outlet = Outlet()
    with ExitStack() as stack, zipfile.ZipFile(outlet, "w") as archive:
        waiting: dict[str, IO[bytes]] = {}

        def pack(name: str, blocks: Iterable[bytes]) -> Iterator[bytes]:
            entry = zipfile.ZipInfo(name)
            entry.compress_type = zipfile.ZIP_DEFLATED
            entry.external_attr = 0o644 << 16
            with archive.open(entry, "w", force_zip64=True) as member:
                for block in blocks:
                    member.write(block)
                    yield outlet.take()

        def blocks_for(first: str, pieces: Iterable[tuple[str, str]]) -> Iterator[bytes]:
            for name, text in pieces:
                if name == first:
                    yield text.encode()
                    continue
                if name not in waiting:
                    waiting[name] = stack.enter_context(tempfile.TemporaryFile())
                waiting[name].write(text.encode())

        rest = iter(pieces)
        if start := next(rest, None):
            yield from pack(start[0], blocks_for(start[0], chain([start], rest)))
        for name, file in waiting.items():
            yield from pack(name, _from_start(file))
    yield outlet.take()


def _from_start(file: IO[bytes]) -> Iterator[bytes]:
    file.seek(0)
    while block := file.read(_BLOCK_BYTES):
        yield block
