"""The files in a zip archive. Their paths only ever name them: nothing is written to disk."""

import gzip
import re
import zipfile

from annotation.formats.common import limits
from annotation.formats.common.base import InputFile
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import quoted
from annotation.formats.files.unpacking import Member, check_size, opened

_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")  # The second begins an empty archive.
_OFFICE_ENTRIES = {"[Content_Types].xml", "mimetype"}
_NOT_DATA = re.compile(
    r"\..*|thumbs\.db|desktop\.ini|(readme|licen[cs]e|copying|notice|citation)\b.*", re.IGNORECASE
)
_LISTING_BYTES_PER_ENTRY = 1_000
_NAME_CHARACTERS = 200
_ENCRYPTED = 0x1
_PATCHED_OR_STRONGLY_ENCRYPTED = 0x60


def is_archive(file: InputFile) -> bool:
    """A gzipped zip is not taken for one."""
    with opened(file) as stream:
        return not isinstance(stream, gzip.GzipFile) and stream.read(4) in _SIGNATURES


def members_of(file: InputFile) -> list[Member]:
    """Without folders, hidden files and read-mes."""
    entries = entries_of(file)
    if any(entry.filename in _OFFICE_ENTRIES for entry in entries):
        cause = "it is an office document, not text. Save it as plain text in UTF-8, or as XLSX"
        raise FormatError(file.name, None, cause)
    members = []
    for entry in entries:
        *folders, name = re.split(r"[/\\]", entry.filename)
        if name and "__MACOSX" not in folders and not _NOT_DATA.fullmatch(name):
            shown = "".join(filter(str.isprintable, name))[-_NAME_CHARACTERS:]
            members.append(Member(file.path, shown, entry))
    if not members:
        raise FormatError(file.name, None, "the zip archive holds no files to import")
    for member in members:
        _check_packing(file, member)
    # A member is never unpacked beyond the size that it declares.
    check_size(file.name, sum(one.entry.file_size for one in members), file.path.stat().st_size)
    return members


def entries_of(file: InputFile) -> list[zipfile.ZipInfo]:
    cause = f"the zip archive is over the limit of {limits.ARCHIVE_ENTRIES:,} entries"
    too_many = FormatError(file.name, None, cause)
    try:
        with file.path.open("rb") as raw:
            # ZipFile loads the whole listing, and has no public way to ask its size first.
            end = zipfile._EndRecData(raw)  # type: ignore[attr-defined]
            listing = end[zipfile._ECD_SIZE] if end else 0  # type: ignore[attr-defined]
            if listing > limits.ARCHIVE_ENTRIES * _LISTING_BYTES_PER_ENTRY:
                raise too_many
            entries = zipfile.ZipFile(raw).infolist()
    except (zipfile.BadZipFile, NotImplementedError, UnicodeError, OSError):
        raise FormatError(file.name, None, "the zip archive is damaged or cut short") from None
    if len(entries) > limits.ARCHIVE_ENTRIES:
        raise too_many
    return entries


def _check_packing(file: InputFile, member: Member) -> None:
    entry, cause = member.entry, ""
    if entry.flag_bits & (_ENCRYPTED | _PATCHED_OR_STRONGLY_ENCRYPTED):
        cause = "has a password"
    # Python unpacks a block of the other methods whole, however large it turns out.
    elif entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        cause = "is packed by an unusual method"
    if cause:
        raise FormatError(file.name, None, f"{quoted(member.name)} {cause}. Unpack it first")
