"""Suggestions for the editor: an aligner's, overruled where finished pairs have settled it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import product

from annotation.bitext.groups import groups_of, kinds_of_groups
from annotation.bitext.links import Link, LinkSet
from memory.methods.doubts import doubtful_words
from memory.methods.interface import Proposal, Query, Reason, ScoredGroup
from memory.methods.precedents.contexts import Contexts
from memory.methods.precedents.conventions import Conventions
from memory.methods.precedents.copies import Match, best_match
from memory.methods.precedents.precedent import (
    CONTEXT,
    COPY,
    NEAR_COPY,
    Forms,
    Precedent,
    Recalled,
    forms_of,
)

REASONS = {
    COPY: "Pair {} has the very same words, and was finished this way.",
    NEAR_COPY: "Pair {} has nearly the same words, and was finished this way.",
    CONTEXT: "Pair {} has these words beside the same neighbours, and links them this way.",
}
MIN_REPLACEMENT = 0.3
"""The confidence that it takes to fill a gap which a recalled group has left."""


class Precedents:
    """Keep it, and `update` it: it indexes each pair once."""

    def __init__(self, precedents: Sequence[Precedent] = ()) -> None:
        self._current: Sequence[Precedent] = ()
        self._indexed: set[Precedent] = set()
        self._contexts, self._conventions = Contexts(), Conventions()
        self.update(precedents)

    def update(self, precedents: Sequence[Precedent]) -> None:
        """Where they disagree, the earlier in the list is followed."""
        before, now = set(self._current), set(precedents)
        for precedent in before ^ now:
            self._conventions.count(precedent, 1 if precedent in now else -1)
        if len(self._indexed) > 2 * len(now):
            self._indexed, self._contexts = set(), Contexts()
        for precedent in now - self._indexed:
            self._contexts.add(precedent)
        self._indexed |= now
        self._current = precedents

    def suggest(
        self,
        align: Callable[[Sequence[Query]], list[Proposal]],
        query: Query,
        author: int | None = None,
        free_links: bool = False,
    ) -> Proposal:
        """The precedents of `author` come before all others."""
        precedents = sorted(self._current, key=lambda one: one.author != author)
        forms, match = forms_of(query.pair), best_match(query.pair, precedents)
        ranks = {precedent: rank for rank, precedent in enumerate(precedents)}
        in_context, unwanted = self._contexts.recall(forms, ranks)
        unwanted |= self._conventions.unwanted(forms)
        [proposal] = align([replace(query, rejected=query.rejected | unwanted)])

        choice = _Choice(query, proposal, match, free_links)
        for recalled in match.groups() if match else ():
            choice.recall(recalled)
        for recalled in in_context:
            if not choice.is_settled(recalled.links):
                choice.recall(recalled)
        choice.take_proposed(lambda links: self._labelled(links, forms))
        return choice.proposal(self._conventions.marks_nulls)

    def _labelled(self, links: list[Link], forms: Forms) -> list[Link]:
        [(words, sure)] = kinds_of_groups(LinkSet.of(links)).items()
        label = self._conventions.label(forms, words, sure)
        return [link._replace(label=label) for link in links]


class _Choice:
    """Groups taken one by one, each only if its words are still free."""

    def __init__(self, query: Query, proposal: Proposal, match: Match | None, free: bool) -> None:
        self._query, self._proposal, self._match, self._free = query, proposal, match, free
        self._taken = query.settled_words()
        self._proposed = kinds_of_groups(proposal.links)
        self._scored = {group.words: group for group in proposal.candidates}
        self._links: list[Link] = []
        self._reasons: list[Reason] = []

    def is_settled(self, links: Iterable[Link]) -> bool:
        """Whether the copy has all these words, and so has already said how they are linked."""
        if self._match is None:
            return False
        rows, columns = (set(places.values()) for places in self._match.places)
        return all(link.source in rows and link.target in columns for link in links)

    def recall(self, recalled: Recalled) -> None:
        [(words, sure)] = kinds_of_groups(LinkSet.of(recalled.links)).items()
        if recalled.kind == CONTEXT and self._proposed.get(words) == sure:
            return  # The aligner agrees, and knows better how sure to be.
        scored = self._scored.get(words)
        by_aligner = (scored and scored.sure == sure and scored.confidence) or 0
        confidence = max(recalled.confidence, by_aligner)
        missing = () if self._free else (Link(*cell, sure=False) for cell in product(*words))
        whole = LinkSet.of([*recalled.links, *missing])
        links = [link._replace(origin="", confidence=confidence) for link in whole]
        if self._take(links):
            self._scored[words] = ScoredGroup(*words, sure, confidence)
            because = [REASONS[recalled.kind].format(recalled.number)]
            self._explain(
                links, Reason(kind=recalled.kind, cells=[], because=because, pair=recalled.number)
            )

    def take_proposed(self, labelled: Callable[[list[Link]], list[Link]]) -> None:
        by_cell, has_recalled = {x.cell: x for x in self._proposal.links}, bool(self._links)
        kept = set[tuple[int, int]]()
        for group in groups_of(by_cell):
            links = [by_cell[cell] for cell in group.cells]
            if not self.is_settled(links) and self._take(labelled(links)):
                kept.update(group.cells)
        for reason in self._proposal.reasons:
            if cells := [[i, j] for i, j in reason["cells"] if (i, j) in kept]:
                self._reasons.append({**reason, "cells": cells})
        for other in self._proposal.candidates if has_recalled else ():
            is_likely = (other.confidence or 0) >= MIN_REPLACEMENT
            if is_likely and not self.is_settled(other.links) and self._take(labelled(other.links)):
                self._explain(other.links, Reason(kind="adaptive", cells=[]))

    def proposal(self, marks_nulls: bool) -> Proposal:
        candidates, pair = tuple(self._scored.values()), self._query.pair
        doubtful = doubtful_words(LinkSet.of(self._links), candidates)
        nulls = []
        for axis, side in enumerate((pair.source, pair.target)):
            shared = set(self._match.places[axis].values()) if self._match else set()
            inherited = self._match.nulls()[axis] if self._match else []
            bare = set(range(len(side))) - shared - set(doubtful[axis]) if marks_nulls else set()
            nulls.append(bare.union(inherited) - self._taken[axis])
        if self._match and self._match.is_exact:  # Its bare words are no longer in doubt.
            chosen = kinds_of_groups(LinkSet.of(self._links))
            candidates = tuple(
                one if one.words in chosen else one._replace(confidence=0.0) for one in candidates
            )
        labels = self._match.null_labels() if self._match else ()
        links = LinkSet.of(self._links, nulls[0], nulls[1], labels)
        return replace(
            self._proposal, links=links, reasons=tuple(self._reasons), candidates=candidates
        )

    def _take(self, links: list[Link]) -> bool:
        rows, columns = self._taken
        if any(
            x.source in rows or x.target in columns or x.cell in self._query.rejected for x in links
        ):
            return False
        rows.update(link.source for link in links)
        columns.update(link.target for link in links)
        self._links += links
        return True

    def _explain(self, links: list[Link], reason: Reason) -> None:
        self._reasons.append({**reason, "cells": [list(link.cell) for link in links]})
