"""Looking fragments up in the database."""

from collections.abc import Collection, Iterable
from itertools import product

from django.db.models import F, QuerySet

from annotation.batches import batched
from annotation.db.lists import VALUES_PER_LIST, listed, sought
from annotation.models import Corpus
from memory.methods.fragments.fragment import Fragment, read_fragment
from memory.methods.fragments.store import Recalled, is_accident
from memory.models import FragmentExample, LearnedFragment, PatternCount

# A digest names one fragment for ever, so what a process has read never goes stale. Counts and
# switches do change, and are read every time.
_read_before: dict[str, Fragment] = {}
MAX_FRAGMENTS_KEPT = 50_000

_Count = tuple[str, int, int, int]
"""A fragment's digest, its two keys, and how often it was seen."""


class StoredFragments:
    """The memory made of some layers of a corpus. Their counts add up."""

    def __init__(self, corpus: Corpus, layer_ids: Iterable[int]) -> None:
        self._corpus = corpus
        self._layer_ids = list(layer_ids)

    def recall(self, source_keys: Collection[int], target_keys: Collection[int]) -> list[Recalled]:
        totals = self._totals([*source_keys, *target_keys])
        rows = self._counts(totals.keys() & source_keys, totals.keys() & target_keys)
        kept = {
            digest: (seen, totals[source_key], totals[target_key])
            for digest, source_key, target_key, seen in rows
            if not is_accident(seen, totals[source_key], totals[target_key])
        }
        return [Recalled(found, *kept[digest]) for digest, found in self._read(kept).items()]

    def examples_of(self, digest: str) -> QuerySet[FragmentExample]:
        """Where these layers taught a fragment, the latest first."""
        examples = FragmentExample.objects.filter(
            digest=digest, training_example__layer__in=self._layer_ids
        )
        return examples.select_related(
            "training_example__pair", "training_example__layer"
        ).order_by("-pk")

    def _totals(self, keys: list[int]) -> dict[int, int]:
        totals: dict[int, int] = {}
        for batch in batched(keys, VALUES_PER_LIST):
            rows = PatternCount.objects.filter(layer__in=self._layer_ids, key__in=sought(batch))
            for key, seen in rows.values_list("key", "seen"):
                totals[key] = totals.get(key, 0) + seen
        return totals

    def _counts(self, source_keys: set[int], target_keys: set[int]) -> Iterable[_Count]:
        counts: dict[str, _Count] = {}
        # Adding 0 has the database walk the index under each source key. Left alone it seeks
        # every pairing of a source key with a target key, which takes four times as long.
        fragments = self._fragments().alias(walked=F("target_key") + 0)
        fragments = fragments.exclude(
            digest__in=self._corpus.switched_off_fragments.values("digest")
        )
        for sources, targets in product(
            batched(source_keys, VALUES_PER_LIST), batched(target_keys, VALUES_PER_LIST)
        ):
            rows = fragments.filter(source_key__in=sought(sources), walked__in=listed(targets))
            for row in rows.values_list("digest", "source_key", "target_key", "seen"):
                other_layers = counts.get(row[0])
                counts[row[0]] = (*row[:3], row[3] + other_layers[3]) if other_layers else row
        return counts.values()

    def _read(self, digests: Collection[str]) -> dict[str, Fragment]:
        if len(_read_before) > MAX_FRAGMENTS_KEPT:
            _read_before.clear()
        found = {digest: known for digest in digests if (known := _read_before.get(digest))}
        for batch in batched(
            (digest for digest in digests if digest not in found), VALUES_PER_LIST
        ):
            rows = self._fragments().filter(digest__in=sought(batch))
            for row in rows.values_list("digest", "detailed", "source", "target", "links"):
                found[row[0]] = _read_before[row[0]] = read_fragment(*row[1:])
        return found

    def _fragments(self) -> QuerySet[LearnedFragment]:
        return LearnedFragment.objects.filter(layer__in=self._layer_ids)
