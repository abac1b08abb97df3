"""Keeping the index up with a corpus. No search depends on that for anything but its speed."""

import time
from collections.abc import Callable
from math import inf

from django.db import transaction
from django.db.models import F, Q, QuerySet

from annotation.bitext.sentences import SIDES, Side
from annotation.jobs.delivery import BULK, deliver
from annotation.models import Corpus, Pair
from memory.concordance.vocabularies import ask_for_lemmas
from memory.db import full_text
from memory.methods.concordance.query.terms import Terms
from memory.models import EditedPair, IndexedAtom, IndexProgress
from memory.training.tokens import tokens_between

PAIRS_PER_TRANSACTION = 1000
SECONDS_PER_TURN = 10
"""For so long an import, or one task, indexes. It leaves the rest to another task."""
LONGEST_ATOM = 200
"""A longer one is no word, and might not fit in a row of PostgreSQL's index."""


def terms_for(corpus: Corpus, side: Side) -> Terms:
    return Terms(f"{corpus.uid} {side}", corpus.language_of(side))


def last_indexed(corpus: Corpus) -> int:
    numbers = IndexProgress.objects.filter(corpus=corpus).values_list("last_number", flat=True)
    return numbers.first() or 0


def corpora_behind() -> QuerySet[Corpus]:
    behind = Q(index_progress=None) | Q(index_progress__last_number__lt=F("last_number"))
    return Corpus.objects.ready().filter(behind)


def ask_for_indexing(corpus: Corpus) -> None:
    deliver("memory.tasks.index_corpus", corpus.pk, queue=BULK)


def take_a_turn(corpus: Corpus) -> None:
    if index(corpus, seconds=SECONDS_PER_TURN):
        ask_for_lemmas(corpus)
    else:
        ask_for_indexing(corpus)


def index(
    corpus: Corpus, report: Callable[[int], object] | None = None, seconds: float = inf
) -> bool:
    """Index the pairs that are not yet. False if time ran out. `report` takes the last one done."""
    deadline = time.monotonic() + seconds
    progress = IndexProgress.objects.get_or_create(corpus=corpus)[0]
    writer, first = _Writer(corpus), progress.last_number
    # It also stops when another process has overtaken it, and will go on from there.
    while progress.last_number < corpus.last_number and writer.add_batch(progress):
        if report:
            report(progress.last_number)
        if time.monotonic() >= deadline and progress.last_number < corpus.last_number:
            return False
    if progress.last_number > first:
        full_text.settle()
    return True


@transaction.atomic
def forget_index(corpus: Corpus) -> None:
    """So that `index` writes every entry again. Searches stay right meanwhile."""
    for model in (IndexProgress, EditedPair, IndexedAtom):
        model.objects.filter(corpus=corpus).delete()


def note_token_edit(pair: Pair) -> None:
    EditedPair.objects.create(corpus_id=pair.corpus_id, pair=pair)


class _Writer:
    def __init__(self, corpus: Corpus) -> None:
        self._corpus = corpus
        self._terms = [terms_for(corpus, side) for side in SIDES]
        self._stored_atoms: list[set[str]] = [set(), set()]

    def add_batch(self, progress: IndexProgress) -> bool:
        """All is worked out before the transaction: on SQLite, saves wait for that."""
        before = progress.last_number
        last = min(before + PAIRS_PER_TRANSACTION, self._corpus.last_number)
        keys, pairs = tokens_between(self._corpus, before + 1, last)
        sides = [one.of_sentences([pair[k] for pair in pairs]) for k, one in enumerate(self._terms)]
        entries = [
            (pair_id, f"{source} {target}".strip())
            for (pair_id, _), source, target in zip(keys, *sides, strict=True)
        ]
        atoms = self._new_atoms()
        with transaction.atomic():
            unmoved = IndexProgress.objects.filter(pk=progress.pk, last_number=before)
            if not unmoved.update(last_number=last):
                return False
            full_text.store(entries)
            IndexedAtom.objects.bulk_create(atoms, ignore_conflicts=True)
        progress.last_number = last
        return True

    def _new_atoms(self) -> list[IndexedAtom]:
        rows = []
        for side, terms, stored in zip(SIDES, self._terms, self._stored_atoms, strict=True):
            new = [atom for atom in terms.atoms - stored if len(atom) <= LONGEST_ATOM]
            rows += [IndexedAtom(corpus_id=self._corpus.pk, side=side, text=atom) for atom in new]
            stored.update(new)
            terms.atoms.clear()
        return rows
