"""Making suggestions follow a person's edits with no model, by dropping what those rule out."""

from dataclasses import replace
from itertools import product

from annotation.bitext.groups import Words, groups_of
from annotation.bitext.links import LinkSet
from memory.methods.interface import Proposal, Query


def narrowed(proposal: Proposal, query: Query) -> Proposal:
    """`proposal` is for the blank pair. The words of a dropped group get their next best."""
    rows, columns = query.settled_words()

    def is_open(words: Words) -> bool:
        is_free = rows.isdisjoint(words[0]) and columns.isdisjoint(words[1])
        return is_free and query.rejected.isdisjoint(product(*words))

    candidates = tuple(one for one in proposal.candidates if is_open(one.words))
    before = proposal.links
    kept = {cell for one in groups_of(before.cells) if is_open(one[:2]) for cell in one.cells}
    links = [link for link in before if link.cell in kept]
    dropped = before.cells - kept
    freed_rows, freed_columns = {i for i, _ in dropped}, {j for _, j in dropped}
    rows.update(i for i, _ in kept)
    columns.update(j for _, j in kept)
    for one in candidates:
        has_freed = not (freed_rows.isdisjoint(one.source) and freed_columns.isdisjoint(one.target))
        if has_freed and is_open(one.words):
            links += one.links
            rows.update(one.source)
            columns.update(one.target)
    nulls = set(before.source_nulls) - rows, set(before.target_nulls) - columns
    after = LinkSet.of(links, *nulls, before.null_labels)
    return replace(proposal, links=after, candidates=candidates)
