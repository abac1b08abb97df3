"""Which of a proposal's groups, and which of the words that it leaves bare, need a look."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from annotation.bitext.groups import groups_of
from annotation.bitext.links import LinkSet
from memory.methods.interface import ScoredGroup

DOUBTFUL_GROUP = 0.77
DOUBTFUL_LINK = 0.7
"""For an aligner that scores only links. Its groups are as good as their weakest."""
PROBABLY_LINKED = 0.4


class RatedGroup(NamedTuple):
    group: ScoredGroup
    is_doubtful: bool


def rated_groups(links: LinkSet, candidates: Iterable[ScoredGroup]) -> list[RatedGroup]:
    scored, by_cell = {one.words: one for one in candidates}, {link.cell: link for link in links}
    rated = []
    for source, target, cells in groups_of(by_cell):
        own = [by_cell[cell] for cell in cells]
        confidence = scored[source, target].confidence if (source, target) in scored else None
        if confidence is None:
            is_doubtful = any(
                x.confidence is not None and x.confidence < DOUBTFUL_LINK for x in own
            )
        else:
            is_doubtful = confidence < DOUBTFUL_GROUP
        group = ScoredGroup(source, target, any(link.sure for link in own), confidence)
        rated.append(RatedGroup(group, is_doubtful))
    return rated


def doubtful_words(links: LinkSet, candidates: Sequence[ScoredGroup]) -> list[list[int]]:
    """For each side, the words with no suggestion that probably belong to some group."""
    doubtful = []
    for axis, nulls in enumerate((links.source_nulls, links.target_nulls)):
        linked: dict[int, float] = defaultdict(float)
        for group in candidates:
            for word in group.words[axis]:
                linked[word] += group.confidence or 0
        suggested = {link.cell[axis] for link in links}.union(nulls)
        doubtful.append(
            sorted(w for w, p in linked.items() if p >= PROBABLY_LINKED and w not in suggested)
        )
    return doubtful
