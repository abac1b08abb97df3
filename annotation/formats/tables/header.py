"""Whether a row of a table names its columns, and what it calls them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from annotation.bitext.languages import code_named, language_meant, primary_language
from annotation.formats.common.base import ReadOptions

_ROLES = {
    name: role
    for role, names in {
        "source": "source src original l1 input quelle ausgangstext bron brontekst origen fuente "
        "origine оригинал 原文",
        "target": "target tgt trg translation translated l2 output cible traduction ziel zieltext "
        "übersetzung doel doeltekst vertaling destino traducción traduzione tradução перевод "
        "訳文 译文",
        "links": "links link alignment alignments align alignement liens gold pharaoh sure",
        "possible": "possible probable",
        "id": "id ref identifier index key no nr number verse vref reference",
    }.items()
    for name in names.split()
}
_NO_SIDES = ("links", "possible", "id")
_FILLERS = {
    *("text", "texte", "sentence", "sentences", "sent", "phrase", "segment", "word", "words"),
    *("tok", "tokens", "tokenized", "tokenised", "pair", "language", "lang", "langue"),
}
_NAME = re.compile(r"[\w ()\[\].:/\u00a0-]{1,40}(?<!\.)")
_FLORES_CODE = re.compile(r"(?<![A-Za-z])([a-z]{3})_[A-Z][a-z]{3}$")
_REGION = re.compile(r"\b([a-z]{2})[-_](?:[a-z]{2}|hans|hant|latn)\b")
_CODE_IN_BRACKETS = re.compile(r"[(\[]([a-z]{2,3})(?:[-_][a-z0-9]{1,8})*[)\]]")
_NUMBERED = re.compile(r"(?:column|col|field|text|sentence|sent|lang|language)[ _]?([12])")


class Header(NamedTuple):
    source: int
    target: int


Meaning = tuple[str, str]


def read_header(cells: Sequence[str], options: ReadOptions) -> Header | None:
    """Before the cells below are known, `id` and `no` may be languages too."""
    meant = meanings(cells, options)
    return header_from(meant, options) or header_from(as_languages(cells, meant, options), options)


def as_languages(cells: Sequence[str], meant: list[Meaning], options: ReadOptions) -> list[Meaning]:
    codes = [primary_language(cell) if len(cell) == 2 else None for cell in cells]
    chosen = chosen_languages(options)
    return [
        ("", code) if code and code in chosen else one
        for code, one in zip(codes, meant, strict=True)
    ]


def header_from(meant: list[Meaning], options: ReadOptions) -> Header | None:
    chosen = chosen_languages(options)
    roles: dict[str, int] = {}
    languages: dict[int, str] = {}
    for column, (role, language) in enumerate(meant):
        if role:
            roles.setdefault(role, column)
        if language and language not in languages.values():
            languages[column] = language

    # Of three languages or more, the corpus's own are wanted.
    spare = [column for column in languages if column not in roles.values()]
    if len(spare) > 2 and all(code in languages.values() for code in chosen):
        spare = [column for code in chosen for column in spare if languages[column] == code]
    for role, code in zip(("source", "target"), chosen, strict=True):
        if role not in roles and spare:
            is_last = len(roles.keys() & {"source", "target"}) == 1
            roles[role] = next((at for at in spare if is_last and languages[at] == code), spare[0])
            spare.remove(roles[role])
    if "source" not in roles or "target" not in roles:
        return None
    return Header(roles["source"], roles["target"])


def meanings(cells: Sequence[str], options: ReadOptions) -> list[Meaning]:
    """The role and the language that each cell names; neither, if it says anything else too."""
    chosen = chosen_languages(options)
    return [_meaning(cell, chosen) for cell in cells]


def chosen_languages(options: ReadOptions) -> list[str]:
    return [primary_language(tag) for tag in (options.source_language, options.target_language)]


def _meaning(cell: str, chosen: Sequence[str]) -> tuple[str, str]:
    role = language = ""
    if not _NAME.fullmatch(cell):
        return "", ""
    if numbered := _NUMBERED.fullmatch(cell.lower()):
        return ("source" if numbered[1] == "1" else "target"), ""
    if (coded := _FLORES_CODE.search(cell)) and (named := _language(coded[1], chosen)):
        return "", named
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", cell).lower()
    if " " in spaced and (named := _language(spaced, chosen)) in chosen and named:
        return "", named
    bracketed = _CODE_IN_BRACKETS.search(spaced)
    for word in re.findall(r"[^\W_]+", _REGION.sub(r"\1", _CODE_IN_BRACKETS.sub(" ", spaced))):
        if word in _ROLES:  # `id` is Indonesian only if its cells are sentences.
            role = (
                role
                if role in _NO_SIDES[1:] or (role == "links" and word != "possible")
                else _ROLES[word]
            )
        elif word not in _FILLERS and (meant := _language(word, chosen)):
            language = meant
        elif word not in _FILLERS:
            return "", ""
    if bracketed and role and not language:
        language = primary_language(bracketed[1])
    return role, "" if role in _NO_SIDES else language


def _language(name: str, chosen: Sequence[str]) -> str:
    """A rare language's name or code counts if it is one of the corpus's."""
    own = primary_language(name if len(name) <= 3 else code_named(name))
    return own if own and own in chosen else language_meant(name)
