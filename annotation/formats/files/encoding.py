"""Which encoding a file is in: what it marks, what the user says, or what is evident."""

import codecs
import re
from collections.abc import Iterator

from annotation.formats.common import limits
from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.common.wording import quoted
from annotation.formats.files.code_pages import evident_code_page, likely_code_page
from annotation.formats.files.unpacking import blocks_of

_MARKS = (  # UTF-32's mark begins with UTF-16's, so it comes first.
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
DECLARED_ENCODING = re.compile(
    rb"""(?is)\s*(?:<\?xml[^>]*\sencoding|(?=<).{0,2000}?<meta[^>]*charset)\s*=\s*["']?([\w.-]+)"""
)
_PO_HEADER = re.compile(rb'\n"Content-Type: text/plain; charset=(?!CHARSET)([\w.-]+)')
_LATIN_1_BY_CUSTOM = re.compile(r"\.crp(\.gz)?$", re.IGNORECASE)  # Yawat's text.
_SAMPLE_BYTES = 50_000

CHOOSE_ENCODING = Remedy(
    "encoding",
    "save the file as UTF-8, or name its encoding with --encoding",
    "save the file as UTF-8, or choose its encoding",
)


def detect_encoding(file: InputFile, options: ReadOptions, notes: list[str]) -> str:
    start = next(blocks_of(file), b"")
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding

    chosen = _codec_name(file, options.encoding) if options.encoding else None
    if b"\0" in start and (wide := _unmarked_utf16(start)):
        return chosen if chosen and chosen.endswith(("-le", "-be")) else wide
    if chosen and chosen.startswith("iso2022"):  # Written in ASCII bytes, so valid as UTF-8 too.
        return chosen
    # Other encodings are hardly ever valid UTF-8 by chance, and one choice covers up to three
    # files, of which only one may need it.
    if _is_utf8(file):
        if chosen not in (None, "utf-8") and not start.isascii():
            notes.append(f"{file.name} is valid UTF-8, so it was read as that, not as {chosen}.")
        return "utf-8"
    if chosen:
        return chosen
    if declared := DECLARED_ENCODING.match(start) or _PO_HEADER.search(start):
        return _codec_name(file, declared[1].decode())
    return _legacy_encoding(file, options, notes)


def _codec_name(file: InputFile, name: str) -> str:
    try:
        "a".encode(name).decode(name, "replace")  # Refuses codecs that are not for text files.
        known = codecs.lookup(name).name
    except (LookupError, ValueError):
        known = ""
    if not known or known.endswith(("escape", "punycode")):
        cause = f"{quoted(name)} is not a known encoding"
        raise FormatError(file.name, None, cause, CHOOSE_ENCODING)
    # Files said to be Latin-1 nearly always hold Windows's quotes and dashes, as browsers assume.
    aliases = {"iso8859-1": "cp1252", "utf-8-sig": "utf-8", "utf-16": "utf-16-le"}
    return aliases.get(known, known)


def _unmarked_utf16(start: bytes) -> str | None:
    """In UTF-16, spaces, tabs and line ends all have a zero byte, on the same side."""
    for encoding in ("utf-16-le", "utf-16-be"):
        text = start.decode(encoding, "replace")
        breaks = sum(map(text.count, " \t\n\r"))
        narrow_breaks = sum(map(start.count, b" \t\n\r"))
        if breaks >= max(2, narrow_breaks / 2) and "\0" not in text and "\ufffd" not in text[:-1]:
            return encoding
    return None


def _is_utf8(file: InputFile) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for block in blocks_of(file):
            decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _legacy_encoding(file: InputFile, options: ReadOptions, notes: list[str]) -> str:
    foreign: list[tuple[int, bytes]] = []
    utf8_lines = size = 0
    for number, line in enumerate(_byte_lines(file), 1):
        if b"\0" in line:
            raise FormatError(file.name, number, "it holds binary data, not text", CHOOSE_ENCODING)
        if line.isascii():
            continue
        if line.decode("utf-8", "ignore").encode() == line:
            utf8_lines += 1
            continue
        foreign.append((number, line))
        size += len(line)
        if size > _SAMPLE_BYTES:
            break

    number, line = foreign[0]
    if utf8_lines * 4 >= len(foreign):
        cause = (
            f"{_around_first_accent(line, 'utf-8')} is not UTF-8, though other lines are. "
            "The file mixes encodings or is damaged: mend this line"
        )
        raise FormatError(file.name, number, cause)

    sample = b"\n".join(line for _, line in foreign)
    languages = options.source_language, options.target_language
    page, fits = evident_code_page(sample, languages), "its languages"
    guess = page or likely_code_page(sample)
    if not page and guess == "cp1252" and _LATIN_1_BY_CUSTOM.search(file.name):
        page, fits = guess, "its format"
    if page:
        notes.append(
            f"{file.name} is not UTF-8. It was read as {page}, which fits {fits}: "
            f"check that {_around_first_accent(line, page)} on line {number} is right."
        )
        return page
    cause = (
        "the file is not UTF-8, and does not say what it is. "
        f"As {guess}, this line reads {_around_first_accent(line, guess)}"
    )
    remedy = Remedy(
        "encoding",
        f"add --encoding {guess} if that is right, or name another",
        f"choose the encoding {guess} if that is right, or another",
    )
    raise FormatError(file.name, number, cause, remedy)


def _byte_lines(file: InputFile) -> Iterator[bytes]:
    rest = b""
    for block in blocks_of(file):
        *lines, rest = (rest + block).splitlines(keepends=True)
        yield from lines
        if len(rest) > 4 * limits.LINE_CHARACTERS:
            cause = f"a line is over the limit of {limits.LINE_CHARACTERS:,} characters"
            raise FormatError(file.name, None, cause)
    yield rest


def _around_first_accent(line: bytes, encoding: str) -> str:
    text = line.decode(encoding, "replace").strip()
    first = next((index for index, char in enumerate(text) if not char.isascii()), 0)
    return quoted(text[text.rfind(" ", 0, max(first - 10, 0)) + 1 :])
