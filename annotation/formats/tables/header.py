"""Whether a row of a table names its columns, and what it calls them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from annotation.formats.common.base import ReadOptions
from annotation.formats.common.languages import CODES_BY_NAME, language_code

_ROLES = {
    name: role
    for role, names in {
        "source": "source src original l1 input quelle ausgangstext bron brontekst origen fuente "
        "origine оригинал 原文",
        "target": "target tgt trg translation translated l2 output cible traduction ziel zieltext "
        "übersetzung doel doeltekst vertaling destino traducción traduzione tradução перевод "
        "訳文 译文",
        "links": "links link alignment alignments align alignement liens gold pharaoh",
        "id": "id ref identifier index key no nr number",
    }.items()
    for name in names.split()
}
_FILLERS = {"text", "texte", "sentence", "sentences", "sent", "phrase", "segment", "tokens"}
_FILLERS |= {"word", "pair", "language", "lang", "langue"}
_NAME = re.compile(r"[\w ()\[\].:\u00a0-]{1,40}(?<!\.)")
_REGION = re.compile(r"\b([a-z]{2})[-_](?:[a-z]{2}|hans|hant|latn)\b")
_CODE_IN_BRACKETS = re.compile(r"[(\[]([a-z]{2,3})(?:[-_][a-z0-9]{1,8})*[)\]]")
_NUMBERED = re.compile(r"(?:column|col|field|text|sentence|sent|lang|language)[ _]?([12])")


class Header(NamedTuple):
    source: int
    target: int
    links: int | None
    ref: int | None


def read_header(cells: Sequence[str], options: ReadOptions) -> Header | None:
    chosen = _chosen(options)
    roles: dict[str, int] = {}
    languages: dict[int, str] = {}
    for column, (role, language) in enumerate(meanings(cells, options)):
        if role:
            roles.setdefault(role, column)
        if language and language not in languages.values():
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
    return Header(roles["source"], roles["target"], roles.get("links"), roles.get("id"))


def meanings(cells: Sequence[str], options: ReadOptions) -> list[tuple[str, str]]:
    """The role and the language that each cell names; neither, if it says anything else too."""
    chosen = _chosen(options)
    return [_meaning(cell, chosen) for cell in cells]


def _chosen(options: ReadOptions) -> list[str]:
    return [language_code(tag) for tag in (options.source_language, options.target_language)]


def _meaning(cell: str, chosen: Sequence[str]) -> tuple[str, str]:
    role = language = ""
    if not _NAME.fullmatch(cell):
        return "", ""
    if numbered := _NUMBERED.fullmatch(cell.lower()):
        return ("source" if numbered[1] == "1" else "target"), ""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", cell).lower()
    bracketed = _CODE_IN_BRACKETS.search(spaced)
    for word in re.findall(r"[^\W_]+", _REGION.sub(r"\1", _CODE_IN_BRACKETS.sub(" ", spaced))):
        if word in chosen or word in CODES_BY_NAME:
            language = language_code(word)
        elif word in _ROLES:
            role = role if role in ("links", "id") else _ROLES[word]
        elif word not in _FILLERS:
            return "", ""
    if bracketed and role and not language:
        language = language_code(bracketed[1])
    return role, "" if role in ("links", "id") else language
