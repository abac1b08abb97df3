"""A corpus's lexicon, as aligners get it."""

from collections.abc import Iterator, Sequence

from cachetools import LRUCache

from annotation.models import Corpus
from memory.lexicon.parts import parts_with
from memory.methods.lexicon.entries import Entry
from memory.methods.lexicon.lexicon import Lexicon
from memory.models.lexicons import LexiconPart, Origin

ENTRIES_PER_READ = 10_000

Version = tuple[tuple[int, int], ...]

# By corpus and by the layers that its parts tell of: the version, and the lexicon.
_loaded: LRUCache[object, tuple[Version, Lexicon]] = LRUCache(maxsize=8)


def lexicon_for(corpus: Corpus, layer_ids: Sequence[int]) -> Lexicon | None:
    """What was collected from the gold counts only where the gold teaches. This never induces."""
    while parts := parts_with(corpus, layer_ids):
        key, version = (corpus.uid, any(part.layer_id for part in parts)), version_of(parts)
        if key in _loaded and _loaded[key][0] == version:
            return _loaded[key][1]
        lexicon = _merged(parts)
        if version_of(parts_with(corpus, layer_ids)) == version:  # None went while it was read.
            _loaded[key] = version, lexicon
            return lexicon
    return None


def version_of(parts: Sequence[LexiconPart]) -> Version:
    return tuple((part.pk, part.version) for part in parts)


def _merged(parts: Sequence[LexiconPart]) -> Lexicon:
    entries: dict[str, Entry | None] = {}
    for part in parts:
        for key, entry in _rows(part):
            earlier = entries.get(key)
            if entry and earlier and part.origin == Origin.UPLOADED and not entry.frequency_class:
                entry = entry._replace(frequency_class=earlier.frequency_class)
            entries[key] = entry
    on_lemmas = all(part.on_lemmas for part in parts if part.origin != Origin.CORRECTED)
    return Lexicon(filter(None, entries.values()), on_lemmas)


def _rows(part: LexiconPart) -> Iterator[tuple[str, Entry | None]]:
    """By short queries: on SQLite, one long read can hold up every save."""
    rows, last = (
        part.entries.order_by("pk").values_list("pk", "key", "is_removed", *Entry._fields),
        0,
    )
    while batch := list(rows.filter(pk__gt=last)[:ENTRIES_PER_READ]):
        for _, key, is_removed, *fields in batch:
            yield key, None if is_removed else Entry(*fields)
        last = batch[-1][0]
