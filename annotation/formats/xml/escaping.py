"""Any string, in XML and back.

XML 1.0 has no way to write most control characters, so they are spelled `_x001B_`, as in Office
Open XML. So is the underscore of any text that would be mistaken for such a spelling.
"""

import re

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\t": "&#9;"}
_ALWAYS = r"&<>\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff"
_LOOKALIKE = r"_(?=x[0-9A-F]{4})"
_IN_PROSE = re.compile(rf"[{_ALWAYS}]|{_LOOKALIKE}")
_IN_TEXT = re.compile(rf"[{_ALWAYS}\n]|{_LOOKALIKE}")
_IN_ATTRIBUTE = re.compile(rf'[{_ALWAYS}\n"]|{_LOOKALIKE}')
_SPELLED = re.compile(r"_x([0-9A-F]{4})_")


def _spell(match: re.Match[str]) -> str:
    return _ENTITIES.get(match[0]) or f"_x{ord(match[0]):04X}_"


def escape_prose(value: str) -> str:
    """Keeps line breaks as they are."""
    return _IN_PROSE.sub(_spell, value)


def escape_text(value: str) -> str:
    return _IN_TEXT.sub(_spell, value)


def escape_attribute(value: str) -> str:
    return _IN_ATTRIBUTE.sub(_spell, value)


def unescape(value: str) -> str:
    return _SPELLED.sub(lambda match: chr(int(match[1], 16)), value)
