"""The finished pairs of some layers, as precedents for the editor's suggestions."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from cachetools import LRUCache
from django.db.models import QuerySet

from annotation.models import Alignment, Corpus, Pair
from memory.methods.precedents.memory import Precedents
from memory.methods.precedents.precedent import Precedent
from memory.training.finished_pairs import MAX_PAIRS, done_best_first

State = tuple[Any, ...]
"""An alignment's id, and all that changes when it does."""


class _Loaded(NamedTuple):
    memory: Precedents
    versions: object
    by_state: dict[State, Precedent]


_loaded: LRUCache[object, _Loaded] = LRUCache(maxsize=16)
_copies: LRUCache[object, list[int]] = LRUCache(maxsize=1024)


def precedents_for(corpus: Corpus, layer_ids: Sequence[int], pair: Pair) -> Precedents:
    """The gold's and the latest, up to MAX_PAIRS, and every copy of this pair however old."""
    key = corpus.uid, tuple(layer_ids)
    memory, versions, by_state = _loaded.get(key) or _Loaded(Precedents(), None, {})
    done = done_best_first(layer_ids)
    if (now := list(corpus.layers.filter(pk__in=layer_ids).values_list("version"))) != versions:
        by_state = _read(done[:MAX_PAIRS], by_state)
        _loaded[key] = _Loaded(memory, now, by_state)
    if len(by_state) == MAX_PAIRS:
        by_state = _read(done.filter(pair__in=_copies_of(corpus, pair)), by_state) | by_state
    memory.update(list(by_state.values()))
    return memory


def _read(done: QuerySet[Alignment], known: dict[State, Precedent]) -> dict[State, Precedent]:
    states = list(done.values_list("pk", "revision", "updated_at", "pair__token_version"))
    unread = {state[0]: state for state in states if state not in known}
    fresh = {
        unread[row.pk]: Precedent(
            row.pair.number, row.pair.bisentence, row.link_set, row.rejected_cells, row.layer_id
        )
        for row in Alignment.objects.filter(pk__in=unread).select_related("pair")
    }
    return {state: one for state in states if (one := known.get(state) or fresh.get(state))}


def _copies_of(corpus: Corpus, pair: Pair) -> list[int]:
    """It reads the whole corpus, so once for all of a person's edits to the pair."""
    key = corpus.uid, corpus.last_number, pair.pk, pair.token_version
    if key not in _copies:
        same = corpus.pairs.filter(folded_text=pair.folded_text)
        _copies[key] = list(same.values_list("pk", flat=True)[:MAX_PAIRS])
    return _copies[key]
