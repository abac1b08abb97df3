"""A layer's groups as arrays. Every word is in one: a word with no link is a group by itself."""

import threading
from collections import defaultdict
from typing import Any, NamedTuple

import numpy as np
import orjson
from cachetools import LRUCache
from django.db.models import Count, Max, Q, Sum, TextField
from django.db.models.functions import Cast
from django.utils.functional import cached_property

from annotation.bitext.sentences import SIDES, Side
from annotation.bitext.stacks import Booleans, Integers
from annotation.models import Layer, Status
from annotation.models.links import decode_arrays, decode_labels
from memory.groups.words import Words

MAX_CACHED_PAIRS = 30_000
"""In each process, at about 10 kB a tagged pair."""

_PLAIN = ("pair_id", "pair__number", "pair__position", "pair__token_version", "pair__metadata")
_JSON = ("links", "source_nulls", "target_nulls", "null_labels")
_WORDS = [f"pair__{side}_{part}" for side in SIDES for part in ("tokens", "analysis")]


class Row(NamedTuple):
    pair_id: int
    number: int
    position: int
    token_version: int
    metadata: str
    links: str
    source_nulls: str
    target_nulls: str
    null_labels: str | None
    source_tokens: str
    source_analysis: str | None
    target_tokens: str
    target_analysis: str | None


class Members(NamedTuple):
    """One side's words, group after group."""

    words: Integers
    starts: Integers
    sizes: Integers

    def of(self, groups: Integers) -> "Members":
        """Those of these groups alone."""
        sizes = self.sizes[groups]
        starts = np.cumsum(sizes) - sizes
        places = np.repeat(self.starts[groups] - starts, sizes) + np.arange(sizes.sum())
        return Members(self.words[places], starts, sizes)


class GroupTable:
    """Groups are in the order of their pairs, and then of their first words."""

    def __init__(self, layer: Layer) -> None:
        self.rows = _rows_of(layer)
        self.words = {side: _words_of(self.rows, side) for side in SIDES}
        # Words are the nodes of one graph: each pair's source words, and then its target words.
        source, target = (self.words[side].starts for side in SIDES)
        self._firsts = {"source": (source + target)[:-1], "target": source[1:] + target[:-1]}
        links = decode_arrays(row.links for row in self.rows)
        ends = [self._firsts[side][links.alignment] + getattr(links, side) for side in SIDES]
        self._group_at = _components(source[-1] + target[-1], *ends)
        self.count = int(self._group_at.max(initial=-1)) + 1
        self.row_of: Integers = np.zeros(self.count, int)
        self.row_of[self._group_at] = np.repeat(np.arange(len(self.rows)), np.diff(source + target))
        self.is_sure: Booleans = np.zeros(self.count, bool)
        self.is_sure[self._group_at[ends[0][links.sure]]] = True
        self.group_of = {side: self._groups_of_words(side) for side in SIDES}
        self.members = {side: self._members(self.group_of[side]) for side in SIDES}

    def positions(self, group: int, side: Side) -> tuple[int, ...]:
        words, starts, sizes = self.members[side]
        own = words[starts[group] : starts[group] + sizes[group]]
        return tuple((own - self.words[side].starts[self.row_of[group]]).tolist())

    @cached_property
    def is_linked(self) -> Booleans:
        return (self.members["source"].sizes > 0) & (self.members["target"].sizes > 0)

    @cached_property
    def is_null(self) -> Booleans:
        nodes = (
            first + word
            for side in SIDES
            for row, first in zip(self.rows, self._firsts[side].tolist(), strict=True)
            for word in orjson.loads(getattr(row, f"{side}_nulls"))
        )
        return np.isin(np.arange(self.count), self._group_at[np.fromiter(nodes, int)])

    @cached_property
    def is_discontinuous(self) -> Booleans:
        has_gap = np.zeros(self.count, bool)
        for words, starts, sizes in self.members.values():
            wide = np.flatnonzero(sizes > 1)
            has_gap[wide] |= (
                words[starts[wide] + sizes[wide] - 1] - words[starts[wide]] >= sizes[wide]
            )
        return has_gap

    def labels_of(self, groups: Integers) -> dict[int, list[str]]:
        """By group, for those in the same pairs that have any."""
        found: dict[int, set[str]] = defaultdict(set)
        for at in np.flatnonzero(np.bincount(self.row_of[groups])).tolist():
            for side, word, label in decode_labels(self.rows[at].links, self.rows[at].null_labels):
                found[int(self._group_at[self._firsts[side][at] + word])].add(label)
        return {group: sorted(labels) for group, labels in found.items()}

    def _groups_of_words(self, side: Side) -> Integers:
        starts = self.words[side].starts
        shifts = np.repeat(self._firsts[side] - starts[:-1], np.diff(starts))
        return self._group_at[np.arange(starts[-1]) + shifts]

    def _members(self, groups: Integers) -> Members:
        sizes = np.bincount(groups, minlength=self.count)
        return Members(np.argsort(groups, kind="stable"), np.cumsum(sizes) - sizes, sizes)


def _rows_of(layer: Layer) -> list[Row]:
    stored = layer.alignments.exclude(status=Status.SKIPPED).filter(pair__position__isnull=False)
    as_text = (Cast(name, TextField()) for name in (*_JSON, *_WORDS))
    return sorted(map(Row._make, stored.values_list(*_PLAIN, *as_text)), key=lambda x: x.position)


def _words_of(rows: list[Row], side: Side) -> Words:
    tokens = [getattr(row, f"{side}_tokens") for row in rows]
    return Words(tokens, [getattr(row, f"{side}_analysis") for row in rows])


def _components(count: int, first: Integers, second: Integers) -> Integers:
    """Each node's component, numbered in order. Importing SciPy's would take longer than this."""
    root = np.arange(count)
    while (is_apart := root[first] != root[second]).any():
        first, second = root[first[is_apart]], root[second[is_apart]]
        np.minimum.at(root, np.maximum(first, second), np.minimum(first, second))
        while (root != (higher := root[root])).any():
            root = higher
    return np.cumsum(root == np.arange(count))[root] - 1


_tables: LRUCache[Any, tuple[object, GroupTable]] = LRUCache(
    MAX_CACHED_PAIRS, getsizeof=lambda entry: len(entry[1].rows) + 1
)
_lock = threading.Lock()


def table_of(layer: Layer) -> GroupTable:
    """The last one made, unless a link, a word, a tag or a pair's place has changed since."""
    key, state = (layer.corpus.uid, layer.pk), _state_of(layer)
    with _lock:
        known, table = _tables.get(key, (None, None))
    if table is None or known != state:
        table = GroupTable(layer)
        with _lock:
            if len(table.rows) < MAX_CACHED_PAIRS:
                _tables[key] = state, table
    return table


def _state_of(layer: Layer) -> object:
    tagged = {x: Count("pk", filter=Q(**{f"pair__{x}_analysis__isnull": False})) for x in SIDES}
    sums: list[Sum] = [Sum(x) for x in ("revision", "pair__token_version", "pair__position")]
    totals = layer.alignments.aggregate(Count("pk"), Max("pk"), Max("updated_at"), *sums, **tagged)
    return layer.version, totals
