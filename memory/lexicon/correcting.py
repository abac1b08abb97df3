"""People's changes to a lexicon. They are a part of their own, so they outlive the others.

A change to an entry that only the gold has would tell of the gold, so it is hidden with it.
"""

from typing import Any

from django.db import transaction
from django.db.models import F

from annotation.db.locks import lock_corpus
from annotation.errors import StaleForm, UserError
from annotation.models import Corpus
from annotation.queries.permissions import Access, Permission
from memory.lexicon.parts import parts_for, parts_with, prevailing, ready_parts
from memory.methods.lexicon.entries import Entry
from memory.models.lexicons import LexiconEntry, LexiconPart, Origin, key_of


@transaction.atomic
def add_entry(access: Access, entry: Entry) -> LexiconEntry:
    _begin(access)
    return _write(access.corpus, entry, None)


@transaction.atomic
def correct_entry(access: Access, key: str, seen: str | None = None, **fields: Any) -> LexiconEntry:
    _begin(access)
    shown = _shown(access, key)
    changes = {name: value for name, value in fields.items() if value != getattr(shown.entry, name)}
    if not changes:
        return shown
    if seen not in (None, shown.version):
        raise StaleForm("That entry changed after you opened it. It now reads as below.")
    row = _for_everyone(access.corpus, key) or shown
    corrected = row.entry._replace(**changes)
    if key_of(corrected) != key:
        _write(access.corpus, row.entry, row.part.layer_id, is_removed=True)
    return _write(access.corpus, corrected, row.part.layer_id)


@transaction.atomic
def remove_entry(access: Access, key: str) -> LexiconEntry:
    _begin(access)
    shown = _shown(access, key)
    row = _for_everyone(access.corpus, key) or shown
    return _write(access.corpus, row.entry, row.part.layer_id, is_removed=True)


@transaction.atomic
def restore_entry(access: Access, key: str) -> LexiconEntry:
    """As it was when it was removed."""
    _begin(access)
    row = _shown(access, key, is_removed=True)
    made = [
        part
        for part in parts_with(access.corpus, [row.part.layer_id or 0])
        if part.origin != Origin.CORRECTED
    ]
    original = prevailing(made).filter(key=key).first()
    if original is None or original.entry != row.entry:
        return _write(access.corpus, row.entry, row.part.layer_id)
    _touch(row.part)
    row.delete()
    return original


def remove_part(access: Access, part_id: int) -> LexiconPart:
    access.require(Permission.CURATE)
    part = next((part for part in parts_for(access) if part.pk == part_id), None)
    if part is None or part.origin == Origin.CORRECTED:
        raise UserError("Those entries have since been replaced or removed.")
    LexiconPart.objects.filter(pk=part.pk).delete()
    return part


def _begin(access: Access) -> None:
    access.require(Permission.CURATE)
    lock_corpus(access.corpus)


def _shown(access: Access, key: str, is_removed: bool = False) -> LexiconEntry:
    row = prevailing(parts_for(access)).filter(key=key, is_removed=is_removed).first()
    if row is None:
        raise UserError("That entry has since been changed or removed. Search for it again.")
    return row


def _for_everyone(corpus: Corpus, key: str) -> LexiconEntry | None:
    return prevailing(parts_with(corpus, [])).filter(key=key, is_removed=False).first()


def _write(
    corpus: Corpus, entry: Entry, layer_id: int | None, is_removed: bool = False
) -> LexiconEntry:
    corrections = ready_parts(corpus).filter(origin=Origin.CORRECTED)
    part, _ = corrections.get_or_create(  # type: ignore[misc]
        corpus=corpus, origin=Origin.CORRECTED, layer_id=layer_id, is_ready=True
    )
    # What is hidden prevails, so a change for everyone must clear it.
    overruled = [part] if layer_id else list(corrections)
    LexiconEntry.objects.filter(part__in=overruled, key=key_of(entry)).delete()
    row = LexiconEntry.of(part, entry, is_removed)
    row.save()
    _touch(part)
    return row


def _touch(part: LexiconPart) -> None:
    LexiconPart.objects.filter(pk=part.pk).update(version=F("version") + 1)
