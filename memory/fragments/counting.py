"""Adding to and taking from one layer's counts of fragments."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager

from django.db import transaction

from annotation.batches import batched
from annotation.db.lists import VALUES_PER_LIST, sought
from annotation.models import Layer
from memory.methods.fragments.fragment import Fragment
from memory.models import LearnedFragment, PatternCount


class Tally:
    """Changes to the counts, netted, so that an edit writes only the fragments that it altered."""

    def __init__(self, layer_id: int) -> None:
        self._layer_id = layer_id
        self._changes: Counter[str] = Counter()
        self._fragments: dict[str, Fragment] = {}

    def add(self, fragments: Iterable[Fragment]) -> None:
        for fragment in fragments:
            self._changes[fragment.digest] += 1
            self._fragments[fragment.digest] = fragment

    def withdraw(self, digests: Iterable[str]) -> None:
        self._changes.subtract(digests)

    def write(self) -> None:
        by_key: Counter[int] = Counter()
        changed = (digest for digest, change in self._changes.items() if change)
        for digests in batched(changed, VALUES_PER_LIST):
            for row in self._write_fragments(digests):
                by_key[row.source_key] += self._changes[row.digest]
                by_key[row.target_key] += self._changes[row.digest]
        for keys in batched((key for key, change in by_key.items() if change), VALUES_PER_LIST):
            self._write_patterns({key: by_key[key] for key in keys})

    def _write_fragments(self, digests: list[str]) -> list[LearnedFragment]:
        stored = LearnedFragment.objects.filter(layer=self._layer_id)
        known = {row.digest: row for row in stored.filter(digest__in=sought(digests))}
        rows = []
        for digest in digests:
            old = known.get(digest)
            row = LearnedFragment(layer_id=self._layer_id, seen=old.seen if old else 0)
            row.fragment = self._fragments.get(digest) or known[digest].fragment
            row.seen += self._changes[digest]
            rows.append(row)
        if forgotten := [row.digest for row in rows if not row.seen]:
            stored.filter(digest__in=sought(forgotten)).delete()
        LearnedFragment.objects.bulk_create(
            [row for row in rows if row.seen],
            update_conflicts=True,
            unique_fields=["layer", "digest"],
            update_fields=["seen"],
        )
        return rows

    def _write_patterns(self, changes: Mapping[int, int]) -> None:
        stored = PatternCount.objects.filter(layer=self._layer_id)
        totals = Counter(changes)
        totals.update(dict(stored.filter(key__in=sought(list(changes))).values_list("key", "seen")))
        if forgotten := [key for key, seen in totals.items() if not seen]:
            stored.filter(key__in=sought(forgotten)).delete()
        PatternCount.objects.bulk_create(
            [PatternCount(layer_id=self._layer_id, key=k, seen=n) for k, n in (+totals).items()],
            update_conflicts=True,
            unique_fields=["layer", "key"],
            update_fields=["seen"],
        )


@contextmanager
def counting(layer_id: int) -> Iterator[Tally]:
    """A transaction with the layer's memory to itself, which ends by writing the tally."""
    with transaction.atomic():
        # On SQLite this does nothing: the transaction itself keeps other writers out.
        list(Layer.objects.select_for_update(no_key=True).filter(pk=layer_id).values_list("pk"))
        tally = Tally(layer_id)
        yield tally
        tally.write()
