"""Link the words that the corpus's own text shows to translate each other."""

from collections.abc import Iterator, Sequence

from memory.methods.aligners.base import Aligner, Need
from memory.methods.aligners.cognates import CognateAligner
from memory.methods.decoding import decode
from memory.methods.interface import Grid, Proposal, Query, Reason, ScoredLinks, TokenPair

THRESHOLD = 0.55
"""For the mean of a link's posteriors in the two directions, which is also its confidence.

It is above a half so that one direction cannot make a link alone.
"""


class StatisticalAligner(Aligner):
    name = "statistical"
    title = "Word statistics"
    summary = (
        "Learns from which words occur together in this corpus. Needs no finished pair and no "
        "download, and does better the more text there is."
    )
    needs = frozenset({Need.STATISTICS})
    pairs_per_batch = 4000

    @property
    def aligns_tokens(self) -> bool:
        return self.resources.statistics is not None

    def align_tokens(self, pairs: Sequence[TokenPair]) -> Iterator[ScoredLinks]:
        assert self.resources.statistics
        return self.resources.statistics.links(pairs, THRESHOLD)

    def _align(self, queries: Sequence[Query]) -> list[Proposal]:
        statistics = self.resources.statistics
        if statistics is None:
            return CognateAligner(self.resources).align(queries)
        posteriors = statistics.posteriors([query.pair for query in queries])
        return list(map(self._propose, queries, posteriors))

    def _propose(self, query: Query, posteriors: Grid) -> Proposal:
        links = decode(query, (posteriors[0] + posteriors[1]) / 2, THRESHOLD)
        cells = [[link.source, link.target] for link in links]
        return Proposal(links, (Reason(kind=self.name, cells=cells),) if cells else ())
