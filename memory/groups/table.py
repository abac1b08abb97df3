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
from memory.methods.concordance.query.cql import WordType

MAX_CACHED_PAIRS = 40_000
"""In each process, at about 5 kB a pair."""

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


class Words:
    """One side's words, pair after pair."""

    def __init__(self, rows: list[Row], side: Side) -> None:
        self._tokens = [orjson.loads(getattr(row, f"{side}_tokens")) for row in rows]
        self._analyses = [getattr(row, f"{side}_analysis") for row in rows]
        self.starts: Integers = np.cumsum([0, *map(len, self._tokens)])

    @cached_property
    def typed(self) -> tuple[list[WordType], Integers]:
        """The distinct words, and which each word is. Most of a first query's time goes here."""
        known: dict[tuple[str, ...], int] = defaultdict(lambda: len(known))
        ids: list[int] = []
        for tokens, analysis in zip(self._tokens, self._analyses, strict=True):
            if words := analysis and orjson.loads(analysis):
                both = zip(tokens, words, strict=True)
                ids += [known[token, w[0], w[1], w[2], w[3], w[5]] for token, w in both]
            else:
                ids += [known[token,] for token in tokens]
        return [WordType(*key) for key in known], np.array(ids, int)


class Members(NamedTuple):
    """One side's words, group after group."""

    words: Integers
    starts: Integers
    sizes: Integers


class GroupTable:
    """Groups are in the order of their pairs, and then of their first words."""

    def __init__(self, layer: Layer) -> None:
        from scipy.sparse import coo_array
        from scipy.sparse.csgraph import connected_components

        stored = layer.alignments.exclude(status=Status.SKIPPED)
        columns = (Cast(name, TextField()) for name in (*_JSON, *_WORDS))
        self.rows = sorted(
            map(Row._make, stored.values_list(*_PLAIN, *columns)), key=lambda x: x.position
        )
        self.words = {side: Words(self.rows, side) for side in SIDES}
        # Words are the nodes of one graph: each pair's source words, and then its target words.
        source, target = (self.words[side].starts for side in SIDES)
        self._firsts = {"source": (source + target)[:-1], "target": source[1:] + target[:-1]}
        links, count = decode_arrays(row.links for row in self.rows), source[-1] + target[-1]
        ends = [self._firsts[side][links.alignment] + getattr(links, side) for side in SIDES]
        graph = coo_array((np.ones(len(links.sure), bool), ends), (count, count))
        self.count, self._group_at = connected_components(graph, directed=False)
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

    @cached_property
    def labels(self) -> dict[int, list[str]]:
        """By group, for those that have any."""
        found: dict[int, set[str]] = defaultdict(set)
        for at, row in enumerate(self.rows):
            for side, word, label in decode_labels(row.links, row.null_labels):
                found[int(self._group_at[self._firsts[side][at] + word])].add(label)
        return {group: sorted(labels) for group, labels in found.items()}

    def _groups_of_words(self, side: Side) -> Integers:
        starts = self.words[side].starts
        shifts = np.repeat(self._firsts[side] - starts[:-1], np.diff(starts))
        return self._group_at[np.arange(starts[-1]) + shifts]

    def _members(self, groups: Integers) -> Members:
        sizes = np.bincount(groups, minlength=self.count)
        return Members(np.argsort(groups, kind="stable"), np.cumsum(sizes) - sizes, sizes)


_tables: LRUCache[Any, tuple[object, GroupTable]] = LRUCache(
    MAX_CACHED_PAIRS, lambda x: len(x[1].rows) + 1
)
_lock = threading.Lock()


def table_of(layer: Layer) -> GroupTable:
    """The last one made, unless a link, a word, a tag or a pair's place has changed since."""
    analysed = {
        side: Count("pk", filter=Q(**{f"pair__{side}_analysis__isnull": False})) for side in SIDES
    }
    sums: list[Sum] = [Sum(x) for x in ("revision", "pair__token_version", "pair__position")]
    state = (
        layer.version,
        layer.alignments.aggregate(Count("pk"), Max("pk"), Max("updated_at"), *sums, **analysed),
    )
    key = layer.corpus.uid, layer.pk
    with _lock:
        known, table = _tables.get(key, (None, None))
    if table is None or known != state:
        table = GroupTable(layer)
        with _lock:
            if len(table.rows) < MAX_CACHED_PAIRS:
                _tables[key] = state, table
    return table
