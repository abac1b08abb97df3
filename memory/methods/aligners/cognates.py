"""Link words that are spelled alike."""

from collections.abc import Sequence

from annotation.bitext.links import Link, LinkSet
from memory.methods.aligners.base import Aligner
from memory.methods.fragments.anchors import Anchors
from memory.methods.interface import Proposal, Query, Reason


class CognateAligner(Aligner):
    name = "cognates"
    title = "Look-alike words"
    summary = "Links names, numbers, punctuation and words spelled alike. Needs no finished pair."

    def _align(self, queries: Sequence[Query]) -> list[Proposal]:
        return [self._propose(query) for query in queries]

    def _propose(self, query: Query) -> Proposal:
        links = Anchors(query.pair, query.fixed, query.rejected).cognate_links()
        return Proposal(LinkSet.of(links), tuple(map(cognate_reason, links)))


def cognate_reason(link: Link) -> Reason:
    return Reason(kind="cognate", cells=[[link.source, link.target]])
