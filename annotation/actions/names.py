"""Checks on the names and language codes that people type."""

import unicodedata

from annotation.bitext.languages import typed_tag
from annotation.errors import UserError

MAX_NAME_LENGTH = 200


def checked_name(name: str, of: str) -> str:
    name = name.strip()
    if not name:
        raise UserError(f"The {of} needs a name.")
    if len(name) > MAX_NAME_LENGTH:
        raise UserError(f"The {of}'s name is longer than {MAX_NAME_LENGTH} characters.")
    if any(unicodedata.category(character) in ("Cc", "Cs") for character in name):
        raise UserError(f"The {of}'s name holds a control character: {name!r}.")
    return name


def checked_language(code: str, side: str) -> str:
    if not code.strip():
        raise UserError(f"The {side} language is missing. Give its name or its code, such as fr.")
    if tag := typed_tag(code):
        return tag
    raise UserError(
        f"“{code.strip()}” is not a language code or name. Give one such as French, grc or pt-BR."
    )
