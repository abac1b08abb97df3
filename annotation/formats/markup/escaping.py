"""Text for other tools' XML, which has no way to write most control characters."""

import re
from functools import lru_cache

from annotation.bitext.sentences import BiSentence

_FORBIDDEN = r"\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff"
_IS_FORBIDDEN = re.compile(f"[{_FORBIDDEN}]")
_SPECIAL = re.compile(rf'[&<>"\t\n\r{_FORBIDDEN}]')
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_ENTITIES |= {space: f"&#{ord(space)};" for space in "\t\n\r"}
_CONTROL_PICTURES = 0x2400

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
CONTROLS_REPLACED = "Control characters, which XML forbids, were written as symbols like ␛ ({})."


def _spell(match: re.Match[str]) -> str:
    char = match[0]
    return _ENTITIES.get(char) or (chr(_CONTROL_PICTURES + ord(char)) if char < " " else "\ufffd")


def escape(value: str) -> str:
    """For text and for attributes."""
    return _SPECIAL.sub(_spell, value)


escape_token = lru_cache(1 << 15)(escape)


@lru_cache(1 << 15)
def attribute(name: str, value: str) -> str:
    return f' {name}="{escape(value)}"' if value else ""


def has_forbidden(*values: str) -> bool:
    return bool(_IS_FORBIDDEN.search("".join(values)))


def strings_of(pair: BiSentence) -> list[str]:
    """All that a format with tokens and analysis writes of a pair."""
    strings = [pair.ref]
    for side in (pair.source, pair.target):
        strings += (side.text, *side.tokens)
        strings += (
            one.lemma + one.pos + one.tag + one.morph + one.dep for one in side.analysis or ()
        )
    return strings
