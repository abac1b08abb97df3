"""The running text of a translation tool's segment, without its formatting codes."""

import re
from collections.abc import Iterator

from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import quoted
from annotation.formats.markup.elements import Element, line_of, name_of

# TMX's and XLIFF's. They hold the original document's markup, not words of the sentence.
_CODES = frozenset({"bpt", "ept", "it", "ph", "ut", "x", "bx", "ex", "sc", "ec"})
_BREAK_TYPES = frozenset({"lb", "pb", "cb", "x-br", "x-html-br", "x-tab", "xlf:lb", "xlf:pb"})
_BREAK_CODE = re.compile(r"<(?:\w+:)?(?:br|tab)\b|\\(?:line|par|tab|n)\b", re.IGNORECASE)


def segment_text(file: str, segment: Element) -> str:
    return on_one_line("".join(_pieces(file, segment)) if len(segment) else segment.text or "")


def has_codes(segment: Element) -> bool:
    return len(segment) > 0 and any(name_of(one) in _CODES for one in segment.iterdescendants())


def on_one_line(text: str) -> str:
    """A line break, with the indentation around it, is the file's layout."""
    if "\n" not in text and "\r" not in text:
        return text
    lines = (line.strip(" \t") for line in text.replace("\r", "\n").split("\n"))
    return " ".join(filter(None, lines))


def _pieces(file: str, parent: Element) -> Iterator[str]:
    yield parent.text or ""
    for element in parent:
        name = name_of(element)
        if name in _CODES:
            if _parts_words(element):
                yield "\n"
        elif name == "cp":
            yield _code_point(file, element)
        elif element.get("mtype") != "x-sdl-deleted":  # A tracked deletion.
            yield from _pieces(file, element)
        yield element.tail or ""


def _parts_words(code: Element) -> bool:
    return (
        any(code.get(attribute) in _BREAK_TYPES for attribute in ("type", "ctype", "subType"))
        or code.get("equiv-text", code.get("equiv", "")).isspace()
        or bool(_BREAK_CODE.match(code.text or ""))
    )


def _code_point(file: str, element: Element) -> str:
    digits = element.get("hex", "")
    value = int(digits, 16) if re.fullmatch(r"[0-9A-Fa-f]{1,6}", digits) else 0
    if not 0 < value <= 0x10FFFF or 0xD800 <= value <= 0xDFFF:
        cause = f"<cp> has the code {quoted(digits)}, which is no character that can be stored"
        raise FormatError(file, line_of(element), cause)
    return chr(value)
