"""The forms that stand for a query's words in the indexed part of a corpus."""

from threading import Lock

from cachetools import LRUCache, cached

from memory.concordance.options import SearchOptions
from memory.concordance.scopes import Scope
from memory.methods.concordance.query.forms import Forms
from memory.models import IndexedAtom, IndexProgress


def _key(scope: Scope, progress: IndexProgress, options: SearchOptions) -> tuple[object, ...]:
    words = scope.corpus.uid, scope.side, progress.pk, progress.last_number
    return *words, options.inflected, options.ignore_accents


@cached(LRUCache(maxsize=32), key=_key, lock=Lock())
def indexed_forms(scope: Scope, progress: IndexProgress, options: SearchOptions) -> Forms:
    """Each process reads a vocabulary once, and again when the index has grown."""
    atoms = IndexedAtom.objects.filter(corpus=scope.corpus, side=scope.side)
    return Forms(
        atoms.values_list("text", flat=True),
        scope.language,
        inflected=options.inflected,
        ignore_accents=options.ignore_accents,
    )
