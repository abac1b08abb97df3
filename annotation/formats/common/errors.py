"""What is wrong with a file, and the choice that settles it."""

from typing import NamedTuple

from annotation.errors import UserError
from annotation.formats.common.base import TableLayout


class Remedy(NamedTuple):
    option: str
    """A field of ReadOptions."""
    for_command: str
    for_page: str


class FormatError(UserError):
    """One line: the file, the line, the cause and, where an option settles it, that option."""

    def __init__(
        self, file: str, line: int | None, cause: str, remedy: Remedy | None = None
    ) -> None:
        super().__init__(file, line, cause, remedy)
        self.file = file
        self.line = line
        self.cause = cause
        self.remedy = remedy
        self.option = remedy.option if remedy else None
        self.table: TableLayout | None = None
        """Set if the file is a table, so that its columns can be picked beside the message."""

    def __str__(self) -> str:
        return self._worded(self.remedy.for_command if self.remedy else "")

    def for_page(self) -> str:
        """The same message without command-line flags."""
        return self._worded(self.remedy.for_page if self.remedy else "")

    def _worded(self, remedy: str) -> str:
        place = f"{self.file}, line {self.line}" if self.line else self.file
        message = f"{place}: {self.cause}: {remedy}." if remedy else f"{place}: {self.cause}."
        return " ".join(message.splitlines())


def choose_format(names: str) -> Remedy:
    return Remedy("format", f"add --format with one of {names}", "choose its format")


AS_DOCUMENTS = Remedy(
    "split",
    "to have the sentences aligned, use `alignapp import_documents`",
    "to have the sentences aligned, read the two texts as running text",
)
