"""The short lists of a language's grammar, read from `closed_classes/LANGUAGE.json`.

Each key holds lines of entries separated by spaces. An entry is a lemma and its other forms, as
in `le/la/l'/les`. Under `endings`, `es/er` says that a word in -es may be a form of one in -er.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

_FILES = {path.stem: path for path in Path(__file__).with_name("closed_classes").glob("*.json")}
LISTED_LANGUAGES = sorted(_FILES)


class ClosedClass(StrEnum):
    """A word listed under several is of the first, so a possible negation is never overlooked."""

    NEGATION = "negation"
    NEGATIVE_PARTICLE = "negative_particle"
    """Negates on its own, but adds nothing beside another negation: French `ne`."""
    ARTICLE = "article"
    PREPOSITION = "preposition"
    CONJUNCTION = "conjunction"
    PRONOUN = "pronoun"
    """With the possessive, demonstrative and indefinite determiners."""
    AUXILIARY = "auxiliary"
    MODAL = "modal"


@dataclass(frozen=True)
class WordLists:
    classes: dict[str, ClosedClass] = field(default_factory=dict)
    lemmas: dict[str, list[str]] = field(default_factory=dict)
    """The likeliest first: for the closed classes, and where the dictionary needs correcting."""
    other_readings: dict[str, list[str]] = field(default_factory=dict)
    """Lemmas that a dictionary with one lemma a form leaves out: `leave` for `left`."""
    endings: list[tuple[str, str]] = field(default_factory=list)


def read_word_lists(language: str) -> WordLists:
    """Empty for a language that has no file."""
    lists = WordLists()
    if language not in _FILES:
        return lists
    lines = json.loads(_FILES[language].read_text(encoding="utf-8"))

    def entries(key: str) -> Iterator[list[str]]:
        return (entry.split("/") for line in lines.get(key, []) for entry in line.split())

    for closed_class in ClosedClass:
        for forms in entries(closed_class):
            for form in _spellings(forms):
                lists.classes.setdefault(form, closed_class)
                lists.lemmas.setdefault(form, []).append(forms[0])
    for lemma, *forms in entries("corrections"):
        lists.lemmas.update({form: [lemma] for form in forms})
    for lemma, *forms in entries("other_readings"):
        for form in _spellings(forms):
            lists.other_readings.setdefault(form, []).append(lemma)
    lists.endings.extend((ending, replacement) for ending, replacement in entries("endings"))
    return lists


def _spellings(forms: list[str]) -> set[str]:
    """Some tokenisers cut the apostrophe off `l'`, and folding turns `außer` into `ausser`."""
    return {*forms, *(form.casefold().removesuffix("'") or form for form in forms)}
