"""The bytes of a file: plain, gzipped, or in a zip archive. Nothing is unpacked to disk."""

import gzip
import zipfile
import zlib
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import IO, cast

from annotation.formats.common import limits
from annotation.formats.common.base import InputFile
from annotation.formats.common.errors import FormatError

_BLOCK_BYTES = 1 << 16
_GZIP_SIGNATURE = b"\x1f\x8b"
_TAR_SIGNATURES, _TAR_SIGNATURE_AT = (b"ustar\0", b"ustar  \0"), 257
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or an office document",
    b"\xd0\xcf\x11\xe0": "an office document",
    b"%PDF-": "a PDF document",
    b"{\\rtf": "a rich text document",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
    b"\xfd7zXZ": "an xz archive",
    b"7z\xbc\xaf": "a 7z archive",
    b"BZh91AY": "a bzip2 archive",
    _GZIP_SIGNATURE: "gzipped twice",
}


@dataclass(frozen=True, slots=True)
class Member(InputFile):
    """A file inside the zip archive at `path`."""

    entry: zipfile.ZipInfo


@contextmanager
def opened(file: InputFile) -> Iterator[IO[bytes]]:
    """A stream that can seek. A fault in reading it becomes a FormatError."""
    kind = "zip" if isinstance(file, Member) else "gzip"
    try:
        with ExitStack() as stack:
            stream: IO[bytes] = stack.enter_context(file.path.open("rb"))
            if isinstance(file, Member):
                stream = stack.enter_context(_open_member(stream, file.entry))
            is_gzipped = stream.read(2) == _GZIP_SIGNATURE
            stream.seek(0)
            yield cast("IO[bytes]", gzip.GzipFile(fileobj=stream)) if is_gzipped else stream
    except (gzip.BadGzipFile, zipfile.BadZipFile, EOFError, zlib.error):
        cause = f"the {kind} archive is damaged or cut short"
        raise FormatError(file.name, None, cause) from None
    except OSError as error:
        cause = f"it cannot be opened ({error.strerror or error})"
        raise FormatError(file.name, None, cause) from None


def blocks_of(file: InputFile) -> Iterator[bytes]:
    size = 0
    with opened(file) as stream:
        on_disk = file.path.stat().st_size
        gzipped = stream.fileobj if isinstance(stream, gzip.GzipFile) else None
        while block := stream.read(_BLOCK_BYTES):
            if not size:
                _require_text(file, block)
            size += len(block)
            # By the part read so far, or a bomb could hide behind padding.
            packed = min(on_disk, cast("IO[bytes]", gzipped).tell()) if gzipped else on_disk
            check_size(file.name, size, packed)
            yield block


def check_whole(file: InputFile) -> None:
    """Refuse a file that is too large before its lines are read, which takes far longer."""
    with opened(file) as stream:
        is_gzipped = isinstance(stream, gzip.GzipFile)
        on_disk = file.path.stat().st_size
    if is_gzipped:
        deque(blocks_of(file), maxlen=0)
    elif not isinstance(file, Member):
        check_size(file.name, on_disk, on_disk)


def check_size(file: str, unpacked: int, packed: int) -> None:
    if unpacked > limits.UNPACKED_BYTES:
        cause = f"it is over the limit of {limits.UNPACKED_BYTES:,} bytes, unpacked"
        raise FormatError(file, None, cause)
    if unpacked > max(limits.FREELY_PACKED_BYTES, limits.PACKING_RATIO * packed):
        cause = f"it unpacks to over the limit of {limits.PACKING_RATIO} times its size"
        raise FormatError(file, None, f"{cause}. If it is a real corpus, unpack it first")


def _open_member(archive: IO[bytes], entry: zipfile.ZipInfo) -> IO[bytes]:
    try:
        return zipfile.ZipFile(archive).open(entry)
    except (ValueError, OverflowError, OSError):  # A name or an offset that makes no sense.
        raise zipfile.BadZipFile from None


def _require_text(file: InputFile, start: bytes) -> None:
    kinds = [kind for signature, kind in _NOT_TEXT.items() if start.startswith(signature)]
    if start.startswith(_TAR_SIGNATURES, _TAR_SIGNATURE_AT):
        kinds.append("a tar archive")
    if kinds:
        cause = f"it is {kinds[0]}, not text. Unpack it, or save it as plain text in UTF-8"
        raise FormatError(file.name, None, cause)
