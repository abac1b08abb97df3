"""Aligning pairs of any length with bounded memory: long ones a window at a time."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from annotation.bitext.groups import Words, groups_of
from annotation.bitext.links import Cell, Link, LinkSet
from annotation.bitext.phrasing import Phrase, StagedLink
from memory.methods.interface import Proposal, Query, Reason, ScoredGroup
from memory.methods.windows import Window, is_ordinary, windows_of

MARGIN_TOKENS = 40
"""Read on each side of a window, since a word's translation may lie just past its edge."""
CELLS_PER_BATCH = 1_000_000
WINDOWS_PER_BATCH = 4

Align = Callable[[Sequence[Query]], list[Proposal]]


def align_in_windows(align: Align, queries: Sequence[Query]) -> list[Proposal]:
    whole = [is_ordinary(query.pair) for query in queries]
    ordinary = [query for query, is_whole in zip(queries, whole, strict=True) if is_whole]
    proposals = (proposal for batch in _batches(ordinary) for proposal in align(batch))
    return [
        next(proposals) if is_whole else _align_long(align, query)
        for query, is_whole in zip(queries, whole, strict=True)
    ]


def _batches(queries: Sequence[Query]) -> Iterator[list[Query]]:
    batch: list[Query] = []
    cells = 0
    for query in queries:
        batch.append(query)
        cells += len(query.pair.source) * len(query.pair.target)
        if cells >= CELLS_PER_BATCH:
            yield batch
            batch, cells = [], 0
    if batch:
        yield batch


def _align_long(align: Align, query: Query) -> Proposal:
    # The person's links do not move the windows, or each edit would outdate cached similarities.
    cores = windows_of(query.pair.source.tokens, query.pair.target.tokens)
    joined = _Joined()
    for first in range(0, len(cores), WINDOWS_PER_BATCH):
        batch = cores[first : first + WINDOWS_PER_BATCH]
        windows = [core.widened(MARGIN_TOKENS, query.pair) for core in batch]
        proposals = align([_query_in(window, query) for window in windows])
        for core, window, proposal in zip(batch, windows, proposals, strict=True):
            joined.add(core, _moved(proposal, window.source.start, window.target.start))
    return joined.proposal


def _query_in(window: Window, query: Query) -> Query:
    """A word that is linked to one outside the window is closed, as a null is."""
    fixed, top, left = query.fixed, window.source.start, window.target.start
    inside = window.links_of(fixed)
    sources = {link.source - top for link in fixed if link.source in window.source}
    targets = {link.target - left for link in fixed if link.target in window.target}
    decided = LinkSet.of(
        inside,
        sources.difference(link.source for link in inside).union(inside.source_nulls),
        targets.difference(link.target for link in inside).union(inside.target_nulls),
    )
    rejected = frozenset((i - top, j - left) for i, j in query.rejected if window.holds((i, j)))
    return Query(window.words_of(query.pair), decided, rejected, query.bicliques)


def _moved(proposal: Proposal, down: int, across: int) -> Proposal:
    def moved(reason: Reason) -> Reason:
        reason = reason.copy()
        reason["cells"] = [[i + down, j + across] for i, j in reason["cells"]]
        if "fragment" in reason:
            reason["source_start"] += down
            reason["target_start"] += across
        return reason

    links = (x._replace(source=x.source + down, target=x.target + across) for x in proposal.links)
    return replace(
        proposal,
        links=LinkSet(tuple(links)),
        reasons=tuple(map(moved, proposal.reasons)),
        phrases=tuple(
            Phrase(kind, label, tuple(i + down for i in source), tuple(j + across for j in target))
            for kind, label, source, target in proposal.phrases
        ),
        stages=tuple(StagedLink(i + down, j + across, stage) for i, j, stage in proposal.stages),
        candidates=tuple(
            one._replace(
                source=tuple(i + down for i in one.source),
                target=tuple(j + across for j in one.target),
            )
            for one in proposal.candidates
        ),
    )


class _Joined:
    """The proposals of overlapping windows. Each gives only what touches its core."""

    def __init__(self) -> None:
        self._links: list[Link] = []
        self._reasons: list[Reason] = []
        self._phrases: list[Phrase] = []
        self._stages: list[StagedLink] = []
        self._candidates: dict[Words, ScoredGroup] = {}
        self._confidences: list[float] = []
        self._sources: set[int] = set()
        self._targets: set[int] = set()

    def add(self, core: Window, proposal: Proposal) -> None:
        kept = self._take_groups(core, proposal.links)
        self._links += (link for link in proposal.links if link.cell in kept)
        self._stages += (link for link in proposal.stages if link.cell in kept)
        for reason in proposal.reasons:
            if cells := [[i, j] for i, j in reason["cells"] if (i, j) in kept]:
                self._reasons.append({**reason, "cells": cells})
        for phrase in proposal.phrases:
            words, run = (
                (phrase.source, core.source) if phrase.source else (phrase.target, core.target)
            )
            if all(word in run for word in words):
                self._phrases.append(phrase)
        for group in proposal.candidates:
            if group.source[0] in core.source or (group.source[0], group.target[0]) in kept:
                self._candidates.setdefault(group.words, group)
        if proposal.confidence is not None:
            self._confidences.append(proposal.confidence)

    def _take_groups(self, core: Window, links: LinkSet) -> set[Cell]:
        """Whole, and with no word of an earlier window's, so that bicliques stay bicliques."""
        kept: set[Cell] = set()
        for source, target, cells in groups_of(links.cells):
            is_here = any(i in core.source or j in core.target for i, j in cells)
            if is_here and self._sources.isdisjoint(source) and self._targets.isdisjoint(target):
                self._sources.update(source)
                self._targets.update(target)
                kept.update(cells)
        return kept

    @property
    def proposal(self) -> Proposal:
        confidences = self._confidences
        return Proposal(
            LinkSet.of(self._links),
            tuple(self._reasons),
            round(sum(confidences) / len(confidences), 3) if confidences else None,
            tuple(self._phrases),
            tuple(sorted(self._stages)),
            tuple(self._candidates.values()),
        )
