"""Several files as one zip archive, streamed."""

import io
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, suppress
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


class Spool:
    """Bytes that wait on disk for as long as it has room, and then in memory."""

    def __init__(self, stack: ExitStack) -> None:
        self._held = bytearray()
        self._file: IO[bytes] | None = None
        with suppress(OSError):
            self._file = stack.enter_context(tempfile.TemporaryFile(buffering=0))  # noqa: SIM115
        self._has_room = True

    def write(self, data: bytes) -> None:
        self._held += data
        if self._file and self._has_room and len(self._held) >= _BLOCK_BYTES:
            try:
                del self._held[: self._file.write(self._held)]
            except OSError:
                self._has_room = False

    def blocks(self) -> Iterator[bytes]:
        if self._file:
            self._file.seek(0)
            while block := self._file.read(_BLOCK_BYTES):
                yield block
        yield bytes(self._held)


def zipped(pieces: Iterable[tuple[str, str]]) -> Iterator[bytes]:
    """A zip holds its files one after another, so all but the first wait on disk."""
    outlet = Outlet()
    with ExitStack() as stack, zipfile.ZipFile(outlet, "w") as archive:
        waiting: dict[str, Spool] = {}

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
                    waiting[name] = Spool(stack)
                waiting[name].write(text.encode())

        rest = iter(pieces)
        if start := next(rest, None):
            yield from pack(start[0], blocks_for(start[0], chain([start], rest)))
        for name, file in waiting.items():
            yield from pack(name, file.blocks())
    yield outlet.take()
