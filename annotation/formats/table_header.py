"""Whether a row of a table names its columns, and what it calls them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from annotation.formats.base import ReadOptions
from annotation.formats.languages import CODES_BY_NAME, language_code

_ROLES = {
    name: role
    for role, names in {
        "source": "source src original l1",
        "target": "target tgt trg translation cible traduction l2",
        "links": "links link alignment alignments align alignement liens gold pharaoh",
        "ref": "id ref identifier index key no nr number",
    }.items()
    for name in names.split()
}
_FILLERS = {"text", "texte", "sentence", "sentences", "sent", "phrase", "segment", "tokens"}
_FILLERS |= {"word", "pair", "language", "lang"}
_NAME = re.compile(r"[\w ()-]{1,40}")
_REGION = re.compile(r"\b([a-z]{2})[-_](?:[a-z]{2}|hans|hant|latn)\b")


class Header(NamedTuple):
    source: int
    target: int
    links: int | None
    ref: int | None
    languages: tuple[str, str]


def read_header(cells: Sequence[str], options: ReadOptions) -> Header | None:
    chosen = [language_code(tag) for tag in (options.source_language, options.target_language)]
    roles: dict[str, int] = {}
    languages: dict[int, str] = {}
    for column, cell in enumerate(cells):
        role, language = _meaning(cell, chosen)
        if role:
            roles.setdefault(role, column)
        if language and role not in ("links", "ref") and language not in languages.values():
            languages[column] = language

    # Of three languages or more, the corpus's own are wanted.
    spare = [column for column in languages if column not in roles.values()]
    if len(spare) > 2 and all(code in languages.values() for code in chosen):
        spare = [column for code in chosen for column in spare if languages[column] == code]
    for role in ("source", "target"):
        if role not in roles and spare:
            roles[role] = spare.pop(0)
    if "source" not in roles or "target" not in roles:
        return None
    source, target = roles["source"], roles["target"]
    named = (languages.get(source, ""), languages.get(target, ""))
    return Header(source, target, roles.get("links"), roles.get("ref"), named)


def _meaning(cell: str, chosen: Sequence[str]) -> tuple[str, str]:
    """The role and the language that a cell names; neither, if it says anything else too."""
    role = language = ""
    if not _NAME.fullmatch(cell):
        return "", ""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", cell).lower()
    for word in re.findall(r"[^\W_]+", _REGION.sub(r"\1", spaced)):
        if word in chosen or word in CODES_BY_NAME:
            language = language_code(word)
        elif word in _ROLES:
            role = role if role in ("links", "ref") else _ROLES[word]
        elif word not in _FILLERS:
            return "", ""
    return role, language
