"""The text of cells, which most workbooks keep in one table for all their sheets."""

import re

from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from annotation.formats.tables.quoting import trimmed
from annotation.formats.tables.workbook.package import Listener, Package
from annotation.formats.tables.workbook.spools import Spool

SHARED_STRINGS = 10_000_000

_SPELLED = re.compile(r"_x([0-9A-Fa-f]{4})_")


class TextListener(Listener):
    """Gathers the text of `t` elements, less the readings that Japanese Excel adds in `rPh`."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.is_gathering = False
        self._is_in_reading = False
        self._pieces: list[str] = []
        self._size = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._is_in_reading |= tag == "rPh"
        self.is_gathering = tag == "t" and not self._is_in_reading

    def end(self, tag: str) -> None:
        self._is_in_reading &= tag != "rPh"
        self.is_gathering = False

    def text(self, text: str) -> None:
        if self.is_gathering:
            self._pieces.append(text)
            self._size += len(text)
            if self._size > limits.LINE_CHARACTERS:
                cause = f"a cell is over the limit of {limits.LINE_CHARACTERS:,} characters"
                raise FormatError(self.file, None, cause)

    def take(self) -> str:
        text = "".join(self._pieces)
        self._pieces, self._size = [], 0
        if "_x" in text:
            text = _SPELLED.sub(lambda found: chr(int(found[1], 16)), text)
            # An emoji may be spelled as the two halves that it has in UTF-16.
            text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        return trimmed(text.replace("\r", "\n"))


class _SharedStrings(TextListener):
    def __init__(self, file: str) -> None:
        super().__init__(file)
        self.strings = Spool()

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "si":
            self.strings.append(self.take().encode())


def read_strings(package: Package, part: str | None) -> Spool:
    listener = _SharedStrings(package.name)
    for _ in package.parse(part, listener) if part and package.has(part) else ():
        if len(listener.strings) > SHARED_STRINGS:
            cause = f"it is over the limit of {SHARED_STRINGS:,} different texts"
            raise FormatError(package.name, None, cause)
    return listener.strings
