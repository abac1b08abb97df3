"""What comes before the root element. The parser never sees a DOCTYPE, so it can fetch nothing."""

import re

from annotation.formats.common.errors import FormatError
from annotation.formats.files.decoding import TextFile

_ASIDE = r"<\?.*?\?>|<!--.*?-->"
_QUOTED = r""""[^"]*+"|'[^']*+'"""
_SUBSET = rf"""\[(?:{_ASIDE}|{_QUOTED}|(?!<\?|<!--)[^\]"'])*+\]"""
_DOCTYPE = rf"""<!(?i:DOCTYPE)(?:{_QUOTED}|{_SUBSET}|[^>\["'])*+>"""
_PROLOG = re.compile(
    rf"(?:\s|{_ASIDE})*+(?P<doctype>{_DOCTYPE})?(?:\s|{_ASIDE})*+"
    r"<(?:[\w.-]++:)?(?P<root>[^\W\d][\w.-]*+)",
    re.DOTALL,
)


def root_name(file: TextFile) -> str:
    """Without its namespace prefix. Empty if the file does not begin like XML."""
    prolog = _PROLOG.match(file.start)
    return prolog["root"] if prolog else ""


def doctype_line(file: TextFile) -> int | None:
    prolog = _PROLOG.match(file.start)
    return _line_at(file, prolog.start("doctype")) if prolog and prolog["doctype"] else None


def root_line(file: TextFile) -> int:
    prolog = _PROLOG.match(file.start)
    return _line_at(file, prolog.end()) if prolog else 1


def safe_start(file: TextFile) -> str:
    """The file's first chunk with no DOCTYPE, and with every line where it was."""
    start = file.start
    prolog = _PROLOG.match(start)
    declaration = start.find("<!ENTITY", 0, prolog.end("doctype") if prolog else None)
    if declaration >= 0 and (not prolog or prolog["doctype"]):
        cause = "its DOCTYPE declares entities, which are never read. Write out what they stand for"
        raise FormatError(file.name, _line_at(file, declaration), cause)
    if not prolog:
        raise FormatError(file.name, 1, "it is not XML: no root element opens the file")
    if doctype := prolog["doctype"]:
        before, after = start[: prolog.start("doctype")], start[prolog.end("doctype") :]
        start = before + "\n" * doctype.count("\n") + after
    # Nothing may come before the declaration, but editors let it.
    return re.sub(r"\A(\s++)(<\?xml.*?\?>)", r"\2\1", start, count=1)


def _line_at(file: TextFile, offset: int) -> int:
    return file.start.count("\n", 0, offset) + 1
