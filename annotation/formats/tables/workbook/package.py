"""The zip archive of a workbook, and its XML parts as events, within limits."""

import posixpath
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import IO
from xml.parsers import expat

from annotation.formats.common.base import InputFile
from annotation.formats.common.errors import FormatError
from annotation.formats.files.unpacking import check_size, opened

_BLOCK_BYTES = 1 << 16
_LISTING_BYTES = 4_000_000
_TAG_BYTES = 1_000_000
_DEPTH = 64
_NAMES = 5_000
_ZIP_SIGNATURE = b"PK\x03\x04"
_OLD_SIGNATURE = b"\xd0\xcf\x11\xe0"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, OSError)
_BAD_CONTENT = (expat.ExpatError, LookupError, ValueError, OverflowError)


class Listener:
    """Hears the XML of one part. Tags come without their prefixes."""

    def start(self, tag: str, attributes: dict[str, str]) -> None: ...

    def end(self, tag: str) -> None: ...

    def text(self, text: str) -> None: ...


def is_workbook(file: InputFile) -> bool:
    with opened(file) as stream:
        signature = stream.read(4)
    is_named_so = file.name.lower().removesuffix(".gz").endswith((".xlsx", ".xlsm", ".xls"))
    if signature != _ZIP_SIGNATURE or is_named_so:
        return is_named_so and signature in (_ZIP_SIGNATURE, _OLD_SIGNATURE)
    try:
        with open_package(file) as package:
            return package.has("xl/workbook.xml")
    except FormatError:
        return False


@contextmanager
def open_package(file: InputFile) -> Iterator["Package"]:
    with ExitStack() as stack:
        stream = _seekable(file, stack)
        signature = stream.read(4)
        if signature != _ZIP_SIGNATURE:
            cause = "it is not an XLSX workbook"
            if signature == _OLD_SIGNATURE:
                cause = "it is an XLS workbook, or has a password. Save it as XLSX, without one"
            raise FormatError(file.name, None, cause)
        try:
            # ZipFile loads the whole listing, and has no public way to ask its size first.
            end = zipfile._EndRecData(stream)  # type: ignore[attr-defined]
            if end and end[zipfile._ECD_SIZE] > _LISTING_BYTES:  # type: ignore[attr-defined]
                raise FormatError(file.name, None, "it has far more parts than a workbook has")
            yield Package(file, stack.enter_context(zipfile.ZipFile(stream)))
        except (*_DAMAGE, *_BAD_CONTENT):
            raise FormatError(file.name, None, "the workbook is damaged or cut short") from None


def _seekable(file: InputFile, stack: ExitStack) -> IO[bytes]:
    """A zip is read from its end, so one that is packed again is first unpacked to disk."""
    with opened(file) as stream:
        if type(file) is InputFile and hasattr(stream, "raw"):
            return stack.enter_context(file.path.open("rb"))
        copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
        while block := stream.read(_BLOCK_BYTES):
            copy.write(block)
            check_size(file.name, copy.tell(), file.path.stat().st_size)
    copy.seek(0)
    return copy


class Package:
    def __init__(self, file: InputFile, archive: zipfile.ZipFile) -> None:
        self.name = file.name
        self.packed_bytes = file.path.stat().st_size
        self._archive = archive
        self._parts = {_key(entry.filename): entry for entry in archive.infolist()}
        self._declared_bytes = 0

    def has(self, part: str) -> bool:
        return _key(part) in self._parts

    def parse(self, part: str, listener: Listener) -> Iterator[None]:
        """Pauses after each block, so that the caller can take what was heard, or stop."""
        entry = self._parts[_key(part)]
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise NotImplementedError  # Python unpacks a block of the others whole.
        # A part is never unpacked beyond the size that it declares. A sheet may be read twice.
        self._declared_bytes += entry.file_size
        check_size(self.name, max(entry.file_size, self._declared_bytes // 2), self.packed_bytes)
        names: dict[str, str] = {}
        parser = self._parser(listener, names)
        with self._archive.open(entry) as stream:
            while block := stream.read(_BLOCK_BYTES):
                parser.Parse(block)
                if stream.tell() - parser.CurrentByteIndex > _TAG_BYTES or len(names) > _NAMES:
                    raise FormatError(self.name, None, "its XML is unlike that of any workbook")
                yield
        parser.Parse(b"", True)
        yield

    def _parser(self, listener: Listener, names: dict[str, str]) -> expat.XMLParserType:
        depth = 0

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal depth
            depth += 1
            if depth > _DEPTH:
                cause = f"its XML is nested over the limit of {_DEPTH} levels"
                raise FormatError(self.name, None, cause)
            listener.start(tag.rpartition(":")[2] if ":" in tag else tag, attributes)

        def end(tag: str) -> None:
            nonlocal depth
            depth -= 1
            listener.end(tag.rpartition(":")[2] if ":" in tag else tag)

        def refuse_doctype(*_: object) -> None:
            cause = "it has a DOCTYPE, which a workbook never has. Entities are not read"
            raise FormatError(self.name, None, cause)

        parser = expat.ParserCreate(intern=names)
        parser.buffer_text = True
        parser.StartElementHandler = start
        parser.EndElementHandler = end
        parser.CharacterDataHandler = listener.text
        parser.StartDoctypeDeclHandler = refuse_doctype
        return parser


def _key(part: str) -> str:
    return posixpath.normpath(part.replace("\\", "/")).lstrip("/").lower()
