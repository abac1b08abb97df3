"""Strict reading of one element. What is not understood is refused, never dropped."""

import re
from collections.abc import Callable, Collection, Iterable
from datetime import datetime
from typing import TypeVar

from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import NUL_CAUSE
from annotation.formats.markup.elements import Element, line_of
from annotation.formats.xml.escaping import unescape

Items = tuple[tuple[str, str], ...]
T = TypeVar("T")

_SURROGATE = re.compile(r"[\ud800-\udfff]")
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}


class Fault(Exception):
    """What is wrong at an element. The reader adds the file's name."""

    def __init__(self, element: Element, cause: str) -> None:
        super().__init__(cause)
        self.line = line_of(element)
        self.cause = cause


def unexpected(element: Element) -> Fault:
    return Fault(element, f"<{element.tag}> does not belong here")


def parsed(element: Element, parse: Callable[[Items], T]) -> T:
    try:
        return parse(tuple(element.items()))
    except ValueError as error:
        raise Fault(element, str(error)) from None


def text_of(element: Element, *, is_prose: bool = False) -> str:
    if len(element):
        raise unexpected(element[0])
    text = element.text or ""
    if "\n" in text and not is_prose:  # We escape line breaks, so these are an editor's layout.
        text = " ".join(line.strip(" \t") for line in text.strip(" \t\n").split("\n"))
    try:
        return _unescaped(text) if "_x" in text else text
    except ValueError as error:
        raise Fault(element, str(error)) from None


def _unescaped(value: str) -> str:
    value = unescape(value)
    if "\0" in value:
        raise ValueError(NUL_CAUSE)
    if _SURROGATE.search(value):
        raise ValueError("it holds half of a surrogate pair, which is not a character")
    return value


def _is_number(value: str) -> bool:
    return value.isascii() and value.isdecimal() and len(value) < 10


class Attributes:
    """An element's attributes by type. Raises ValueError, worded for the user."""

    def __init__(self, tag: str, items: Iterable[tuple[str, str]], known: Collection[str]) -> None:
        self._tag = tag
        self._values = dict(items)
        for name in self._values:
            if name not in known:
                raise ValueError(f"<{tag}> has no attribute {quoted(name)}")

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def text(self, name: str, default: str | None = "") -> str:
        """With no default, the attribute is required."""
        value = self._values.get(name, default)
        if value is None:
            raise ValueError(f"<{self._tag}> needs the attribute “{name}”")
        return _unescaped(value) if "_x" in value else value

    def number(self, name: str, default: str | None = None) -> int:
        value = self.text(name, default).strip()
        if not _is_number(value):
            raise self.invalid(name, "a whole number")
        return int(value)

    def numbers(self, name: str) -> tuple[int, ...]:
        values = self.text(name).split()
        if not all(map(_is_number, values)):
            raise self.invalid(name, "whole numbers with spaces between them")
        return tuple(map(int, values))

    def time(self, name: str) -> datetime | None:
        try:
            return datetime.fromisoformat(self.text(name)) if name in self else None
        except ValueError:
            raise self.invalid(name, "a time such as 2025-01-31T09:30:00+00:00") from None

    def choice(self, name: str, choices: Collection[str], default: str) -> str:
        value = self.text(name, default)
        if value != default and value not in choices:
            raise self.invalid(name, f"one of {', '.join(choices)}")
        return value

    def flag(self, name: str) -> bool | None:
        return _BOOLEANS.get(self.choice(name, _BOOLEANS, ""))

    def invalid(self, name: str, expected: str) -> ValueError:
        return ValueError(
            f"the {name} of <{self._tag}> is {quoted(self.text(name))}, not {expected}"
        )
