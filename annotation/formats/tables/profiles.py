"""What the columns of a table hold, judged by all their cells."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from annotation.formats.common.identifiers import looks_like_identifier
from annotation.formats.common.languages import CODES_BY_NAME
from annotation.formats.common.wording import LineTally
from annotation.formats.links.notation import looks_like_links
from annotation.formats.tables.table import Converted, Date, NumberedRow

_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(rf"\d\d?-{_MONTH}|{_MONTH}-\d\d|\d{{4}}-\d\d-\d\d", re.IGNORECASE)


def is_date(cell: str) -> bool:
    """A spreadsheet turns the link 1-2 into a date, and saves that as text as `02-Jan`."""
    return isinstance(cell, Date) or _DATE.fullmatch(cell) is not None


@dataclass(slots=True)
class Profile:
    filled: int = 0
    links: int = 0
    identifiers: int = 0
    dates: int = 0
    language: str = ""
    """The name or code that every cell repeats, if they do."""
    converted: dict[type[Converted], tuple[LineTally, str]] = field(default_factory=dict)
    """The lines of each kind, and the first such cell."""

    @property
    def kind(self) -> str:
        if not self.filled:
            return "empty"
        if self.links and 2 * (self.links + self.dates) >= self.filled:
            return "links"
        if self.dates == self.filled:
            return "dates"
        if self.language and self.filled > 1:
            return "language"
        return "id" if self.identifiers == self.filled else "text"

    def add(self, line: int, cell: str) -> None:
        self.filled += 1
        if self.filled == 1 and cell.lower() in CODES_BY_NAME:
            self.language = cell
        elif cell != self.language:
            self.language = ""
        if isinstance(cell, Converted):
            self.converted.setdefault(type(cell), (LineTally(), cell))[0].add(line)
        if looks_like_links(cell):
            self.links += 1
        elif is_date(cell):
            self.dates += 1
        elif self.identifiers + 1 == self.filled:
            self.identifiers += looks_like_identifier(cell)


def profile_columns(rows: Iterable[NumberedRow]) -> tuple[list[Profile], int]:
    """A profile of each column, and the usual number of columns."""
    profiles: list[Profile] = []
    widths: Counter[int] = Counter()
    for line, row in rows:
        widths[len(row)] += 1
        profiles.extend(Profile() for _ in row[len(profiles) :])
        for profile, cell in zip(profiles, row, strict=False):
            if cell:
                profile.add(line, cell)
    return profiles, min(widths, key=lambda width: (-widths[width], width), default=2)
