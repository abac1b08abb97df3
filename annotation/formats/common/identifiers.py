"""Identifiers that some files put before each sentence, or each line of links."""

import re

_BOOK = r"(?:[1-4]\.? ?)?[^\W\d]{2,20}(?: of [^\W\d]{2,20})?\.?"
VERSE = rf"{_BOOK}[ \u00a0]\d{{1,3}}[:.]\d{{1,3}}[a-z]?(?:[-–,]\d{{1,3}}[a-z]?)?"
_IDENTIFIER = re.compile(rf"(?=\S*\d)[\w.:/#-]{{1,100}}|{VERSE}")


def looks_like_identifier(text: str) -> bool:
    return _IDENTIFIER.fullmatch(text) is not None


def same_identifier(first: str, second: str) -> bool:
    """One file may pad its numbers where another does not."""
    return first.lstrip("0") == second.lstrip("0")


def split_identifier(line: str) -> tuple[str, str]:
    """`id TAB text` as its two parts. The identifier is empty if the line has none."""
    identifier, tab, text = line.partition("\t")
    identifier = identifier.strip(" ")
    return (identifier, text) if tab and looks_like_identifier(identifier) else ("", line)
