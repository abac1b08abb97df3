"""Checks on the names and language codes that people type."""

import re
import unicodedata

from annotation.errors import UserError

MAX_NAME_LENGTH = 200
_LANGUAGE_CODE = re.compile(r"[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8}){0,3}")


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
    code = code.strip()
    if not code:
        raise UserError(f"The {side} language is missing. Give its code, such as fr or pt-BR.")
    if not _LANGUAGE_CODE.fullmatch(code):
        raise UserError(f"“{code}” is not a language code. Give one such as fr, grc or pt-BR.")
    language, *subtags = code.replace("_", "-").split("-")
    return "-".join([language.lower(), *subtags])
