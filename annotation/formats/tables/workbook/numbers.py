"""A number in a cell as text. A date is a number too, told apart only by its format."""

import re
from datetime import datetime, timedelta
from functools import lru_cache

from annotation.formats.tables.table import Converted, Date, Number

# Only what changes the reading matters. 27-36 and 50-58 are East Asian dates, and 71-81 Thai.
BUILT_IN_FORMATS = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((*range(14, 18), 22, *range(27, 37), *range(50, 59), *range(71, 82)), "d"),
    **dict.fromkeys((*range(18, 22), *range(45, 48)), "h"),
}

_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]')
_DATE_FIELD = re.compile(r"[dmyhs]")
_PLAIN_DIGITS = re.compile(r"(0+)(?:\.(0+))?")
_SECONDS_PER_DAY = 86_400
_FALSE_LEAP_DAY = 60
"""Excel counts a 29 February 1900."""


def number_text(stored: str, code: str, counts_from_1904: bool) -> Converted:
    value, code = float(stored), _bare(code)
    if _DATE_FIELD.search(code):
        return Date(_date(value, counts_from_1904))
    if "%" in code:
        return Number(f"{value * 100:.15g}%")
    if digits := _PLAIN_DIGITS.fullmatch(code):  # 000 shows 7 as 007, and 0.00 shows 1.5 as 1.50.
        decimals = len(digits[2] or "")
        if round(value, decimals) == value:
            return Number(f"{value:0{len(code)}.{decimals}f}")
    # Excel shows 15 digits, which hides the noise of binary fractions.
    return Number(stored if stored.isdecimal() else f"{value:.15g}")


@lru_cache(maxsize=256)
def _bare(code: str) -> str:
    return _LITERALS.sub("", code.lower()).partition(";")[0]


def _date(days: float, counts_from_1904: bool) -> str:
    start = datetime(1899, 12, 31 if days < _FALSE_LEAP_DAY else 30)
    start = datetime(1904, 1, 1) if counts_from_1904 else start
    try:
        moment = start + timedelta(seconds=round(days * _SECONDS_PER_DAY))
    except (OverflowError, ValueError):
        return f"{days:.15g}"
    time = moment.time().isoformat("seconds" if moment.second else "minutes")
    if 0 <= days < 1:
        return time
    return f"{moment.date()} {time}".removesuffix(" 00:00")
