"""Reads dictionaries in TEI P5, as FreeDict publishes them, and in the older P4."""

import re
from collections.abc import Iterator

from annotation.bitext.languages import language_meant, primary_language
from annotation.formats.files.decoding import TextFile
from annotation.formats.markup.elements import Element, all_text, children, inherited, name_of
from annotation.formats.markup.stream import records
from memory.methods.lexicon.entries import Entry
from memory.methods.lexicon.headwords import terms_in, universal_tag, without_glosses

ROOTS = ("TEI", "TEI.2")
_TRANSLATIONS = ("trans", "translation", "translationEquivalent")
_ENTRIES = ("entry", "re")
_TITLE = re.compile(r"(\w+)\s*[-–—]\s*(\w+)")
_FILE_NAME = re.compile(r"\b([a-z]{3})-([a-z]{3})\b")


def languages_of(file: TextFile) -> tuple[str, str]:
    """By its title, as in `English-French FreeDict Dictionary`, or its name. Empty if unknown."""
    first = next(records(file, ("title", "entry")), None)
    title = all_text(first) if first is not None and name_of(first) == "title" else ""
    for found in (_TITLE.search(title.lower()), _FILE_NAME.search(file.name.lower())):
        if found and any(map(language_meant, found.groups())):
            return primary_language(found[1]), primary_language(found[2])
    return "", ""


def read_entries(file: TextFile) -> Iterator[Entry]:
    """From headword to translation. Examples and inflected forms are left out.

    A comma parts two translations, but is part of a headword such as `hook, line and sinker`.
    """
    for element in records(file, ("entry",)):
        yield from _entries(element)


def _entries(entry: Element) -> Iterator[Entry]:
    headwords = [
        without_glosses(all_text(orth))
        for form in children(entry, "form")
        for orth in form.iter("{*}orth")
        if inherited(orth.getparent(), "type") not in ("infl", "inflected")
    ]
    for text, pos, own_pos in _translations(entry, _pos_of(entry, *children(entry, "form"))):
        for translation in terms_in(text):
            yield from (Entry(word, translation, None, pos, own_pos) for word in headwords if word)
    for inner in entry.iterdescendants(*("{*}" + name for name in _ENTRIES)):
        if next(inner.iterancestors(*("{*}" + name for name in _ENTRIES))) is entry:
            yield from _entries(inner)


def _translations(parent: Element, pos: str) -> Iterator[tuple[str, str, str]]:
    """Each with the tag of its headword in that sense, and its own."""
    for element in parent:
        name = name_of(element)
        if name in ("sense", "hom"):
            yield from _translations(element, _pos_of(element) or pos)
        elif name == "trans" or (name == "cit" and element.get("type") in _TRANSLATIONS):
            forms = (orth for form in children(element, "form") for orth in children(form, "orth"))
            for quote in (*children(element, "quote"), *children(element, "tr"), *forms):
                yield all_text(quote), pos, _pos_of(element)


def _pos_of(*elements: Element) -> str:
    labels = (
        all_text(label)
        for element in elements
        for holder in (element, *children(element, "gramGrp"))
        for label in holder
        if name_of(label) == "pos" or (name_of(label) == "gram" and label.get("type") == "pos")
    )
    return universal_tag(next(labels, ""))
