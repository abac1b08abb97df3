"""The forms that stand for a query's words in the indexed part of a corpus.

Finding the lemmas of a large vocabulary takes seconds, so a worker stores them for web processes.
"""

import io
from collections.abc import Iterable
from threading import Lock

import orjson
from cachetools import LRUCache, cached

from annotation.bitext.sentences import SIDES, Side
from annotation.jobs.delivery import BULK, deliver
from annotation.models import Corpus
from memory.concordance.options import SearchOptions
from memory.concordance.scopes import Scope
from memory.methods.concordance.query.forms import Forms, Lemmas, lemmas_of
from memory.models import IndexedAtom, IndexProgress
from memory.training.model_files import digest, is_trained, open_model, save_model

MIN_STORED_ATOMS = 2000
"""Fewer take no time to speak of."""


def _key(scope: Scope, progress: IndexProgress, options: SearchOptions) -> tuple[object, ...]:
    words = scope.corpus.uid, scope.side, progress.pk, progress.last_number
    return *words, options.inflected, options.ignore_accents


@cached(LRUCache(maxsize=32), key=_key, lock=Lock())
def indexed_forms(scope: Scope, progress: IndexProgress, options: SearchOptions) -> Forms:
    """Each process reads a vocabulary once, and again when the index has grown."""
    corpus, side = scope.corpus, scope.side
    lemmas = _stored_lemmas(corpus, side, progress) if options.inflected else None
    if options.inflected and lemmas is None:
        ask_for_lemmas(corpus)
    return Forms(
        _atoms(corpus, side) if lemmas is None else lemmas,
        scope.language,
        inflected=options.inflected,
        ignore_accents=options.ignore_accents,
        known=lemmas,
    )


def ask_for_lemmas(corpus: Corpus) -> None:
    if IndexedAtom.objects.filter(corpus=corpus)[MIN_STORED_ATOMS:].exists():
        deliver("memory.tasks.store_lemmas", corpus.pk, queue=BULK)


def store_lemmas(corpus: Corpus) -> None:
    if progress := IndexProgress.objects.filter(corpus=corpus).first():
        for side in SIDES:
            if not is_trained(corpus, f"lemmas-{side}", _basis(progress)):
                lemmas = lemmas_of(_atoms(corpus, side), corpus.language_of(side))
                content = io.BytesIO(orjson.dumps(lemmas))
                save_model(corpus, f"lemmas-{side}", _basis(progress), content)


def _stored_lemmas(corpus: Corpus, side: Side, progress: IndexProgress) -> Lemmas | None:
    if not is_trained(corpus, f"lemmas-{side}", _basis(progress)):
        return None
    with open_model(corpus, f"lemmas-{side}") as file:
        return orjson.loads(file.read()) if file else None


def _atoms(corpus: Corpus, side: Side) -> Iterable[str]:
    return IndexedAtom.objects.filter(corpus=corpus, side=side).values_list("text", flat=True)


def _basis(progress: IndexProgress) -> str:
    """A change of language makes the index again, with a new row."""
    return digest((progress.pk, progress.last_number))
