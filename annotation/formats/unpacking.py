"""The bytes of a file, gzipped or not."""

import gzip
import zlib
from collections.abc import Iterator

from annotation.formats import limits
from annotation.formats.base import InputFile
from annotation.formats.errors import FormatError

_BLOCK_BYTES = 1 << 16
_GZIP_SIGNATURE = b"\x1f\x8b"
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


def blocks_of(file: InputFile) -> Iterator[bytes]:
    size = 0
    try:
        with file.path.open("rb") as raw:
            is_gzipped = raw.read(2) == _GZIP_SIGNATURE
            raw.seek(0)
            stream = gzip.GzipFile(fileobj=raw) if is_gzipped else raw
            while block := stream.read(_BLOCK_BYTES):
                if not size:
                    _require_text(file, block)
                size += len(block)
                if size > limits.UNPACKED_BYTES:
                    cause = f"it is over the limit of {limits.UNPACKED_BYTES:,} bytes, unpacked"
                    raise FormatError(file.name, None, cause)
                yield block
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise FormatError(file.name, None, "the gzip archive is damaged or cut short") from None
    except OSError as error:
        cause = f"it cannot be opened ({error.strerror or error})"
        raise FormatError(file.name, None, cause) from None


def _require_text(file: InputFile, start: bytes) -> None:
    for signature, kind in _NOT_TEXT.items():
        if start.startswith(signature):
            cause = f"it is {kind}, not text. Unpack it, or save it as plain text in UTF-8"
            raise FormatError(file.name, None, cause)
