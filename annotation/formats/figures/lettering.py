"""Words as SVG text. The reader's fonts are unknown, so widths are generous estimates."""

import html
import re
import unicodedata
from dataclasses import dataclass

from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import Sentence

FONT_FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif"
FONT_SIZE = 16

_EMS = {
    **dict.fromkeys("ijl.,;:'!|Itf ’\u00a0", 0.28),
    **dict.fromkeys('r-()[]"', 0.35),
    **dict.fromkeys("mwM%&æœжмфшщыю", 0.85),
    **dict.fromkeys("W@ÆŒЖШЩЮ…—", 1.0),
}
_NOT_IN_XML = re.compile(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_CONTROL_PICTURES = 0x2400
_RIGHT_TO_LEFT = {"ar", "arc", "ckb", "dv", "fa", "he", "nqo", "ps", "sd", "syr", "ug", "ur", "yi"}


@dataclass(frozen=True, slots=True)
class Words:
    tokens: tuple[str, ...]
    widths: tuple[float, ...]
    language: str
    is_right_to_left: bool

    @classmethod
    def of(cls, sentence: Sentence, language: str) -> "Words":
        tokens = tuple(map(_visible, sentence.tokens))
        widths = tuple(FONT_SIZE * max(ems(token), 0.5) for token in tokens)
        return cls(tokens, widths, language, is_right_to_left("".join(tokens), language))

    def text(self, index: int, x: float, y: float, anchor: str, turn: int = 0) -> str:
        """`anchor` is left, middle or right, whichever way the word is read."""
        ends = ("right", "left") if self.is_right_to_left else ("left", "right")
        anchor = {ends[0]: "start", ends[1]: "end"}.get(anchor, anchor)
        attributes = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"'
        if turn:
            attributes += f' transform="rotate({turn} {x:.1f} {y:.1f})"'
        if self.is_right_to_left:
            attributes += ' direction="rtl" unicode-bidi="embed"'
        if self.language:  # Han characters take their Chinese or Japanese shapes from it.
            attributes += f' xml:lang="{escaped(self.language)}"'
        return f"<text {attributes}>{escaped(self.tokens[index])}</text>"


def escaped(text: str) -> str:
    return html.escape(_visible(text))


def _visible(text: str) -> str:
    """XML cannot hold a control character, so it is shown by its picture, such as ␛."""
    return _NOT_IN_XML.sub(
        lambda found: chr(_CONTROL_PICTURES + ord(found[0])) if found[0] < " " else "\ufffd", text
    )


def ems(text: str) -> float:
    return sum(map(_ems, text))


def _ems(char: str) -> float:
    if char in _EMS:
        return _EMS[char]
    if unicodedata.category(char) in ("Mn", "Me", "Cf"):
        return 0
    if unicodedata.east_asian_width(char) in "WF":
        return 1.25 if char >= "\U0001f000" else 1
    if char < "\u0900":  # The alphabets of Europe and the Middle East.
        return 0.72 if char.isupper() else 0.57
    return 0.65 if char < "\u0b80" or "\u1e00" <= char < "\u2100" else 0.9


def is_right_to_left(text: str, language: str) -> bool:
    """As in the editor: the letters decide, since a language may be transliterated."""
    if not any(unicodedata.bidirectional(char) in ("R", "AL") for char in set(text)):
        return False
    letters = [unicodedata.bidirectional(char) in ("R", "AL") for char in text if char.isalpha()]
    is_customary = primary_language(language) in _RIGHT_TO_LEFT
    return any(letters) and (is_customary or 2 * sum(letters) > len(letters))
