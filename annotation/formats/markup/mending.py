"""What translation tools write though XML forbids it, put right before the parser sees it."""

import re
from collections.abc import Iterable, Iterator
from urllib.parse import quote

from annotation.formats.files.decoding import TextFile

_CONTROL = re.compile(r"[\x01-\x08\x0b\x0c\x0e-\x1f]|&#(?:x0*([01]?[0-9a-fA-F])|0*([0-3]?[0-9]));")
# Word's non-breaking hyphen and its optional one.
_MEANINGS = {0x1E: "-", 0x1F: ""}
_NAMESPACE = re.compile(r"""(\sxmlns:[\w.-]+=)(?:"([^"<\n]*)"|'([^'<\n]*)')""")
_UNFINISHED_REFERENCE = re.compile(r"&(?:#\w{0,8})?\Z")


def mended(file: TextFile, chunks: Iterable[str]) -> Iterator[str]:
    def replaced(found: re.Match[str]) -> str:
        code = int(found[1], 16) if found[1] else int(found[2]) if found[2] else ord(found[0])
        if code in (0, 9, 10, 13) or code > 31:
            return found[0]
        file.note("Control characters, which XML forbids, were read as spaces or hyphens.")
        return _MEANINGS.get(code, " ")

    held = ""
    for number, chunk in enumerate(chunks):
        chunk = _NAMESPACE.sub(_as_address, chunk) if number == 0 else held + chunk
        unfinished = _UNFINISHED_REFERENCE.search(chunk, max(0, len(chunk) - 12))
        chunk, held = (chunk[: unfinished.start()], unfinished[0]) if unfinished else (chunk, "")
        yield _CONTROL.sub(replaced, chunk)
    yield held


def _as_address(found: re.Match[str]) -> str:
    """A vendor's own namespace may be any words at all."""
    name = found[2] or found[3] or ""
    is_address = name.isascii() and not re.search(r'[\s\\{}|^`"]', name)
    return found[0] if is_address else f'{found[1]}"urn:x:{quote(name, safe="")}"'
