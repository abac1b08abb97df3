"""Looking fragments up, and a store that needs no database."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple, Protocol

from memory.methods.fragments.fragment import Fragment

# A large memory has seen nearly every tag linked to every other once. Leaving such accidents
# out also bounds what a lookup returns, however much was learned.
RAREST_SHARE = 0.01


class Recalled(NamedTuple):
    fragment: Fragment
    seen: int
    source_seen: int
    """The examples of all the fragments that have this one's source key."""
    target_seen: int


class FragmentStore(Protocol):
    def recall(self, source_keys: Collection[int], target_keys: Collection[int]) -> list[Recalled]:
        """The fragments with one of these keys on each side, but for accidents and those off."""


def is_accident(seen: int, source_seen: int, target_seen: int) -> bool:
    return seen * seen < RAREST_SHARE**2 * source_seen * target_seen


class InMemoryFragments:
    def __init__(self, fragments: Iterable[Fragment] = ()) -> None:
        self._by_keys: dict[int, dict[int, Counter[Fragment]]] = defaultdict(dict)
        self._seen: Counter[int] = Counter()
        self.add(fragments)

    def add(self, fragments: Iterable[Fragment]) -> None:
        """Count one example for each item."""
        for fragment in fragments:
            by_target = self._by_keys[fragment.source_key]
            by_target.setdefault(fragment.target_key, Counter())[fragment] += 1
            self._seen.update((fragment.source_key, fragment.target_key))

    def recall(self, source_keys: Collection[int], target_keys: Collection[int]) -> list[Recalled]:
        wanted = set(target_keys)
        found = (
            Recalled(fragment, seen, self._seen[source_key], self._seen[target_key])
            for source_key in self._by_keys.keys() & source_keys
            for target_key in self._by_keys[source_key].keys() & wanted
            for fragment, seen in self._by_keys[source_key][target_key].items()
        )
        return [item for item in found if not is_accident(*item[1:])]
