"""What the columns of a table hold, judged by all their cells."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

import regex

from annotation.bitext.languages import language_meant
from annotation.bitext.tokenizer import UNSPACED
from annotation.formats.common.identifiers import looks_like_identifier
from annotation.formats.common.wording import LineTally
from annotation.formats.links.notation import looks_like_links
from annotation.formats.tables.table import Converted, Date, NumberedRow

_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(rf"\d\d?-{_MONTH}|{_MONTH}-\d\d|\d{{4}}-\d\d-\d\d", re.IGNORECASE)
_CODE = re.compile(r"[a-z]{2,3}[-_](?:[A-Z]{2}|[A-Z][a-z]{3})")
_PROSE = regex.compile(
    rf"\p{{L}}.* .*\p{{L}}|[\p{{L}}\p{{M}}] ?\p{{STerm}}\p{{P}}*$|[{UNSPACED}]{{4}}"
)
_RECORD = re.compile(r"""\[?\{\s*(["'])[^"']+\1\s*:|\[\s*\[["']""")
_LABEL = re.compile(r"[A-Za-z][A-Za-z_-]{2,29}")
_KEY = re.compile(r"[A-Za-z]+(?:[._][A-Za-z]+)+|\w+://\S+")
_SCORE = re.compile(r"0\.\d+|\d+\.\d{3,}")
_SAMPLE_CELLS = 100
_SHARED_START = 12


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
    sample: list[str] = field(default_factory=list)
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
        if all(map(_RECORD.match, self.sample)):
            return "records"
        return "id" if self.identifiers == self.filled else "text"

    @property
    def is_prose(self) -> bool:
        """Sentences, and not categories, codes or one formula such as an attribution."""
        cells = self.sample
        is_formula = len(cells) > 2 and len({cell[:_SHARED_START] for cell in cells}) == 1
        is_category = len(cells) > 5 and 3 * len(set(cells)) <= len(cells)
        sentences = sum(bool(_PROSE.search(cell)) for cell in cells)
        return (
            self.kind == "text" and 2 * sentences >= len(cells) and not (is_formula or is_category)
        )

    @property
    def is_coded(self) -> bool:
        """Numbers, keys or a few labels, in rows enough to tell."""
        cells = self.sample
        are_labels = 2 * len(set(cells)) <= len(cells) and all(map(_LABEL.fullmatch, cells))
        are_codes = self.kind in ("id", "language") or all(map(_KEY.fullmatch, cells))
        return (len(cells) > 1 and are_labels) or (len(cells) > 2 and are_codes)

    @property
    def may_identify(self) -> bool:
        """Scores and chapter numbers look like identifiers too."""
        is_varied = 2 * len(set(self.sample)) > len(self.sample)
        return self.kind == "id" and is_varied and not all(map(_SCORE.fullmatch, self.sample))

    def add(self, line: int, cell: str) -> None:
        self.filled += 1
        if self.filled <= _SAMPLE_CELLS:
            self.sample.append(cell[:200])
        if self.filled == 1 and (language_meant(cell[:40]) or _CODE.fullmatch(cell)):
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
