"""The running text of a translation tool's segment, without its formatting codes."""

import html
import re
from collections.abc import Iterator

import regex

from annotation.bitext.tokenizer import UNSPACED
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import quoted
from annotation.formats.markup.elements import Element, line_of, name_of

# TMX's and XLIFF's. They hold the original document's markup, not words of the sentence.
_CODES = frozenset({"bpt", "ept", "it", "ph", "ut", "x", "bx", "ex", "sc", "ec"})
_BREAK_TYPES = frozenset(
    {"lb", "pb", "cb", "x-br", "x-html-br", "x-tab", "x-nbsp", "x-li", "x-p", "xlf:lb", "xlf:pb"}
)
_BLOCKS = "br|tab|cr|p|div|li|[uod]l|d[td]|t[dhr]|table|h[1-6r]|blockquote|line-break"
_BREAK_CODE = re.compile(
    rf"</?(?:\w+:)?(?:{_BLOCKS})(?![\w-])|\\(?:(?:line|par|tab|[nrt])\b|~)", re.I
)
_MEMOQ_CHARACTER = re.compile(r'<mq:ch val="(.+?)"', re.DOTALL)
_RTF_CHARACTER = re.compile(r"\\u(\d{2,5})\W?|\\'([2-9a-f][0-9a-f])")
_ENTITY = re.compile(r"&#?\w+;")
# An unknown placeholder stands for something, so the words around it are two. No XML holds a NUL.
_PLACEHOLDER = "\0"
_LETTER = rf"[[\p{{L}}\p{{N}}\p{{M}}]--[{UNSPACED}]]"
_BETWEEN_WORDS = regex.compile(rf"(?V1)(?<={_LETTER}[.,;:!?]?)\x00+(?={_LETTER})")


def segment_text(file: str, segment: Element) -> str:
    if not len(segment):
        return on_one_line(segment.text or "")
    text = _BETWEEN_WORDS.sub(" ", "".join(_pieces(file, segment)))
    return on_one_line(text.replace(_PLACEHOLDER, ""))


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
            yield _meaning(element)
        elif name == "cp":
            yield _code_point(file, element)
        elif not _is_deleted(element):
            block = "\n" if name in ("g", "pc") and _meaning(element) == "\n" else ""
            yield block
            yield from _pieces(file, element)
            yield block
        yield element.tail or ""


def _is_deleted(element: Element) -> bool:
    """As a tracked change, in Trados or memoQ."""
    change = (value for name, value in element.items() if name.endswith("tctype"))
    return element.get("mtype") == "x-sdl-deleted" or "del" in change


def _meaning(code: Element) -> str:
    """A line break for what separates words, the character that it stands for, or nothing."""
    if any(code.get(attribute) in _BREAK_TYPES for attribute in ("type", "ctype", "subType")):
        return "\n"
    equivalent = code.get("equiv-text", code.get("equiv", ""))
    original = (code.text or "" if name_of(code) in _CODES else "") or _original_data(code)
    if found := _MEMOQ_CHARACTER.match(original):
        original = found[1]
    for text in (equivalent, original):
        character = _unescaped(text)
        if character.isspace() or _BREAK_CODE.search(text):
            return "\n"
        if len(character) == 1 and (found or text == equivalent or character != text):
            return "" if character == "\u00ad" else character
    is_markup = original.startswith(("<", "{\\", "\\", "}"))
    return _PLACEHOLDER if name_of(code) in ("ph", "x") and not is_markup else ""


def _unescaped(code: str) -> str:
    """The character that an HTML entity or an RTF escape spells, or else the code itself."""
    if rtf := _RTF_CHARACTER.fullmatch(code):
        # HTML reads the numbers of Windows's code page too, and knows which are no character.
        return html.unescape(f"&#{rtf[1]};" if rtf[1] else f"&#x{rtf[2]};")
    return html.unescape(code) if _ENTITY.fullmatch(code) else code


def _original_data(code: Element) -> str:
    """XLIFF 2 keeps a code's markup apart, in its unit."""
    if not (wanted := code.get("dataRef") or code.get("dataRefStart")):
        return ""
    data = (one for unit in code.iterancestors("{*}unit") for one in unit.iter("{*}data"))
    return next((one.text or "" for one in data if one.get("id") == wanted), "")


def _code_point(file: str, element: Element) -> str:
    digits = element.get("hex", "")
    value = int(digits, 16) if re.fullmatch(r"[0-9A-Fa-f]{1,6}", digits) else 0
    if not 0 < value <= 0x10FFFF or 0xD800 <= value <= 0xDFFF:
        cause = f"<cp> has the code {quoted(digits)}, which is no character that can be stored"
        raise FormatError(file, line_of(element), cause)
    return chr(value)
